package dev.thru.internal.match;

import dev.thru.internal.explain.InputTokens;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputMark;
import dev.thru.internal.input.LineEnds;
import dev.thru.internal.input.StreamInputBuffer;
import dev.thru.internal.interpret.ResumableRun;
import dev.thru.internal.interpret.ResumableRun.Continuation;
import dev.thru.internal.match.RecoveryPoints.Point;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.RecoveryPolicy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a match must recover. A dry run declines every recovery, but notes where it stood at each. When it fails, it
 * goes back to the first that it declined after getting as far as it did, which is the innermost around the mistake.
 */
final class RecoverySearch implements RecoveryPolicy {
    private static final int MOST_CANDIDATES = 16;
    private static final int MOST_TOKENS_SKIPPED = 500;

    /** After an automatic recovery, so many tokens that match show that it has found its way. */
    private static final int CONVINCING_TOKENS = 3;

    private final Program program;
    private final boolean whole;
    private final ParseState state;
    private final ResumableRun run;
    private final RecoveryPoints points = new RecoveryPoints();

    private List<Candidate> candidates = new ArrayList<>();

    /** The last candidate from before the run last got further. */
    private @Nullable Candidate earlier;

    private InputMark progressSeen;

    /** Where the recovery that is being tried ended, or -1. */
    private int resumedAt;

    private record Candidate(Point point, InputMark start, boolean automatic, Continuation continuation) {}

    private RecoverySearch(Program program, MatchOutcome.Request request) {
        this.program = program;
        whole = request.whole();
        state = MatchRunner.begin(program, request.input(), false, request.settings());
        state.recovery = this;
        state.stopJournaling();
        run = new ResumableRun(state, request.start());
        progressSeen = run.progress();
    }

    static RecoveryPoints run(Program dryRun, MatchOutcome.Request request) {
        RecoverySearch search = new RecoverySearch(dryRun, request);
        try {
            boolean going = !search.isDone(search.run.start(dryRun.entry()));
            while (going) {
                going = search.recoverOnce();
            }
        } catch (StreamInputBuffer.ReadFailure e) {
            throw e.unwrapped();
        } catch (RuntimeException e) {
            // The match itself will come to the same limit or exception, after the recoveries found so far.
            return search.points;
        }
        return search.points;
    }

    @Override
    public int resumeAt(ParseState running, Object site, boolean automatic, int start) {
        int end = points.resumeAt(running, site, automatic, start);
        noteProgress();
        if (end < 0 && candidates.size() < MOST_CANDIDATES) {
            candidates.add(new Candidate(
                    Point.of(site, running.input, start),
                    new InputMark(running.input, start),
                    automatic,
                    run.continuation()));
        }
        return end;
    }

    @Override
    public void resumed(int end) {
        resumedAt = resumedAt < 0 ? end : resumedAt;
    }

    private void noteProgress() {
        if (!run.progress().equals(progressSeen)) {
            progressSeen = run.progress();
            earlier = candidates.isEmpty() ? earlier : candidates.get(candidates.size() - 1);
            candidates = new ArrayList<>();
        }
    }

    /** The match of a prefix goes on recovering for as long as it stops at a rule that could. */
    private boolean isDone(int end) {
        noteProgress();
        return end >= 0
                && (!state.input.has(end)
                        || (!whole
                                && candidates.stream()
                                        .noneMatch(each -> each.start().offset() >= end)));
    }

    /** Returns whether there is more to do. */
    private boolean recoverOnce() {
        InputMark mistake = run.progress();
        List<Candidate> round = new ArrayList<>(candidates);
        if (earlier != null) {
            round.add(earlier);
        }
        int surelyAtMistake = candidates.size();
        Candidate deadEnd = null;
        for (int i = 0; i < round.size(); i++) {
            Candidate candidate = round.get(i);
            if (candidate.automatic()) {
                continue;
            }
            boolean done = attempt(candidate, candidate.start().offset());
            boolean covers = resumedAt >= 0 && (i < surelyAtMistake || resumedAt >= indexIn(candidate, mistake));
            if (covers && (done || !candidates.isEmpty() || indexIn(candidate, run.progress()) > resumedAt)) {
                return !done;
            }
            deadEnd = deadEnd == null && covers && i < surelyAtMistake ? candidate : deadEnd;
            points.remove(candidate.point());
        }
        Boolean more = skipAutomatically(
                round.subList(0, surelyAtMistake).stream()
                        .filter(Candidate::automatic)
                        .toList(),
                mistake);
        if (more == null && deadEnd != null) {
            points.add(deadEnd.point(), deadEnd.start().offset());
        }
        return Boolean.TRUE.equals(more);
    }

    /** Tries ever longer skips. Returns null if none will do. */
    private @Nullable Boolean skipAutomatically(List<Candidate> round, InputMark mistake) {
        int[] ends = round.stream()
                .mapToInt(candidate -> Math.max(candidate.start().offset(), indexIn(candidate, mistake)))
                .toArray();
        for (int skipped = 0; skipped <= MOST_TOKENS_SKIPPED; skipped++) {
            for (int i = 0; i < ends.length; i++) {
                Candidate candidate = round.get(i);
                InputTokens tokens = new InputTokens(candidate.start().input(), program.tokens());
                if (ends[i] < 0) {
                    continue;
                }
                boolean done = attempt(candidate, ends[i]);
                if (done || hasFoundItsWay(candidate, tokens, ends[i])) {
                    return !done;
                }
                points.remove(candidate.point());
                ends[i] = candidate.start().input().has(ends[i]) ? tokens.end(tokens.afterBlanks(ends[i])) : -1;
            }
        }
        return null;
    }

    private boolean hasFoundItsWay(Candidate candidate, InputTokens tokens, int skipEnd) {
        int progress = indexIn(candidate, run.progress());
        int convincing = skipEnd;
        for (int i = 0; i < CONVINCING_TOKENS; i++) {
            convincing = tokens.end(tokens.afterBlanks(convincing));
        }
        InputBuffer input = candidate.start().input();
        boolean betweenItems = input.kind != InputKind.BLOCK
                && skipEnd > candidate.start().offset()
                && (input.unit(skipEnd - 1) == ';'
                        || LineEnds.includes(input.unit(skipEnd - 1))
                        || LineEnds.includes(input.unit(skipEnd)));
        boolean nextIsLater =
                !candidates.isEmpty() && indexIn(candidate, candidates.get(0).start()) > resumedAt;
        boolean nextIsHere = !candidates.isEmpty() && !nextIsLater;
        return nextIsLater
                || (betweenItems && (nextIsHere ? input.has(resumedAt) : progress > resumedAt))
                || (progress >= convincing && progress > resumedAt && !nextIsHere);
    }

    /** Goes on from a candidate, recovering there. Returns whether that gets to the end. */
    private boolean attempt(Candidate candidate, int resumeAt) {
        points.add(candidate.point(), resumeAt);
        candidates = new ArrayList<>();
        earlier = null;
        resumedAt = -1;
        return isDone(run.resume(candidate.continuation()));
    }

    /** Returns a place as an index of the candidate's series: that of the value it is in, or the end if it is beyond. */
    private static int indexIn(Candidate candidate, InputMark place) {
        InputBuffer series = candidate.start().input();
        int index = place.offset();
        for (InputBuffer inner = place.input(); inner != series; inner = inner.parent()) {
            if (inner.parent() == null) {
                return Integer.MAX_VALUE;
            }
            index = inner.indexInParent();
        }
        return index;
    }
}
