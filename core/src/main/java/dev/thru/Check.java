package dev.thru;

/**
 * What a function given to {@link Parser#check} or {@link Rule#check} can see and say. It is valid only during the call.
 * Only Thru implements it, and may add methods.
 *
 * @since 0.2.0
 */
public interface Check {
    /** A message that is being made. */
    interface Report {
        /** Makes it about another stretch of the input than all that the rule matched. */
        Report at(Span span);

        /** Adds a second place, such as that of an earlier definition. */
        Report note(String message, Span span);
    }

    /** Returns what the rule matched. */
    Span span();

    /**
     * Returns a variable's value.
     *
     * @throws java.util.NoSuchElementException if it has none
     */
    <T> T get(Var<T> variable);

    /** Makes the rule fail. If no other alternative gets further, this is the match's error. */
    Report fail(String message);

    /** Reports an error, and lets the rule match. It is dropped if the match backtracks past it. */
    Report error(String message);

    /** As {@link #error}, but the input still counts as valid. */
    Report warning(String message);
}
