package dev.thru.internal.plan;

/** What an observed plan reports about a step. A plain plan names these too, and need not load their brackets. */
public enum Observation {
    END,
    UNEXPLAINED,
    INTO,
    GAP,
    QUIET,
    RECOVERY,
    /** Drops the step's notes if it fails. */
    ATTEMPT,
    /** Drops them in any case. */
    LOOK_AHEAD
}
