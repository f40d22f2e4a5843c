package dev.thru.internal.plan;

import dev.thru.internal.input.CaseFolding;
import dev.thru.internal.input.CodePoints;
import dev.thru.internal.input.Tape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds which of many ASCII words stand at a position, in one pass over them, by a table. */
public final class KeywordTrie implements Selector {
    static final int ASCII = 128;

    /** Column 0 of a row has the first step that a word ending there belongs to, and column 1 is for other units. */
    private static final int OTHER = 1;

    private static final int[] NO_STEPS = {};

    private final byte[] columns = new byte[ASCII];
    private final boolean ignoresCase;
    private final CodePoints boundary;
    private final First first;
    private final int width;

    /** For each state a row, with the offset of the next state's row for each unit, or 0. */
    private int[] rows;

    /** For each state, all steps that have a word ending there, in order. */
    private final List<int[]> owners = new ArrayList<>();

    /**
     * @param words for each step, the words that it may start with
     * @param boundary what may not follow a word, for {@link #match}
     */
    KeywordTrie(List<List<String>> words, boolean ignoresCase, CodePoints boundary, First first) {
        this.ignoresCase = ignoresCase;
        this.boundary = boundary;
        this.first = first;
        width = assignColumns(words);
        rows = new int[16 * width];
        newRow();
        for (int step = 0; step < words.size(); step++) {
            for (String word : words.get(step)) {
                add(word, step);
            }
        }
    }

    private int assignColumns(List<List<String>> words) {
        Arrays.fill(columns, (byte) OTHER);
        int count = OTHER + 1;
        for (List<String> ofStep : words) {
            for (String word : ofStep) {
                for (char c : word.toCharArray()) {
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
        int row = owners.size() * width;
        if (row == rows.length) {
            rows = Arrays.copyOf(rows, 2 * row);
        }
        rows[row] = NONE;
        owners.add(NO_STEPS);
        return row;
    }

    private void add(String word, int step) {
        int row = 0;
        for (char c : word.toCharArray()) {
            int cell = row + column(c);
            if (rows[cell] == 0) {
                int added = newRow();
                rows[cell] = added;
            }
            row = rows[cell];
        }
        rows[row] = Math.min(rows[row], step);
        int[] earlier = owners.get(row / width);
        int[] steps = Arrays.copyOf(earlier, earlier.length + 1);
        steps[earlier.length] = step;
        owners.set(row / width, steps);
    }

    First first() {
        return first;
    }

    private int column(int unit) {
        // The Kelvin sign and the long s are capitals of ASCII letters.
        int c = unit >= CodePoints.LATIN && ignoresCase ? CaseFolding.fold(unit) : unit;
        return c >= 0 && c < ASCII ? columns[c] & 0xFF : OTHER;
    }

    /** Returns the end of the first listed word that stands here with nothing of the boundary after it, or -1. */
    public int match(Tape tape, int position) {
        int[] table = rows;
        int best = NONE;
        int end = -1;
        int index = position;
        for (int row = table[column(tape.unit(index))]; row != 0; row = table[row + column(tape.unit(index))]) {
            index++;
            if (table[row] < best && !boundary.contains(tape.codePoint(index))) {
                best = table[row];
                end = index;
            }
        }
        return end;
    }

    @Override
    public int next(Tape tape, int position, int from) {
        int best = NONE;
        int row = 0;
        int index = position;
        do {
            if (rows[row] < best) {
                best = Math.min(best, rows[row] >= from ? rows[row] : firstOwner(row, from));
            }
            row = rows[row + column(tape.unit(index++))];
        } while (row != 0);
        return best;
    }

    private int firstOwner(int row, int from) {
        for (int step : owners.get(row / width)) {
            if (step >= from) {
                return step;
            }
        }
        return NONE;
    }
}
