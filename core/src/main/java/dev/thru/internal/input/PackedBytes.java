package dev.thru.internal.input;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Treats eight bytes as one long, the first in its lowest bits. */
public final class PackedBytes {
    public static final long HIGH_BITS = 0x8080808080808080L;
    private static final long LOW_BITS = 0x0101010101010101L;

    /** Apart, since a VarHandle costs a cold JVM milliseconds. */
    private static final class View {
        static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    }

    private PackedBytes() {}

    public static long at(byte[] bytes, int index) {
        return (long) View.LONGS.get(bytes, index);
    }

    /** Returns a long with this number in every byte. */
    public static long spread(int unit) {
        return unit * LOW_BITS;
    }

    /** Sets the high bit of the first byte that is zero, and of none before it. */
    public static long zeros(long word) {
        return (word - LOW_BITS) & ~word & HIGH_BITS;
    }
}
