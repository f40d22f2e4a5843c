package dev.thru.internal.state;

/** The limits of a match. Steps and output of -1 stand for the defaults, which grow with the input. */
public record Limits(int depth, long steps, long output) {
    public static final Limits DEFAULT = new Limits(10_000, -1, -1);

    public long stepsFor(long inputLength) {
        return steps >= 0 ? steps : 50_000_000 + 1_000L * inputLength;
    }

    public long outputFor(int inputLength) {
        // Indexes are ints.
        return Math.min(output >= 0 ? output : 1_000_000 + 64L * inputLength, (Integer.MAX_VALUE - inputLength) / 2);
    }

    /** Returns more steps than any match takes that does not read the same input again and again. */
    static long ordinaryStepsFor(int inputLength) {
        return 50_000 + 100L * inputLength;
    }

    /** Returns how many bytes a journal may take. */
    static long journalFor(int inputLength) {
        return 4_000_000 + 200L * inputLength;
    }

    /** A replay runs the plan unoptimised, which takes more steps and tries a little deeper. */
    Limits forReplay(long work) {
        return new Limits(
                depth > Integer.MAX_VALUE - 100 ? depth : depth + 100, 1_000_000 + 10_000 * work, Long.MAX_VALUE);
    }
}
