package dev.thru.internal.plan;

import dev.thru.internal.state.ParseState;
import org.jspecify.annotations.Nullable;

/** A plan that an engine can enter in the middle of a match. */
public interface ExecutablePlan {
    /** Returns the step at which the interpreter starts. */
    Step entry();

    /** Returns the form of this plan for a match that may be traced or replayed. */
    ExecutablePlan suitedTo(ParseState state);

    /** Matches it for compiled code: leaves the end or -1 in the state's position, and returns the value. */
    @Nullable
    Object matchNested(ParseState state, int start, int depth);
}
