package dev.thru.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What users' code decided during a match. Errors and parse trees come from replaying the match with an observer, and the
 * journal lets the replay take the same path without calling that code again.
 */
public final class Journal {
    private byte[] numbers = new byte[32];
    private int size;
    private final List<Object> objects = new ArrayList<>();

    /** For each use of a remembered result that had written here: how much came before, its point and its position. */
    private int[] recalls = {};

    private int recallsSize;

    /** Thrown if a replay asks for more than was recorded: the journal was full, or a predicate changed its mind. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    long bytes() {
        return size + (long) Integer.BYTES * (objects.size() + recallsSize);
    }

    /** Small numbers of either sign take one byte. */
    public void add(int number) {
        if (size + 5 > numbers.length) {
            numbers = Arrays.copyOf(numbers, size * 2);
        }
        int rest = (number << 1) ^ (number >> 31);
        for (; (rest & ~0x7F) != 0; rest >>>= 7) {
            numbers[size++] = (byte) (rest | 0x80);
        }
        numbers[size++] = (byte) rest;
    }

    public void add(Object object) {
        objects.add(object);
    }

    void addRecall(MemoPoint point, int start) {
        if (recallsSize == recalls.length) {
            recalls = Arrays.copyOf(recalls, 2 * recallsSize + 48);
        }
        recalls[recallsSize++] = size + objects.size();
        recalls[recallsSize++] = point.id();
        recalls[recallsSize++] = start;
    }

    /** Records where an effect that was at {@code end} left the position, -1 for failure. */
    public void addOutcome(int end, int result) {
        add(result < 0 ? 0 : result >= end ? result - end + 1 : result - end);
    }

    /** Reads the journal from its start. */
    public final class Playback {
        private int nextNumber;
        private int nextObject;
        private int nextRecall;

        /** Returns a number that grows as the journal is read. */
        long read() {
            return (long) nextNumber + nextObject + nextRecall;
        }

        /** Passes the next entry if it says that this rule was recalled here. */
        boolean takeRecall(MemoPoint point, int start) {
            boolean next = nextRecall < recallsSize
                    && recalls[nextRecall] == nextNumber + nextObject
                    && recalls[nextRecall + 1] == point.id()
                    && recalls[nextRecall + 2] == start;
            nextRecall += next ? 3 : 0;
            return next;
        }

        public int number() {
            int bits = 0;
            for (int shift = 0; nextNumber < size; shift += 7) {
                byte next = numbers[nextNumber++];
                bits |= (next & 0x7F) << shift;
                if (next >= 0) {
                    return (bits >>> 1) ^ -(bits & 1);
                }
            }
            throw new Exhausted();
        }

        public Object object() {
            if (nextObject == objects.size()) {
                throw new Exhausted();
            }
            return objects.get(nextObject++);
        }

        public int outcome(int end) {
            int change = number();
            return change == 0 ? -1 : change > 0 ? end + change - 1 : end + change;
        }
    }
}
