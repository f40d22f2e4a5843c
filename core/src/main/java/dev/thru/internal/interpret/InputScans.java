package dev.thru.internal.interpret;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.plan.KeywordPrefilter;
import dev.thru.internal.state.ParseState;
import org.jspecify.annotations.Nullable;

/** Searches and copies that both engines call, since they are too long to inline in generated code. */
public final class InputScans {
    /** A search for a literal is vectorised, so this many units cost about one step. */
    private static final int UNITS_IN_A_STEP = 8;

    private static final int ASCII = 128;

    /** Strings of one or two ASCII characters, which operators and small numbers are, made once. A race makes one twice. */
    private static final @Nullable String[] SHORT = new String[(ASCII + 1) * ASCII];

    private InputScans() {}

    public static int find(ParseState state, String units, int from) {
        int found = Math.max(from, state.input.find(units, from));
        state.stepsUntilCheck -= (found - from) / UNITS_IN_A_STEP;
        return found;
    }

    /** Returns the index after the element at {@code index} if that is in the set, otherwise -1. */
    public static int member(InputBuffer input, CodePointSet set, int index) {
        int c = input.codePoint(index);
        return set.contains(c) ? index + Character.charCount(c) : -1;
    }

    /** A rule can end before it started, by going to a mark. */
    public static String substring(String text, int start, int end) {
        int length = end - start;
        if (length == 1 || length == 2) {
            int first = text.charAt(start);
            int last = text.charAt(end - 1);
            if ((first | last) < ASCII) {
                int index = (length == 1 ? ASCII : first) * ASCII + last;
                String known = SHORT[index];
                if (known == null) {
                    known = text.substring(start, end);
                    SHORT[index] = known;
                }
                return known;
            }
        }
        return text.substring(Math.min(start, end), end);
    }

    public static int prefilter(ParseState state, KeywordPrefilter prefilter, int from) {
        int found = prefilter.next(state.input, from);
        state.stepsUntilCheck -= found - from;
        return found;
    }
}
