package dev.thru.internal.tree;

import dev.thru.internal.state.ParseState;
import org.jspecify.annotations.Nullable;

/** What an effect does after its rule has matched from {@code start} to {@code end}. */
@FunctionalInterface
public interface EffectFunction {
    /** Returns the position to go on from, or -1 to fail. */
    int apply(ParseState state, int start, int end, @Nullable Object value);
}
