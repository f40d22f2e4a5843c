package dev.thru.internal.compile;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.PackedBytes;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rest of a run of a set several units at a step, once the run has proved long. That takes a set of a simple
 * shape: for any other, and for short runs, the loop that the JIT unrolls is quicker.
 */
sealed interface BulkScanner {
    /** How many members compiled code reads by itself. */
    int SHORT = 512;

    int MOST_STOPS = 3;

    /** Returns an index from {@code from} to {@code end} before which all are members. The run may go on a little. */
    int pass(Object input, int from, int end);

    static @Nullable BulkScanner of(CodePointSet set, InputAccess source) {
        BitSet members = set.latin();
        BitSet others = (BitSet) members.clone();
        others.flip(0, CodePointSet.LATIN);
        int[] stops = new int[others.cardinality() <= MOST_STOPS ? others.cardinality() : 0];
        for (int i = 0, c = -1; i < stops.length; i++) {
            c = others.nextSetBit(c + 1);
            stops[i] = c;
        }
        if (source == InputAccess.STRING) {
            return set.hasAllWide() && others.cardinality() <= MOST_STOPS ? new InString(stops) : null;
        } else if (stops.length > 0) {
            return new AllBytesBut(
                    PackedBytes.spread(stops[0]),
                    PackedBytes.spread(stops[stops.length / 2]),
                    PackedBytes.spread(stops[stops.length - 1]));
        }
        int first = members.nextSetBit(0);
        int last = members.length() - 1;
        return first >= 0 && last <= Byte.MAX_VALUE && members.cardinality() == last - first + 1
                ? new ByteRange(PackedBytes.spread(first), PackedBytes.spread(Byte.MAX_VALUE - last))
                : null;
    }

    /** Any character but a few, which {@code indexOf} finds with vector instructions. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record InString(int[] stops) implements BulkScanner {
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
    record AllBytesBut(long a, long b, long c) implements BulkScanner {
        @Override
        public int pass(Object input, int from, int end) {
            int index = from;
            for (; index <= end - Long.BYTES; index += Long.BYTES) {
                long word = PackedBytes.at((byte[]) input, index);
                if ((PackedBytes.zeros(word ^ a) | PackedBytes.zeros(word ^ b) | PackedBytes.zeros(word ^ c)) != 0) {
                    break;
                }
            }
            return index;
        }
    }

    /** A range of ASCII, likewise. {@code headroom} is how far its last byte is below 127. */
    record ByteRange(long first, long headroom) implements BulkScanner {
        @Override
        public int pass(Object input, int from, int end) {
            int index = from;
            for (; index <= end - Long.BYTES; index += Long.BYTES) {
                long word = PackedBytes.at((byte[]) input, index);
                if ((((word - first) | (word + headroom) | word) & PackedBytes.HIGH_BITS) != 0) {
                    break;
                }
            }
            return index;
        }
    }
}
