package dev.thru.internal.repair;

import dev.thru.ThruException;
import dev.thru.internal.input.WatchedInputBuffer;
import dev.thru.internal.match.MatchOutcome.Request;
import dev.thru.internal.match.MatchRunner;
import dev.thru.internal.match.Program;
import dev.thru.internal.match.RecoveryPoints;
import dev.thru.internal.state.LoopCheckpoints;
import dev.thru.internal.state.ParseState;
import org.jspecify.annotations.Nullable;

/** Tries edits of one input by dry runs, which jump over what comes well before the edit. */
final class Trials {
    /** The progress of an edit that makes all of the input match. */
    static final int COMPLETE = Integer.MAX_VALUE;

    /** What starting a trial costs, in steps. */
    private static final int OVERHEAD = 100;

    private final Program program;
    private final Request request;
    private final @Nullable LoopCheckpoints checkpoints;
    private long stepsLeft;

    Trials(Program dryRun, Request request, long steps) {
        this.program = dryRun;
        this.request = request;
        this.stepsLeft = steps;
        WatchedInputBuffer watched = new WatchedInputBuffer(request.input());
        checkpoints = dryRun.rule().features().isSteeredByActions()
                ? null
                : new LoopCheckpoints(watched, LoopCheckpoints.shortestLoopFor(watched.known()));
        if (checkpoints != null) {
            run(watched, 0);
            checkpoints.finish();
        }
    }

    long stepsLeft() {
        return stepsLeft;
    }

    /** Returns how far the match reads with the edit made, as an index of the input without it. */
    int progress(Edit edit) {
        return stepsLeft <= 0
                ? -1
                : run(new WatchedInputBuffer(request.input(), edit.from(), edit.to(), edit.content()), edit.from());
    }

    private int run(WatchedInputBuffer input, int jumpLimit) {
        ParseState state = MatchRunner.begin(program, input, false, request.settings());
        state.stopJournaling();
        state.recovery = new RecoveryPoints();
        state.checkpoints = checkpoints;
        state.jumpLimit = jumpLimit;
        try {
            MatchRunner.execute(program, state, request.start(), true, request.settings());
            return state.position == input.known() ? COMPLETE : input.progress();
        } catch (ThruException e) {
            if (Thread.currentThread().isInterrupted()) {
                throw e;
            }
            // The user's functions need not cope with what a wrong edit makes up.
            return -1;
        } finally {
            stepsLeft -= OVERHEAD + state.stepsTaken();
        }
    }
}
