package dev.thru.internal.state;

import org.jspecify.annotations.Nullable;

/** Code that runs when a rule is entered and again when it is left, whether it matched or failed. */
public interface ScopeHook {
    /** Returns whatever {@link #exit} will need. */
    @Nullable
    Object enter(ParseState state, int start);

    /** {@code end} is -1 if the rule failed. */
    void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value);

    /** Whether entering and failing at once leaves no trace, so that the optimiser may leave both out. */
    default boolean failsCleanly() {
        return true;
    }

    /** Whether entering and matching nothing leaves no trace either. */
    default boolean matchesEmptyCleanly() {
        return false;
    }

    /** Whether it must run each time it is reached, so that no remembered result can stand in for it. */
    default boolean isSideEffect() {
        return false;
    }

    /** Whether a replay needs it, which has no variables and runs none of the user's code. */
    default boolean isReplayed() {
        return !isSideEffect();
    }
}
