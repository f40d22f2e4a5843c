package dev.thru.internal.interpret;

import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputMark;
import dev.thru.internal.plan.Step;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.StateSnapshot;
import org.jspecify.annotations.Nullable;

/** Interprets a dry run, notes how far it gets, and can go on again from a point that it has passed. */
public final class ResumableRun {
    private final ParseState state;
    private final Interpreter interpreter;
    private InputMark progress;

    /** Where the run stood during some effect. */
    public static final class Continuation {
        private final Frame[] frames;
        private final int nesting;
        private final int position;
        private final StateSnapshot snapshot;

        private Continuation(Interpreter interpreter, ParseState state) {
            frames = copyOf(interpreter.frames, interpreter.top, interpreter.top);
            nesting = interpreter.nesting;
            position = interpreter.position;
            snapshot = new StateSnapshot(state);
        }
    }

    public ResumableRun(ParseState state, int start) {
        this.state = state;
        interpreter = Interpreter.of(state);
        progress = new InputMark(state.input, start);
    }

    /** Returns the farthest place up to which something has matched, since the run last started or went on. */
    public InputMark progress() {
        return progress;
    }

    /** Call it from an effect. Going on from it calls that effect again. */
    public Continuation continuation() {
        state.stepsUntilCheck -= interpreter.top;
        return new Continuation(interpreter, state);
    }

    /** Returns the end of the match, or -1. */
    public int start(Step entry) {
        interpreter.position = progress.offset();
        return run(entry);
    }

    public int resume(Continuation from) {
        state.stepsUntilCheck -= from.frames.length;
        from.snapshot.restore(state);
        interpreter.frames = copyOf(from.frames, from.frames.length, from.frames.length + 16);
        interpreter.top = from.frames.length;
        interpreter.nesting = from.nesting;
        interpreter.position = from.position;
        progress = new InputMark(state.input, from.position);
        return run(null);
    }

    private int run(@Nullable Step first) {
        // While the stack is at least this high, the run is only looking ahead or searching.
        int looking = Integer.MAX_VALUE;
        for (Step next = first; next != null || interpreter.top > 0; ) {
            if (looking == Integer.MAX_VALUE
                    && (next instanceof Step.Lookahead || next instanceof Step.Search || next instanceof Step.Gap)) {
                looking = interpreter.top + 1;
            }
            next = next != null ? interpreter.enter(next) : interpreter.resume(interpreter.frames[interpreter.top - 1]);
            looking = interpreter.top < looking ? Integer.MAX_VALUE : looking;
            int position = interpreter.position;
            if (looking == Integer.MAX_VALUE
                    && position >= 0
                    && InputBuffer.compare(state.input, position, progress.input(), progress.offset()) > 0) {
                progress = new InputMark(state.input, position);
            }
        }
        return interpreter.position;
    }

    private static Frame[] copyOf(Frame[] frames, int count, int capacity) {
        Frame[] copies = new Frame[capacity];
        for (int i = 0; i < count; i++) {
            copies[i] = frames[i].copy();
        }
        return copies;
    }
}
