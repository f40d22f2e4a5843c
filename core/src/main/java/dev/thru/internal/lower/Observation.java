package dev.thru.internal.lower;

/** The events that an observed plan reports. They are an enum so that a plain plan need not load their hooks. */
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
