package dev.thru.internal.compile;

import dev.thru.internal.input.CodePoints;
import dev.thru.internal.input.Longs;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rest of a run of a set several units at a step, once the run has proved long. That takes a set of a simple
 * shape: for any other, and for short runs, the loop that the JIT unrolls is quicker.
 */
sealed interface LongRun {
    /** How many members compiled code reads by itself. */
    int SHORT = 512;

    int MOST_STOPS = 3;

    /** Returns an index from {@code from} to {@code end} before which all are members. The run may go on a little. */
    int pass(Object input, int from, int end);

    static @Nullable LongRun of(CodePoints set, Source source) {
        BitSet members = set.latin();
        BitSet others = (BitSet) members.clone();
        others.flip(0, CodePoints.LATIN);
        int[] stops = new int[others.cardinality() <= MOST_STOPS ? others.cardinality() : 0];
        for (int i = 0, c = -1; i < stops.length; i++) {
            c = others.nextSetBit(c + 1);
            stops[i] = c;
        }
        if (source == Source.STRING) {
            return set.hasAllWide() && others.cardinality() <= MOST_STOPS ? new InString(stops) : null;
        } else if (stops.length > 0) {
            return new AllBytesBut(
                    Longs.spread(stops[0]),
                    Longs.spread(stops[stops.length / 2]),
                    Longs.spread(stops[stops.length - 1]));
        }
        int first = members.nextSetBit(0);
        int last = members.length() - 1;
        return first >= 0 && last <= Byte.MAX_VALUE && members.cardinality() == last - first + 1
                ? new ByteRange(Longs.spread(first), Longs.spread(Byte.MAX_VALUE - last))
                : null;
    }

    /** Any character but a few, which {@code indexOf} finds with vector instructions. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record InString(int[] stops) implements LongRun {
        private static final int FIRST_PIECE = 512;
        private static final int LONGEST_PIECE = 4_096;

        @Override
        public int pass(Object input, int from, int end) {
            int index = from;
            for (int size = FIRST_PIECE; index < end && stops.length > 0; size = Math.min(2 * size, LONGEST_PIECE)) {
                // indexOf takes no limit, and would read all of the input for a character that is not in it.
                String piece = ((String) input).substring(index, index + Math.min(size, end - index));
                int length = piece.length();
                for (int stop : stops) {
                    int found = piece.indexOf(stop);
                    length = found < 0 ? length : Math.min(length, found);
                }
                index += length;
                if (length < piece.length()) {
                    return index;
                }
            }
            return end;
        }
    }

    /** Any byte but up to three, tested eight at a time in a long. Each component has its number in every byte. */
    record AllBytesBut(long a, long b, long c) implements LongRun {
        @Override
        public int pass(Object input, int from, int end) {
            int index = from;
            for (; index <= end - Long.BYTES; index += Long.BYTES) {
                long word = Longs.at((byte[]) input, index);
                if ((Longs.zeros(word ^ a) | Longs.zeros(word ^ b) | Longs.zeros(word ^ c)) != 0) {
                    break;
                }
            }
            return index;
        }
    }

    /** A range of ASCII, likewise. {@code headroom} is how far its last byte is below 127. */
    record ByteRange(long first, long headroom) implements LongRun {
        @Override
        public int pass(Object input, int from, int end) {
            int index = from;
            for (; index <= end - Long.BYTES; index += Long.BYTES) {
                long word = Longs.at((byte[]) input, index);
                if ((((word - first) | (word + headroom) | word) & Longs.HIGH_BITS) != 0) {
                    break;
                }
            }
            return index;
        }
    }
}
