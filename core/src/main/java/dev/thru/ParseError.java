package dev.thru;

import java.io.Serializable;
import java.util.List;

/**
 * Why input did not match, in brief. It prints like a compiler's message:
 *
 * <pre>
 * points.txt:2:7: expected number, found "x"
 *   2 | 10,20 x,4
 *     |       ^
 * </pre>
 *
 * @param location the farthest place that the rules reached
 * @param expected what is needed there, by rule name where there is one, and then what else could stand there. It is
 *     empty for a message of the grammar's own
 * @param found the token that stands there, followed by a colon and the grammar's own message if it has one
 * @see Diagnostic
 */
public record ParseError(Location location, List<String> expected, String found) implements Serializable {
    private static final int MOST_LISTED = 12;

    public ParseError {
        expected = List.copyOf(expected);
    }

    /** Returns the message without its place: {@code expected number, found "x"}. */
    public String reason() {
        int count = expected.size();
        if (count == 0) {
            return "unexpected " + found;
        }
        int listed = count > MOST_LISTED ? MOST_LISTED - 1 : count - 1;
        String last = count > MOST_LISTED ? count - listed + " others" : expected.get(listed);
        String others = listed == 0 ? "" : String.join(", ", expected.subList(0, listed)) + " or ";
        return "expected " + others + last + ", found " + found;
    }

    @Override
    public String toString() {
        return location.describe(reason());
    }
}
