package dev.thru.dialect.internal.secure;

import dev.thru.dialect.secure.Resource;
import dev.thru.notation.Notation;
import dev.thru.value.FileName;
import dev.thru.value.Url;

/** What one pair of a policy is about. It prints as the dialect spells it. */
public sealed interface PolicyTarget {
    record Whole(Resource resource) implements PolicyTarget {
        @Override
        public String toString() {
            return resource.toString();
        }
    }

    /** A file or folder, as it was written. */
    record File(FileName name) implements PolicyTarget {
        @Override
        public String toString() {
            return Notation.mold(name);
        }
    }

    record Address(Url url) implements PolicyTarget {
        @Override
        public String toString() {
            return Notation.mold(url);
        }
    }
}
