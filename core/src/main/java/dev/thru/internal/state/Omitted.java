package dev.thru.internal.state;

/** What a dry run leaves out of a grammar, so that it can try input without the user noticing. */
public enum Omitted {
    NOTHING,
    ACTIONS,
    /** Actions, captures and collects, where no decision can depend on them. */
    ALL_EFFECTS
}
