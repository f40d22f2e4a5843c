package dev.thru.internal.input;

/** Looks past an ASCII word and the blanks after it, so that a choice can go by the start of the second token. */
public final class WordLookahead {
    public static final CodePointSet WORD =
            CodePointSet.of("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_");
    public static final CodePointSet BLANKS = CodePointSet.of(" \t\r\n");

    /** For a word and blanks that are too long to look past, or reach the end of what is known. No first set has this case. */
    public static final int UNKNOWN = CodePointSet.LATIN + 2;

    private static final int FARTHEST = 100;
    private static final boolean[] IS_WORD_UNIT = new boolean[UNKNOWN];

    static {
        for (int c = 0; c < CodePointSet.LATIN; c++) {
            IS_WORD_UNIT[c] = WORD.contains(c);
        }
    }

    private WordLookahead() {}

    public static boolean isWordUnit(int unitCase) {
        return IS_WORD_UNIT[unitCase];
    }

    /** Returns the unit after the word at {@code start} and any blanks, with 256 for all from there up. */
    public static int unitAfterWord(InputBuffer input, int start) {
        // What is not yet known of a stream is not waited for.
        int limit = (int) Math.min((long) start + FARTHEST, input.known());
        int index = start + 1;
        int unit = 0;
        while (index < limit && (unit = input.unit(index)) < CodePointSet.LATIN && IS_WORD_UNIT[unit]) {
            index++;
        }
        while (index < limit && ((unit = input.unit(index)) == ' ' || unit == '\n' || unit == '\t' || unit == '\r')) {
            index++;
        }
        return index < limit ? Math.min(unit, CodePointSet.LATIN) : UNKNOWN;
    }
}
