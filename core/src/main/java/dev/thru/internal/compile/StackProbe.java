package dev.thru.internal.compile;

/** Finds out how much stack a thread has left, which Java does not tell, by using it. */
final class StackProbe {
    /** However the JIT compiles {@link #descend}, a frame must hold this many values across its call. */
    private static final int WORDS_IN_A_FRAME = 8;

    private StackProbe() {}

    static boolean hasRoomFor(int words) {
        try {
            descend(words / WORDS_IN_A_FRAME, new long[WORDS_IN_A_FRAME]);
            return true;
        } catch (StackOverflowError e) {
            return false;
        }
    }

    private static void descend(int frames, long[] cells) {
        long a = cells[0], b = cells[1], c = cells[2], d = cells[3];
        long e = cells[4], f = cells[5], g = cells[6], h = cells[7];
        if (frames > 0) {
            descend(frames - 1, cells);
        }
        cells[0] += h;
        cells[1] += a;
        cells[2] += b;
        cells[3] += c;
        cells[4] += d;
        cells[5] += e;
        cells[6] += f;
        cells[7] += g;
    }
}
