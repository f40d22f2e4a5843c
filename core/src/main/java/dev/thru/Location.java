package dev.thru;

import dev.thru.internal.input.MessageText;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A place in the input, as a person would look for it. It prints as {@code points.txt:2:7}.
 *
 * @param source the input's name, or empty
 * @param offset from 0, in chars, bytes or values
 * @param line from 1, with LF, CR LF and CR each ending one; 0 outside text
 * @param column from 1, in code points; 0 outside text
 * @param path in a block, the index from 0 at each level of nesting; otherwise empty
 * @param excerpt in text, the line and a caret under it; otherwise empty
 */
public record Location(String source, long offset, long line, long column, List<Integer> path, String excerpt)
        implements Serializable {
    public Location {
        path = List.copyOf(path);
    }

    /** Returns the place of a char of a text. For many places in one text, {@link Input#locate} is faster. */
    public static Location in(String source, CharSequence text, int offset) {
        return Input.of(text).named(source).locate(offset);
    }

    /** Returns a message as a compiler would write it: the place, the message, then the excerpt. */
    public String describe(String message) {
        return this + ": " + message + (excerpt.isEmpty() ? "" : "\n" + excerpt);
    }

    @Override
    public String toString() {
        String name = MessageText.visible(source);
        if (line > 0) {
            return (name.isEmpty() ? "" : name + ":") + line + ":" + column;
        }
        String item = path.stream().map(index -> Integer.toString(index + 1)).collect(Collectors.joining("."));
        return (name.isEmpty() ? "" : name + ": ") + (path.isEmpty() ? "byte " + offset : "item " + item);
    }
}
