package dev.thru.internal.state;

import org.jspecify.annotations.Nullable;

/** The match so far of an anchored left recursion or a table of operators. Compiled code reads the fields. */
public final class AnchoredSeed {
    public final int start;

    /** How many levels may extend it. */
    public final int height;

    final @Nullable AnchoredSeed outer;

    public int end;
    public @Nullable Object value;

    AnchoredSeed(int start, int height, @Nullable Object value, @Nullable AnchoredSeed outer) {
        this.start = start;
        this.height = height;
        this.value = value;
        this.outer = outer;
    }
}
