package dev.thru.internal.repair;

import dev.thru.Location;
import dev.thru.internal.explain.InputTokens;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputUnits;
import java.util.List;

/**
 * Puts {@code content}, of the input's kind, in place of a stretch of it.
 *
 * @param inserted the tokens in the content, as a message names them
 * @param skips whether it leaves out several tokens
 */
record Edit(int from, int to, Object content, List<String> inserted, boolean skips) {
    int growth() {
        return InputUnits.length(content) - (to - from);
    }

    /** Says what it does. If it is not at the error, it also says where. */
    String describe(InputBuffer input, InputTokens tokens, int error) {
        String added = String.join(" ", inserted);
        String where = from == error ? "" : " at " + placeOf(input, from);
        if (skips) {
            return "skip from " + placeOf(input, from) + " to " + placeOf(input, to)
                    + (added.isEmpty() ? "" : ", and insert " + added);
        } else if (from == to) {
            return "insert " + added + where;
        }
        String removed = tokens.describe(from, to);
        return added.isEmpty() ? "delete " + removed + where : "replace " + removed + where + " with " + added;
    }

    private static String placeOf(InputBuffer input, int index) {
        Location place = input.locate(index);
        return new Location("", place.offset(), place.line(), place.column(), place.path(), "").toString();
    }
}
