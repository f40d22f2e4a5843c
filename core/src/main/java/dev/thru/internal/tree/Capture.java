package dev.thru.internal.tree;

import dev.thru.Var;
import dev.thru.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Sets a variable to what {@code extractor} makes of a match or, without one, to the rule's value. */
public record Capture(Var<?> variable, @Nullable Extractor extractor) implements Operation {
    @Override
    public int apply(Run run, int start, int end, @Nullable Object value) {
        run.assign(variable, extractor == null ? value : extractor.extract(run, start, end));
        return end;
    }
}
