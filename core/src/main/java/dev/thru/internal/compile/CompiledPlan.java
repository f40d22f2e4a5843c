package dev.thru.internal.compile;

import dev.thru.internal.state.ParseState;
import org.jspecify.annotations.Nullable;

/** A plan as a class. */
public interface CompiledPlan {
    /** Leaves the end or -1 in the state's position, and returns the value. See {@link StackDepth} for {@code depth}. */
    @Nullable
    Object match(ParseState state, int start, int depth);
}
