package dev.thru.internal.tree;

import dev.thru.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Bookkeeping on the way into a rule and out of it, whether it matches or not. */
public interface Bracket {
    /** Returns whatever {@link #exit} will need. */
    @Nullable
    Object enter(Run run, int start);

    /** {@code end} is -1 if the rule failed. */
    void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value);

    /** Whether entering and failing at once leaves no trace, so that the optimiser may leave both out. */
    default boolean failsCleanly() {
        return true;
    }

    /** Whether entering and matching nothing leaves no trace either. */
    default boolean idlesCleanly() {
        return false;
    }

    /** Whether it must run each time it is reached, so that no remembered result can stand in for it. */
    default boolean isSideEffect() {
        return false;
    }
}
