package dev.thru.internal.run;

import dev.thru.internal.input.Origin;
import dev.thru.internal.input.StreamTape;
import dev.thru.internal.input.Tape;
import dev.thru.internal.run.Outcome.Request;
import org.jspecify.annotations.Nullable;

/** Runs a rule again and again along one input, which if it is a stream is let go of as it is passed. */
public final class Records {
    /** A search holds on to no more than this much of a stream that it has passed over. */
    private static final int LONGEST_PASSED = 1 << 14;

    private final Programs programs;
    private final boolean valued;
    private final Settings settings;
    private Tape tape;

    /** Where the next record starts, or -1 after the last. */
    private int from;

    private @Nullable Origin nextLine;

    /** How far the last record reached. It is passed only when the next is asked for, so a stream is not read ahead. */
    private int passed = -1;

    public Records(Programs programs, boolean valued, Tape tape, int start, Settings settings) {
        this.programs = programs;
        this.valued = valued;
        this.settings = settings;
        this.tape = tape;
        this.from = start;
    }

    /** Returns the match that starts where the last ended, or null at the end of input or after a failure. */
    public @Nullable Outcome next() {
        moveOn();
        if (from < 0 || !tape.has(from)) {
            return null;
        }
        Outcome outcome = run(programs.advancing().start(tape.kind, valued), tape, from, false);
        passed = outcome.finished() ? outcome.endInInput() : -1;
        from = -1;
        return outcome;
    }

    /** Returns the next match anywhere, or null. */
    public @Nullable Outcome find() {
        moveOn();
        if (from < 0) {
            return null;
        }
        Program program = programs.start(tape.kind, valued);
        // One run over all positions is fastest, but would carry effects from one try to the next.
        Outcome outcome = program.hasEffects() || tape instanceof StreamTape
                ? tryEachPosition(program)
                : run(programs.searching().start(tape.kind, valued), tape, from, false);
        from = -1;
        if (outcome == null || !outcome.finished()) {
            return null;
        }
        int start = outcome.start();
        passed = outcome.endInInput() > start ? outcome.endInInput() : tape.has(start) ? tape.next(start) : -1;
        return outcome;
    }

    private @Nullable Outcome tryEachPosition(Program program) {
        long steps = 0;
        long elements = tape.known();
        while (true) {
            if (from > LONGEST_PASSED && tape instanceof StreamTape) {
                elements += from;
                passed = from;
                moveOn();
            }
            if (program.canStartAt(tape, from)) {
                Outcome outcome = run(program, tape, from, false);
                if (outcome.finished()) {
                    return outcome;
                }
                steps += outcome.run().stepsTaken();
                outcome.run().checkWork(steps, elements + tape.known(), from);
            }
            if (!tape.has(from)) {
                return null;
            }
            from = tape.next(from);
        }
    }

    /** Returns the match of all of the next line, without its end, or null after the last. */
    public @Nullable Outcome line() {
        if (!tape.has(from)) {
            return null;
        }
        Origin origin = nextLine != null ? nextLine : Origin.of(tape, from);
        int end = tape.lineEnd(from);
        Tape line = Tape.over(tape.slice(from, end), end - from, origin);
        int after = tape.clamp(end + (tape.unit(end) == '\r' && tape.unit(end + 1) == '\n' ? 2 : 1));
        nextLine = origin.nextLine(after - from);
        if (tape instanceof StreamTape stream) {
            tape = stream.from(after, nextLine);
        } else {
            from = after;
        }
        return run(programs.start(tape.kind, valued), line, 0, true);
    }

    private void moveOn() {
        if (passed >= 0 && tape instanceof StreamTape stream) {
            tape = stream.from(passed, Origin.of(stream, passed));
            from = 0;
        } else if (passed >= 0) {
            from = passed;
        }
        passed = -1;
    }

    private Outcome run(Program program, Tape input, int start, boolean whole) {
        return Outcome.of(program, new Request(input, start, whole, true, settings));
    }
}
