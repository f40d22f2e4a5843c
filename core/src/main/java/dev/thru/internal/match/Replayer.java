package dev.thru.internal.match;

import static java.util.Objects.requireNonNull;

import dev.thru.Completions;
import dev.thru.LimitException;
import dev.thru.ParseTree;
import dev.thru.internal.compile.StackDepth;
import dev.thru.internal.explain.CompletionList;
import dev.thru.internal.explain.Explanation;
import dev.thru.internal.input.EditableInputBuffer;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.WatchedInputBuffer;
import dev.thru.internal.state.Expectation;
import dev.thru.internal.state.Failure;
import dev.thru.internal.state.Journal;
import dev.thru.internal.state.LoopCheckpoints;
import dev.thru.internal.state.ParseObserver;
import dev.thru.internal.state.ParseObserver.Purpose;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.PersistentList;
import dev.thru.internal.tree.Nodes;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Replays a finished match to find its errors, tree or completions. Watching a replay is slow, so on long input a quick
 * one goes first and leaves checkpoints, by which the watched one jumps to near each error.
 */
public final class Replayer {
    /** How far before the last unit that was read an error can usually be: a word, and the blanks after it. */
    public static final int MARGIN = 32;

    /** Below these, watching all of it is quicker than planning a quick replay. */
    private static final int SHORT_INPUT = 4_096;

    private static final int FEW_TRIES = 30_000;

    private final MatchOutcome outcome;
    private final Program program;
    private final InputBuffer input;
    private final int start;
    private final int shortestLoop;

    public Replayer(MatchOutcome outcome) {
        this(outcome, LoopCheckpoints.shortestLoopFor(outcome.request().input().known()));
    }

    /** With a {@code shortestLoop} of 0 it jumps wherever it can, and with the greatest int never. */
    public Replayer(MatchOutcome outcome, int shortestLoop) {
        this.outcome = outcome;
        this.program = outcome.program();
        this.input = outcome.request().input();
        this.start = outcome.request().start();
        this.shortestLoop = shortestLoop;
    }

    /** The replay watches at least {@code margin} units before each error. */
    public Explanation explain(int margin) {
        return replay(Purpose.ERRORS, margin, observer -> {
            boolean failed = !outcome.finished();
            Explanation explanation =
                    new Explanation(observer, failed ? lastFailure(observer) : null, program.tokens());
            return explanation.isDoubtful() ? null : explanation;
        });
    }

    private Failure lastFailure(ParseObserver observer) {
        // A value that is refused after a cut ends the match, however far anything else had looked.
        Failure last = observer.lastRefusal != null ? observer.lastRefusal : observer.farthest(input, start);
        // A grammar that is quiet as a whole says nothing, not even how far it got.
        return Nodes.isQuiet(program.rule().linked().body)
                ? new Failure(input, start, Expectation.Plain.UNEXPLAINED, last.notes())
                : last;
    }

    public static Completions completions(Program program, MatchOutcome.Request request, int offset) {
        InputBuffer whole = request.input();
        Objects.checkIndex(offset - request.start(), whole.end() - request.start() + 1);
        MatchOutcome before = MatchOutcome.of(program.dryRun(), request.dry().over(whole.upTo(offset)));
        return new Replayer(before)
                .replay(
                        Purpose.COMPLETIONS,
                        2 * MARGIN,
                        observer -> CompletionList.of(
                                observer.farthest(whole, request.start()), whole, offset, program.tokens()));
    }

    List<ParseTree> trees(boolean withGaps) {
        ParseObserver observer = new ParseObserver(Purpose.TREE, null);
        observer.keepsGaps = withGaps;
        try {
            run(outcome.state().replay(MatchRunner.freshBuffer(program, input), observer));
        } catch (Journal.Exhausted e) {
            throw new LimitException(LimitException.Limit.STEPS, "the match backtracked too much to be replayed", null);
        }
        return observer.treesSince(null);
    }

    /** {@code reader} returns null if the replay has jumped too far. */
    private <T> T replay(Purpose purpose, int margin, Function<ParseObserver, @Nullable T> reader) {
        boolean edited = outcome.buffer() instanceof EditableInputBuffer editable && editable.edited();
        int length = input.known() - start;
        if (!edited && !outcome.streamed() && length - margin >= shortestLoop) {
            if (length < SHORT_INPUT && shortestLoop > 0 && !program.hasQuickReplay()) {
                try {
                    return requireNonNull(reader.apply(watch(purpose, null, 0, FEW_TRIES)));
                } catch (ParseObserver.TooLong e) {
                    // The grammar has so many alternatives that jumping pays even here.
                }
            }
            LoopCheckpoints checkpoints = checkpoints();
            for (int wider : checkpoints == null ? new int[0] : new int[] {margin, 16 * margin + 1}) {
                T result = reader.apply(watch(purpose, checkpoints, wider, Long.MAX_VALUE));
                if (result != null) {
                    return result;
                }
            }
        }
        return requireNonNull(reader.apply(watch(purpose, null, 0, Long.MAX_VALUE)));
    }

    /** Returns null if the journal does not go all the way. */
    private @Nullable LoopCheckpoints checkpoints() {
        WatchedInputBuffer watched = new WatchedInputBuffer(input);
        LoopCheckpoints checkpoints = new LoopCheckpoints(watched, shortestLoop);
        ParseState state = outcome.state().replay(watched, null);
        state.checkpoints = checkpoints;
        state.depthLimit = StackDepth.limit(state.limits.depth());
        try {
            Program quick = program.suitedTo(state);
            MatchRunner.match(
                    quick,
                    state,
                    quick.code(outcome.request().settings().engine(), state, input.known() - start),
                    start);
        } catch (Journal.Exhausted | LimitException e) {
            rethrowInterrupt(e);
            return null;
        }
        checkpoints.finish();
        return checkpoints;
    }

    private ParseObserver watch(Purpose purpose, @Nullable LoopCheckpoints checkpoints, int margin, long tries) {
        ParseObserver observer = new ParseObserver(purpose, null);
        observer.triesLeft = tries;
        ParseState state = outcome.state().replay(MatchRunner.freshBuffer(program, input), observer);
        state.checkpoints = checkpoints;
        state.jumpLimit = margin;
        try {
            int stop = run(state);
            if (stop >= 0 && !outcome.finished()) {
                observer.failed(state.input, stop, Expectation.Plain.END);
            }
            if (!state.cut) {
                observer.lastRefusal = null;
            }
        } catch (Journal.Exhausted | LimitException e) {
            rethrowInterrupt(e);
            observer.lastRefusal = null;
            // The farthest failure so far is the best that can be said.
            observer.notes = new PersistentList(
                    new ParseObserver.Recovered(observer.farthest(input, start), start, start), observer.notes);
        }
        return observer;
    }

    private int run(ParseState state) {
        MatchRunner.match(program.suitedTo(state), state, null, start);
        return state.position;
    }

    private static void rethrowInterrupt(RuntimeException e) {
        if (Thread.currentThread().isInterrupted()) {
            throw e;
        }
    }
}
