package dev.thru.internal.state;

/** Decides whether a rule that has failed is recovered from. */
public interface RecoveryPolicy {
    /**
     * Returns -1 to let it fail. Otherwise returns {@code start}, or for an automatic recovery, where to go on.
     *
     * @param site identifies the recovery in the grammar
     */
    int resumeAt(ParseState state, Object site, boolean automatic, int start);

    /** Hears that a recovery has skipped to {@code end}. */
    default void resumed(int end) {}
}
