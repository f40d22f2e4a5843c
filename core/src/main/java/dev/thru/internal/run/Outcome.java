package dev.thru.internal.run;

import dev.thru.ActionException;
import dev.thru.GrammarException;
import dev.thru.LimitException;
import dev.thru.ParseError;
import dev.thru.ParseTree;
import dev.thru.internal.compile.Compiled;
import dev.thru.internal.compile.Depth;
import dev.thru.internal.input.EditableTape;
import dev.thru.internal.input.Spelling;
import dev.thru.internal.input.StreamTape;
import dev.thru.internal.input.Tape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One finished run. What it does not know, its errors and its parse tree, it finds out by replaying the run. */
public final class Outcome {
    private final Program program;
    private final Request request;
    private final Run run;

    private final @Nullable Object value;
    private final int end;
    private @Nullable List<ParseError> errors;

    /**
     * What to match, and how.
     *
     * @param whole whether the rule must use the input up
     * @param explained whether errors or a tree may be asked for afterwards
     */
    public record Request(Tape input, int start, boolean whole, boolean explained, Settings settings) {}

    public static Outcome of(Program program, Request request) {
        Run run = begin(program, request.input(), request.explained(), request.settings());
        return new Outcome(
                program, request, run, execute(program, run, request.start(), request.whole(), request.settings()));
    }

    /** For a caller that has used {@link #begin} and {@link #execute}, so as to make nothing more if all goes well. */
    public Outcome(Program program, Request request, Run run, @Nullable Object value) {
        this.program = program;
        this.request = request;
        this.run = run;
        this.value = value;
        end = request.whole() && run.position >= 0 && run.tape.has(run.position) ? -1 : run.position;
    }

    public static Run begin(Program program, Tape input, boolean explained, Settings settings) {
        Run run = new Run(freshTape(program, input), settings.limits(), explained || program.recovers());
        run.ceiling = Depth.ceiling(settings.limits().depth());
        run.assumesNoEdit = program.isUnlikelyToEdit();
        if (!settings.variables().isEmpty()) {
            settings.variables().forEach(run.variables()::put);
        }
        if (settings.tracer() != null) {
            run.observe(new Observer(settings.tracer(), false));
        }
        return run;
    }

    /** Leaves the end or -1 in the run's position, and returns the value. */
    public static @Nullable Object execute(Program program, Run run, int start, boolean whole, Settings settings) {
        if (settings.tracer() != null) {
            return match(program.observed(), run, null, start);
        }
        Compiled code = program.code(settings.engine(), run, whole ? run.tape.known() - start : 0);
        run.compiled = code != null;
        boolean assumedNoEdit = run.assumesNoEdit;
        Object value = match(program, run, code, start);
        if (assumedNoEdit && !run.assumesNoEdit) {
            program.noteEdit();
        }
        return value;
    }

    /** Whether a finished run has matched all of its input, with no error on any path. */
    public static boolean isPlainSuccess(Run run) {
        return run.position >= 0 && !run.tape.has(run.position) && !run.everRecovered();
    }

    private static Tape freshTape(Program program, Tape input) {
        return program.edits() ? new EditableTape(input) : input;
    }

    private static @Nullable Object match(Program chosen, Run state, @Nullable Compiled code, int start) {
        try {
            Object value = chosen.match(state, code, start, 0);
            state.finish();
            return value;
        } catch (StackOverflowError e) {
            // Only user code, or a caller with almost no stack left, gets here.
            throw state.exceeded(LimitException.Limit.DEPTH, "the thread's stack ran out", state.start);
        } catch (StreamTape.ReadFailure e) {
            throw e.unwrapped();
        } catch (LimitException | GrammarException | Journal.Exhausted e) {
            throw e;
        } catch (RuntimeException e) {
            throw new ActionException(state.tape.locate(state.start), e);
        }
    }

    /** Whether the rule got to its end, with or without recovering from errors. */
    public boolean finished() {
        return end >= 0;
    }

    public boolean matched() {
        return finished() && (!run.everRecovered() || errors().isEmpty());
    }

    public synchronized List<ParseError> errors() {
        if (errors == null) {
            errors = finished() && !run.everRecovered() ? List.of() : List.copyOf(findErrors());
        }
        return errors;
    }

    private List<ParseError> findErrors() {
        Observer observer = new Observer(null, false);
        Tape fresh = freshTape(program, request.input());
        try {
            int stop = replay(fresh, observer);
            if (stop >= 0 && !finished()) {
                observer.failed(fresh, stop, Spelling.end(fresh));
            }
        } catch (Journal.Exhausted | LimitException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            }
            // The farthest failure so far is the best that can be said.
            return observer.errors(true, fresh, request.start());
        }
        return observer.errors(!finished(), fresh, request.start());
    }

    public List<ParseTree> trees() {
        Observer observer = new Observer(null, true);
        try {
            replay(freshTape(program, request.input()), observer);
        } catch (Journal.Exhausted e) {
            throw new LimitException(LimitException.Limit.STEPS, "the match backtracked too much to be replayed", null);
        }
        return observer.treesSince(null);
    }

    private int replay(Tape fresh, Observer observer) {
        Run replay = run.replay(fresh, observer);
        match(program.observed(), replay, null, request.start());
        return replay.position;
    }

    /** Returns the input, with its edits. */
    public Tape tape() {
        return run.tape;
    }

    public Run run() {
        return run;
    }

    public boolean compiled() {
        return run.compiled;
    }

    public @Nullable Object value() {
        return value;
    }

    public int start() {
        return run.found >= 0 ? run.found : request.start();
    }

    public int end() {
        return end;
    }

    /** Returns the end as an index of the input before any edits. */
    int endInInput() {
        return end - run.tape.growth();
    }

    public boolean streamed() {
        return request.input() instanceof StreamTape;
    }
}
