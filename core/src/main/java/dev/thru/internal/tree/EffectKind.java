package dev.thru.internal.tree;

/** What an effect can do, which tells the analysis what to allow for and a replay what to do in its place. */
public enum EffectKind {
    /** Always matches, and stays where it is. */
    ACTION,
    /** An action that needs a collect around it. */
    KEEP,
    /** Sets a variable, with no code of the user's. */
    CAPTURE,
    /** May fail. */
    CONDITION,
    /** May fail, going only by a value or by the variables. */
    FILTER,
    /** A filter that may also give messages, which it journals by itself. */
    VALIDATION,
    /** May fail, or move forward. */
    PRIMITIVE,
    /** May fail or move forward, going only by the input and the variables. */
    COMPARISON,
    /** May move anywhere. */
    SEEK,
    /** Makes exactly one edit. */
    EDIT,
    /** The engine's own bookkeeping, which a replay repeats. */
    CONTROL,
    /** Bookkeeping that leaves no trace where its rule matches nothing, so that the optimiser can look past it. */
    CHECK;

    /** Whether a replay needs the outcome from the journal. */
    public boolean journaled() {
        return decides() && this != VALIDATION;
    }

    /** Whether the grammar's author decides by it where the match goes on. */
    public boolean decides() {
        return mayFail() && !isBookkeeping();
    }

    /** Whether it decides where the match goes on, or that it does not. */
    public boolean mayFail() {
        return this != ACTION && this != KEEP && this != CAPTURE;
    }

    /** Whether it is there to change something, which the user's functions may read. */
    public boolean isAction() {
        return this == ACTION || this == KEEP || this == EDIT;
    }

    public boolean isBookkeeping() {
        return this == CONTROL || this == CHECK;
    }

    /** Whether it must run each time it is reached, so that no remembered result can stand in for it. */
    public boolean isSideEffect() {
        return switch (this) {
            case ACTION, KEEP, CONDITION, PRIMITIVE, SEEK, EDIT -> true;
            case CAPTURE, FILTER, VALIDATION, COMPARISON, CONTROL, CHECK -> false;
        };
    }
}
