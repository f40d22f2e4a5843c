package dev.thru.internal.input;

import java.util.Arrays;

/** Where the lines and the surrogate pairs of a text are, up to some index. Immutable. */
final class LineIndex {
    static final LineIndex EMPTY = new LineIndex(new Offsets(new int[] {0}, 1), new Offsets(new int[0], 0), -1);

    /** The last index that it can answer for. */
    final int reach;

    private final int[] starts;
    private final int lines;

    /** The index of each pair's second half. */
    private final int[] pairs;

    private final int pairCount;

    /** A list of ints that grows. Adding leaves what is already in the array as it is. */
    private static final class Offsets {
        int[] array;
        int size;

        Offsets(int[] array, int size) {
            this.array = array;
            this.size = size;
        }

        void add(int offset) {
            if (size == array.length) {
                array = Arrays.copyOf(array, (int) Math.min(2L * size + 64, Integer.MAX_VALUE - 8));
            }
            array[size++] = offset;
        }
    }

    private LineIndex(Offsets starts, Offsets pairs, int reach) {
        this.starts = starts.array;
        this.lines = starts.size;
        this.pairs = pairs.array;
        this.pairCount = pairs.size;
        this.reach = reach;
    }

    /** Returns an index that reaches at least to {@code index}. Only one thread may extend the same one. */
    LineIndex extended(InputBuffer input, int index) {
        Offsets moreStarts = new Offsets(starts, lines);
        Offsets morePairs = new Offsets(pairs, pairCount);
        if (reach < 0 && input instanceof StringInputBuffer string && isPlain(string.content())) {
            String text = string.content();
            for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
                moreStarts.add(i + 1);
            }
            return new LineIndex(moreStarts, morePairs, Integer.MAX_VALUE);
        }
        // Reading on spares later calls, but must not wait for a stream, and the next edit would undo it.
        long ahead = input instanceof StringInputBuffer
                ? Integer.MAX_VALUE
                : input instanceof StreamInputBuffer ? 2L * index : index;
        int end = (int) Math.max(index, Math.min(ahead, input.known() - 1));
        for (int i = Math.max(reach, 0); i < end; i++) {
            int unit = input.unit(i);
            if (LineEnds.isLastUnit(input, i)) {
                moreStarts.add(i + 1);
            } else if (Character.isLowSurrogate((char) unit) && input.previous(i + 1) < i) {
                morePairs.add(i);
            }
        }
        return new LineIndex(moreStarts, morePairs, end);
    }

    /** Returns an index that reaches no further. Extending it invalidates this one. */
    LineIndex upTo(int index) {
        return index >= reach
                ? this
                : new LineIndex(
                        new Offsets(starts, countUpTo(starts, lines, index)),
                        new Offsets(pairs, countUpTo(pairs, pairCount, index - 1)),
                        index);
    }

    /** Whether every line ends with a line feed and every character is one char, which vectorised searches can tell. */
    private static boolean isPlain(String text) {
        for (int i = text.indexOf('\r'); i >= 0; i = text.indexOf('\r', i + 1)) {
            if (!text.startsWith("\n", i + 1)) {
                return false;
            }
        }
        return text.codePointCount(0, text.length()) == text.length();
    }

    /** Returns the line, from 0, of an index that is likely to be on or near the line {@code hint}. */
    int lineOf(int index, int hint) {
        int line = Math.min(hint, lines - 1);
        if (starts[line] > index) {
            line--;
        } else if (line + 1 < lines && starts[line + 1] <= index) {
            line++;
        } else {
            return line;
        }
        boolean found = starts[line] <= index && (line + 1 == lines || starts[line + 1] > index);
        return found ? line : countUpTo(starts, lines, index) - 1;
    }

    int startOf(int line) {
        return starts[line];
    }

    /** Returns the number of code points between a line's start and an index on it. */
    int columnOf(int line, int index) {
        int units = index - starts[line];
        return pairCount == 0
                ? units
                : units - countUpTo(pairs, pairCount, index - 1) + countUpTo(pairs, pairCount, starts[line]);
    }

    private static int countUpTo(int[] sorted, int size, int limit) {
        int found = Arrays.binarySearch(sorted, 0, size, limit);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
