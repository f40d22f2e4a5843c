package dev.thru;

/**
 * A stretch of the input.
 *
 * <pre>{@code
 * Parser<Name> name = copy(some(LETTER)).withSpan((text, span) -> new Name(text, span.line()));
 * }</pre>
 */
public interface Span {
    /** Returns the index of its first char, byte or value. */
    int start();

    /** Returns the index after its last. */
    int end();

    /** Returns it as text. Bytes are read as UTF-8. */
    String text();

    /** Returns it as the input's kind: a {@code String}, {@code byte[]} or {@code List}. */
    Object content();

    /** Returns where it starts, with an excerpt for a message. For the line and column alone, there are cheaper ways. */
    Location location();

    /**
     * Returns the line on which it starts, as in {@link Location}. In text this allocates nothing, so it is cheap enough for
     * every node of a tree.
     *
     * @since 0.2.0
     */
    default long line() {
        return location().line();
    }

    /**
     * Returns the column in which it starts, as cheaply as {@link #line}.
     *
     * @since 0.2.0
     */
    default long column() {
        return location().column();
    }

    /**
     * Returns the line of {@link #end}, which is just after its last character, as cheaply as {@link #line}.
     *
     * @since 0.2.0
     */
    default long endLine() {
        return line() == 0
                ? 0
                : line() + Location.in("", text(), text().length()).line() - 1;
    }

    /**
     * Returns the column of {@link #end}, as cheaply as {@link #line}.
     *
     * @since 0.2.0
     */
    default long endColumn() {
        Location within = Location.in("", text(), text().length());
        return line() == 0 ? 0 : within.column() + (within.line() == 1 ? column() - 1 : 0);
    }
}
