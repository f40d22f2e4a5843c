package dev.thru.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Bytes that no rule edits. Compiled code reads the array directly. */
public final class ByteInputBuffer extends InputBuffer {

    private final byte[] bytes;
    private final int end;

    ByteInputBuffer(byte[] bytes, int end, Origin origin) {
        super(InputKind.BYTES, origin);
        this.bytes = bytes;
        this.end = end;
    }

    @Override
    public int unit(int index) {
        return index < end ? bytes[index] & 0xFF : -1;
    }

    @Override
    public int end() {
        return end;
    }

    @Override
    byte[] copy(int from, int to) {
        return Arrays.copyOfRange(bytes, from, to);
    }

    @Override
    public byte[] content() {
        return bytes;
    }

    @Override
    public String text(int from, int to) {
        return from < to ? new String(bytes, from, to - from, UTF_8) : "";
    }

    /** Looks for the first byte eight at a time. */
    @Override
    public int find(String units, int from) {
        long pattern = PackedBytes.spread(units.charAt(0));
        int index = from;
        while (index <= end - Long.BYTES) {
            long zeros = PackedBytes.zeros(PackedBytes.at(bytes, index) ^ pattern);
            index += Long.numberOfTrailingZeros(zeros) / Byte.SIZE;
            if (zeros != 0) {
                if (startsWith(units, index)) {
                    return index;
                }
                index++;
            }
        }
        return super.find(units, index);
    }
}
