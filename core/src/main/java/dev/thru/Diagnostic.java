package dev.thru;

import java.util.List;
import java.util.Optional;

/**
 * An error or a warning about the input, with all that is known of it. It prints like a compiler's message:
 *
 * <pre>
 * a.lua:3:1: expected "end", found end of input
 *   3 |
 *     | ^
 * a.lua:1:1: note: the unfinished statement begins here
 *   1 | while true do
 *     | ^^^^^
 * </pre>
 *
 * <p>Only Thru implements it, and may add methods.
 *
 * @see Match#diagnostics
 * @since 0.2.0
 */
public interface Diagnostic {
    /** An error keeps the input from matching, and a warning does not. */
    enum Severity {
        ERROR,
        WARNING
    }

    /**
     * Something more that the reader should know.
     *
     * @param location a second place in the input, if the note is about one
     */
    record Note(String message, Optional<Location> location) {}

    /**
     * The edit with which {@link Input#repairing} got past an error: {@code replacement} takes the place of the original
     * input from {@code start} up to {@code end}. Those count as {@link Span#start} does, so in a stream, or after
     * {@link Input#startingAt}, they differ from the offset of a {@link Location}.
     *
     * @param replacement of the input's kind: a {@code String}, {@code byte[]} or {@code List}
     * @param description such as {@code insert "then"}
     * @param skipped whether no small edit was found, so that several tokens were left out
     */
    record Fix(int start, int end, Object replacement, String description, boolean skipped) {}

    Severity severity();

    /** Returns the first line of the message, without its place. */
    String message();

    /** Returns where it starts. The excerpt underlines all that it is about. */
    Location location();

    /** Returns the offset after what it is about, counted as the offset of {@link #location} is. */
    long endOffset();

    List<Note> notes();

    Optional<Fix> fix();

    /** Returns it as {@link Match#errors} lists it. */
    ParseError toParseError();
}
