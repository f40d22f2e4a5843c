package dev.thru.internal.match;

import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.LineEnds;
import dev.thru.internal.input.Origin;
import dev.thru.internal.input.StreamInputBuffer;
import dev.thru.internal.match.MatchOutcome.Request;
import org.jspecify.annotations.Nullable;

/** Matches a rule repeatedly along one input. Of a stream, it keeps only the current record in memory. */
public final class MatchIterator {
    /** A search holds on to no more than this much of a stream that it has passed over. */
    private static final int LONGEST_PASSED = 1 << 14;

    private final ProgramCache programs;
    private final boolean valued;
    private final MatchSettings settings;
    private final Runnable onClose;
    private InputBuffer input;

    /** Where the next record starts, or -1 after the last. */
    private int from;

    private @Nullable Origin nextLine;

    /** How far the last record reached. It is passed only when the next is asked for, so a stream is not read ahead. */
    private int passed = -1;

    public MatchIterator(
            ProgramCache programs,
            boolean valued,
            InputBuffer input,
            int start,
            MatchSettings settings,
            Runnable onClose) {
        this.onClose = onClose;
        this.programs = programs;
        this.valued = valued;
        this.settings = settings;
        this.input = input;
        this.from = start;
    }

    void close() {
        onClose.run();
    }

    /** Returns the match that starts where the last ended, or null at the end of input or after a failure. */
    public @Nullable MatchOutcome next() {
        moveOn();
        if (from < 0 || !input.has(from)) {
            return null;
        }
        MatchOutcome outcome = run(programs.advancing().start(input.kind, valued), input, from, false);
        passed = outcome.finished() ? outcome.endInInput() : -1;
        from = -1;
        return outcome;
    }

    /** Returns the next match anywhere, or null. */
    public @Nullable MatchOutcome find() {
        moveOn();
        if (from < 0) {
            return null;
        }
        Program program = programs.start(input.kind, valued);
        // One match over all positions is fastest, but would carry effects from one try to the next.
        MatchOutcome outcome = program.hasEffects() || input instanceof StreamInputBuffer
                ? tryEachPosition(program)
                : search(programs.searching().start(input.kind, valued));
        from = -1;
        if (outcome == null || !outcome.finished()) {
            return null;
        }
        int start = outcome.start();
        passed = outcome.endInInput() > start ? outcome.endInInput() : input.has(start) ? input.next(start) : -1;
        return outcome;
    }

    private @Nullable MatchOutcome tryEachPosition(Program program) {
        long steps = 0;
        long elements = input.known();
        while (true) {
            if (from > LONGEST_PASSED && input instanceof StreamInputBuffer) {
                elements += from;
                passed = from;
                moveOn();
            }
            if (program.canStartAt(input, from)) {
                MatchOutcome outcome = search(program);
                if (outcome.finished()) {
                    return outcome;
                }
                steps += outcome.state().stepsTaken();
                outcome.state().checkWork(steps, elements + input.known(), from, null);
            }
            if (!input.has(from)) {
                return null;
            }
            from = input.next(from);
        }
    }

    /** Returns the match of all of the next line, without its end, or null after the last. */
    public @Nullable MatchOutcome line() {
        if (!input.has(from)) {
            return null;
        }
        Origin origin = nextLine != null ? nextLine : Origin.of(input, from);
        int end = input.lineEnd(from);
        InputBuffer line = InputBuffer.over(input.slice(from, end), end - from, origin);
        int after = input.clamp(LineEnds.isLastUnit(input, end) ? end + 1 : end + 2);
        nextLine = origin.nextLine(after - from);
        if (input instanceof StreamInputBuffer stream) {
            input = stream.from(after, nextLine);
        } else {
            from = after;
        }
        return run(programs.start(input.kind, valued), line, 0, true);
    }

    private void moveOn() {
        if (passed >= 0 && input instanceof StreamInputBuffer stream) {
            input = stream.from(passed, Origin.of(stream, passed));
            from = 0;
        } else if (passed >= 0) {
            from = passed;
        }
        passed = -1;
    }

    /** A search has no mistakes to go by, so it makes every recovery that it can. */
    private MatchOutcome search(Program program) {
        return MatchOutcome.of(program, new Request(input, from, false, true, settings), null);
    }

    private MatchOutcome run(Program program, InputBuffer input, int start, boolean whole) {
        return MatchOutcome.of(program, new Request(input, start, whole, true, settings));
    }
}
