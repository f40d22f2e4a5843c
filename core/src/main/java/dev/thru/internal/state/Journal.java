package dev.thru.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What users' code decided during a match. Errors and parse trees come from replaying the match with an observer, and the
 * journal lets the replay take the same path without calling that code again.
 */
public final class Journal {
    private static final int RECALL = 5;
    private static final int CUT = 1;
    private static final int STOPPED = 2;

    private byte[] numbers = new byte[32];
    private int size;
    private final List<Object> objects = new ArrayList<>();

    /** For each use of a remembered result that had written here: how much came before, its point, its start, its end and its flags. */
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

    void addRecall(MemoPoint point, int start, MemoEntry result) {
        if (recallsSize == recalls.length) {
            recalls = Arrays.copyOf(recalls, 2 * recallsSize + 16 * RECALL);
        }
        recalls[recallsSize++] = size + objects.size();
        recalls[recallsSize++] = point.id();
        recalls[recallsSize++] = start;
        recalls[recallsSize++] = result.end;
        recalls[recallsSize++] = (result.cut ? CUT : 0) | (result.stopped ? STOPPED : 0);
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

        boolean hasRecalls() {
            return recallsSize > 0;
        }

        /** Writes three numbers from which {@link #moveTo} can go on. */
        void saveTo(int[] cursor, int at) {
            cursor[at] = nextNumber;
            cursor[at + 1] = nextObject;
            cursor[at + 2] = nextRecall;
        }

        void moveTo(int[] cursor, int at) {
            nextNumber = cursor[at];
            nextObject = cursor[at + 1];
            nextRecall = cursor[at + 2];
        }

        /** If the next entry says that this rule was recalled here, passes it and leaves the result in the state. */
        boolean takeRecall(MemoPoint point, int start, ParseState state) {
            boolean next = nextRecall < recallsSize
                    && recalls[nextRecall] == nextNumber + nextObject
                    && recalls[nextRecall + 1] == point.id()
                    && recalls[nextRecall + 2] == start;
            if (next) {
                state.position = recalls[nextRecall + 3];
                state.cut |= (recalls[nextRecall + 4] & CUT) != 0;
                state.stopped |= (recalls[nextRecall + 4] & STOPPED) != 0;
                nextRecall += RECALL;
            }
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
