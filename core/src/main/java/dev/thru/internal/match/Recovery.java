package dev.thru.internal.match;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.link.GrammarFeatures;
import dev.thru.internal.match.MatchOutcome.Request;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.RecoveryPolicy;
import org.jspecify.annotations.Nullable;

/** Matches a grammar that has recoveries, so that they are made only at mistakes and no action runs twice. */
final class Recovery implements RecoveryPolicy {
    private final Program program;
    private final Request request;
    private @Nullable RecoveryPoints points;
    private @Nullable MatchOutcome failed;

    private Recovery(Program program, Request request) {
        this.program = program;
        this.request = request;
    }

    static MatchOutcome match(Program program, Request request) {
        GrammarFeatures features = program.rule().features();
        if (features.edits() || (features.isSteeredByActions() && !features.hasAutomaticRecovery())) {
            // No dry run can tell where the mistakes are.
            return MatchOutcome.of(program, request, null);
        } else if (request.settings().repairs() && request.whole()) {
            return MatchOutcome.of(program, request, new RecoveryPoints());
        }
        Recovery recovery = new Recovery(program, request);
        // A trace should show one run, unless that would change how often the user's conditions are asked.
        boolean repeatable =
                !features.hasActions() && (request.settings().tracer() == null || features.hasConditions());
        if (repeatable || features.isSteeredByActions()) {
            MatchOutcome first = recovery.decide(program, request);
            if (requireNonNull(recovery.points).isEmpty()) {
                return first;
            }
        }
        MatchOutcome outcome = MatchOutcome.of(program, request, recovery);
        return recovery.failed != null && outcome.state().mayHaveErrors() ? outcome.after(recovery.failed) : outcome;
    }

    /** Matches without recovering, and if that will not do, finds where to recover. */
    private MatchOutcome decide(Program attempt, Request asked) {
        RecoveryPoints none = new RecoveryPoints();
        MatchOutcome first = MatchOutcome.of(attempt, asked, none);
        boolean stoppedShort = !first.finished()
                || (!asked.whole()
                        && none.farthestDeclined >= first.end()
                        && first.buffer().has(first.end()));
        points = stoppedShort && none.farthestDeclined >= 0 && asked.explained()
                ? RecoverySearch.run(program.dryRun(), request.dry())
                : none;
        failed = first.finished() || points.isEmpty() ? null : first;
        return first;
    }

    @Override
    public int resumeAt(ParseState state, Object site, boolean automatic, int start) {
        if (points == null) {
            decide(program.dryRun(), request.dry());
        }
        return requireNonNull(points).resumeAt(state, site, automatic, start);
    }
}
