package dev.thru.internal.plan;

import dev.thru.internal.input.CaseFolding;
import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.StreamInputBuffer;
import java.util.Arrays;
import java.util.List;

/** Finds which of many ASCII words stand at a position, in one pass over them, by a table. */
public final class KeywordTrie {
    public static final int IN_DOUBT = -2;

    public static final int ASCII = 128;

    // A row starts with the first step that has a word ending there, and the first that has a longer word through
    // there.
    private static final int LONGER = 1;

    /** The column of all units that are in no word. */
    private static final int OTHER = 2;

    private static final int NONE = Integer.MAX_VALUE;

    private final byte[] columns = new byte[ASCII];
    private final boolean ignoresCase;
    private final CodePointSet boundary;
    private final CodePointSet doubtful;
    private final boolean bounded;
    private final FirstSet first;

    /** For each state a row, with the offset of the next state's row for each unit, or 0. */
    private int[] rows;

    private int size;

    /** The first 64 steps that have a word ending in each state, by the state's row. Only {@link #steps} needs it. */
    private long[] owners;

    private final int shift;
    private final long keyedSteps;

    /**
     * @param words for each step, the words that it may start with
     * @param boundary what may not follow a word, for {@link #match}
     * @param doubtful what may or may not follow one, as only reading on can tell
     */
    public KeywordTrie(
            List<List<String>> words,
            boolean ignoresCase,
            CodePointSet boundary,
            CodePointSet doubtful,
            FirstSet first) {
        this.doubtful = doubtful;
        bounded = !boundary.union(doubtful).equals(CodePointSet.NONE);
        this.ignoresCase = ignoresCase;
        this.boundary = boundary;
        this.first = first;
        shift = Integer.SIZE - Integer.numberOfLeadingZeros(assignColumns(words) - 1);
        rows = new int[16 << shift];
        owners = new long[16];
        newRow();
        for (int step = 0; step < words.size(); step++) {
            for (String word : words.get(step)) {
                add(word, step);
            }
        }
        keyedSteps = ~owners[0];
    }

    private int assignColumns(List<List<String>> words) {
        Arrays.fill(columns, (byte) OTHER);
        int count = OTHER + 1;
        for (List<String> ofStep : words) {
            for (String word : ofStep) {
                for (int i = 0; i < word.length(); i++) {
                    char c = word.charAt(i);
                    if (columns[c] == OTHER) {
                        columns[ignoresCase ? Character.toLowerCase(c) : c] = (byte) count;
                        columns[ignoresCase ? Character.toUpperCase(c) : c] = (byte) count++;
                    }
                }
            }
        }
        return count;
    }

    private int newRow() {
        int row = size++ << shift;
        if (row == rows.length) {
            rows = Arrays.copyOf(rows, 2 * row);
            owners = Arrays.copyOf(owners, 2 * owners.length);
        }
        rows[row] = NONE;
        rows[row + LONGER] = NONE;
        return row;
    }

    private void add(String word, int step) {
        int row = 0;
        for (int i = 0; i < word.length(); i++) {
            rows[row + LONGER] = Math.min(rows[row + LONGER], step);
            int cell = row + column(word.charAt(i));
            if (rows[cell] == 0) {
                int added = newRow();
                rows[cell] = added;
            }
            row = rows[cell];
        }
        rows[row] = Math.min(rows[row], step);
        owners[row >> shift] |= step < Long.SIZE ? 1L << step : 0;
    }

    public boolean mayDoubt() {
        return !doubtful.equals(CodePointSet.NONE);
    }

    /** Returns the steps that {@link #steps} may leave out. */
    long keyedSteps() {
        return keyedSteps;
    }

    FirstSet first() {
        return first;
    }

    private int column(int unit) {
        // The Kelvin sign and the long s are capitals of ASCII letters.
        int c = unit >= CodePointSet.LATIN && ignoresCase ? CaseFolding.fold(unit) : unit;
        return c >= 0 && c < ASCII ? columns[c] & 0xFF : OTHER;
    }

    /** Returns the end of the first listed word that stands here with nothing of the boundary after it, -1 or {@link #IN_DOUBT}. */
    public int match(InputBuffer input, int position) {
        int[] table = rows;
        int best = NONE;
        int end = -1;
        int index = position;
        // No unit is read that cannot matter, as a stream would wait for it.
        for (int row = 0; table[row + LONGER] < best; ) {
            row = table[row + column(input.unit(index++))];
            if (row == 0) {
                break;
            } else if (table[row] < best) {
                int next = bounded ? input.codePoint(index) : -1;
                if (!boundary.contains(next)) {
                    best = table[row];
                    end = doubtful.contains(next) ? IN_DOUBT : index;
                }
            }
        }
        return end;
    }

    /** Returns a bit for each step that has a word which stands here, or all bits rather than wait for a stream. */
    long steps(InputBuffer input, int position) {
        if (input.unedited() instanceof StreamInputBuffer) {
            return -1;
        }
        long steps = 0;
        int row = 0;
        int index = position;
        do {
            steps |= owners[row >> shift];
            row = rows[row + column(input.unit(index++))];
        } while (row != 0);
        return steps;
    }
}
