package dev.thru.cli.play.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of an editor's text, in chars, as both Java and JavaScript count them. */
record TextRange(int from, int to) {
    /** Returns {@code [from, to]}, or null for no range. */
    static @Nullable List<Integer> toJson(@Nullable TextRange range) {
        return range == null ? null : List.of(range.from, range.to);
    }
}
