package dev.thru;

import java.util.List;

/**
 * What could be typed at some offset. See {@link Rule#completionsAt(CharSequence, int)}.
 *
 * @param literals the keywords and symbols that can stand there, also those that complete a word which has been begun
 * @param names the other things that can start there, such as {@code "name"} or {@code "expression"}
 * @since 0.2.0
 */
public record Completions(List<Literal> literals, List<String> names) {
    /** {@code text} is to replace the input from offset {@code start} up to {@code end}. */
    public record Literal(String text, int start, int end) {}

    public Completions {
        literals = List.copyOf(literals);
        names = List.copyOf(names);
    }
}
