package dev.thru.internal.run;

import dev.thru.internal.input.CodePoints;
import dev.thru.internal.input.Tape;
import dev.thru.internal.plan.Sieve;
import org.jspecify.annotations.Nullable;

/** The ways of reading that are too long to write out in compiled code. */
public final class Scans {
    /** A search for a literal is vectorised, so this many units cost about one step. */
    private static final int UNITS_IN_A_STEP = 8;

    private static final int ASCII = 128;

    /** Strings of one or two ASCII characters, which operators and small numbers are, made once. A race makes one twice. */
    private static final @Nullable String[] SHORT = new String[(ASCII + 1) * ASCII];

    private Scans() {}

    public static int locate(Run run, String units, int from) {
        int found = Math.max(from, run.tape.find(units, from));
        run.fuel -= (found - from) / UNITS_IN_A_STEP;
        return found;
    }

    /** Returns the index after the element at {@code index} if that is in the set, otherwise -1. */
    public static int member(Tape tape, CodePoints set, int index) {
        int c = tape.codePoint(index);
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

    public static int sift(Run run, Sieve sieve, int from) {
        int found = sieve.next(run.tape, from);
        run.fuel -= found - from;
        return found;
    }
}
