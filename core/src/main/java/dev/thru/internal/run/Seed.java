package dev.thru.internal.run;

import org.jspecify.annotations.Nullable;

/** The match so far of an anchored left recursion or a table of operators. Compiled code reads the fields. */
public final class Seed {
    public final int start;

    /** How many levels may extend it. */
    public final int height;

    final @Nullable Seed outer;

    public int end;
    public @Nullable Object value;

    Seed(int start, int height, @Nullable Object value, @Nullable Seed outer) {
        this.start = start;
        this.height = height;
        this.value = value;
        this.outer = outer;
    }
}
