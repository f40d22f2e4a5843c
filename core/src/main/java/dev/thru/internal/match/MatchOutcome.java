package dev.thru.internal.match;

import dev.thru.LimitException;
import dev.thru.ParseError;
import dev.thru.ParseTree;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.input.StreamInputBuffer;
import dev.thru.internal.state.Journal;
import dev.thru.internal.state.ParseObserver;
import dev.thru.internal.state.ParseState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of one match. Its errors and parse tree are worked out on demand, by replaying the match. */
public final class MatchOutcome {
    private final Program program;
    private final Request request;
    private final ParseState state;

    private final @Nullable Object value;
    private final int end;
    private @Nullable List<ParseError> errors;

    /**
     * What to match, and how.
     *
     * @param whole whether the rule must use the input up
     * @param explained whether errors or a tree may be asked for afterwards
     */
    public record Request(InputBuffer input, int start, boolean whole, boolean explained, MatchSettings settings) {}

    public static MatchOutcome of(Program program, Request request) {
        ParseState state = MatchRunner.begin(program, request.input(), request.explained(), request.settings());
        return new MatchOutcome(
                program,
                request,
                state,
                MatchRunner.execute(program, state, request.start(), request.whole(), request.settings()));
    }

    /** For a caller that has used {@link MatchRunner} itself, so as to make nothing more if all goes well. */
    public MatchOutcome(Program program, Request request, ParseState state, @Nullable Object value) {
        this.program = program;
        this.request = request;
        this.state = state;
        this.value = value;
        end = request.whole() && state.position >= 0 && state.input.has(state.position) ? -1 : state.position;
    }

    /** Whether the rule got to its end, with or without recovering from errors. */
    public boolean finished() {
        return end >= 0;
    }

    public boolean matched() {
        return finished() && (!state.everRecovered() || errors().isEmpty());
    }

    public synchronized List<ParseError> errors() {
        if (errors == null) {
            errors = finished() && !state.everRecovered() ? List.of() : List.copyOf(findErrors());
        }
        return errors;
    }

    private List<ParseError> findErrors() {
        ParseObserver observer = new ParseObserver(null, false);
        InputBuffer fresh = MatchRunner.freshBuffer(program, request.input());
        try {
            int stop = replay(fresh, observer);
            if (stop >= 0 && !finished()) {
                observer.failed(fresh, stop, MessageText.end(fresh));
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
        ParseObserver observer = new ParseObserver(null, true);
        try {
            replay(MatchRunner.freshBuffer(program, request.input()), observer);
        } catch (Journal.Exhausted e) {
            throw new LimitException(LimitException.Limit.STEPS, "the match backtracked too much to be replayed", null);
        }
        return observer.treesSince(null);
    }

    private int replay(InputBuffer fresh, ParseObserver observer) {
        ParseState replay = state.replay(fresh, observer);
        MatchRunner.match(program.observed(), replay, null, request.start());
        return replay.position;
    }

    /** Returns the input, with its edits. */
    public InputBuffer buffer() {
        return state.input;
    }

    public ParseState state() {
        return state;
    }

    public boolean compiled() {
        return state.compiled;
    }

    public @Nullable Object value() {
        return value;
    }

    public int start() {
        return state.found >= 0 ? state.found : request.start();
    }

    public int end() {
        return end;
    }

    /** Returns the end as an index of the input before any edits. */
    int endInInput() {
        return end - state.input.growth();
    }

    public boolean streamed() {
        return request.input() instanceof StreamInputBuffer;
    }
}
