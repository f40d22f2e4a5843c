package dev.thru;

import org.jspecify.annotations.Nullable;

/** Hears of each named rule as a match tries it. A traced match runs on the interpreter. See {@link Input#tracedBy}. */
public interface Tracer {
    void enter(String rule, Mark start);

    /** {@code end} is null if the rule failed. */
    void exit(String rule, Mark start, @Nullable Mark end);

    /** Hears that a literal, set or test was tried. The marks are equal if it failed. */
    default void read(Mark start, Mark end) {}

    /**
     * Hears that a text grammar tries an item that does one thing, such as {@code "="}, {@code copy n some digit} or a
     * paren. The items inside it, and what is skipped after it, are heard of before it ends.
     *
     * @param first where the item's first value is written
     * @param last where its last value is written
     * @since 0.2.0
     */
    default void enterItem(Location first, Location last, Mark start) {}

    /**
     * Hears that the innermost item has ended. {@code end} is null if it failed, and otherwise before any gap.
     *
     * @since 0.2.0
     */
    default void exitItem(Mark start, @Nullable Mark end) {}
}
