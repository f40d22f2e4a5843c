package dev.thru.internal.optimise;

import dev.thru.internal.plan.Procedure;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Compute;
import dev.thru.internal.plan.Step.Dynamic;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Into;
import dev.thru.internal.plan.Step.Lookahead;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Rounds;
import dev.thru.internal.plan.Step.Search;
import dev.thru.internal.plan.Step.SetRun;
import dev.thru.internal.plan.StepProperties;
import dev.thru.internal.plan.Steps;
import dev.thru.internal.state.MemoPoint;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.ValueExtractor;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Guesses what matching a procedure again would cost, in about the time that recalling a result takes. Only the ways
 * through it that have no side effect count, as no other can be remembered.
 */
final class RematchCosts {
    private static final int WORTH_REMEMBERING = 3;

    private final Set<Procedure> recursive;
    private final Set<Procedure> recursing;
    private final Set<Procedure> withPureMatch = new HashSet<>();
    private final Map<Procedure, Integer> costs = new HashMap<>();

    /** {@code recursing} are the procedures that are {@code recursive} or lead to one that is. */
    RematchCosts(List<Procedure> procedures, Set<Procedure> recursive, Set<Procedure> recursing) {
        this.recursive = recursive;
        this.recursing = recursing;
        for (int known = -1; known < withPureMatch.size(); ) {
            known = withPureMatch.size();
            for (Procedure procedure : procedures) {
                if (!withPureMatch.contains(procedure)
                        && ((procedure.stepProperties & StepProperties.SIDE_EFFECTS) == 0
                                || hasPureMatch(procedure.body))) {
                    withPureMatch.add(procedure);
                }
            }
        }
    }

    /** Ask about callees before their callers, and settle each one's memo before the next. */
    boolean isWorthRemembering(Procedure procedure) {
        // It cannot count on its own memo.
        MemoPoint own = procedure.memo;
        procedure.memo = null;
        int cost = cost(procedure.body);
        procedure.memo = own;
        costs.put(
                procedure,
                recursive.contains(procedure) && (cost > 0 || isPure(procedure.body)) ? WORTH_REMEMBERING : cost);
        return cost == WORTH_REMEMBERING;
    }

    private static boolean isPure(Step step) {
        return !StepProperties.may(step, StepProperties.SIDE_EFFECTS);
    }

    private boolean hasPureMatch(Step step) {
        if (isPure(step)
                || step instanceof Lookahead
                || step instanceof Gap
                || (step instanceof Repeat loop && loop.min() == 0)) {
            return true;
        } else if (step instanceof Call call) {
            return withPureMatch.contains(call.procedure());
        } else if (StepProperties.isOwnSideEffect(step)) {
            return false;
        }
        boolean choice = step instanceof Choice;
        for (Step part : step instanceof Rounds ? List.<Step>of() : BoundaryCalls.partsOf(step)) {
            if (hasPureMatch(part) == choice) {
                return choice;
            }
        }
        return !choice;
    }

    private int cost(Step step) {
        if (!hasPureMatch(step)
                || (step instanceof Lookahead look
                        && look.negated()
                        && Collections.disjoint(recursing, Steps.callees(step)))) {
            return 0;
        } else if (step instanceof Call call) {
            MemoPoint memo = call.procedure().memo;
            return memo != null && memo.policy() != MemoPoint.Policy.DORMANT
                    ? 1
                    : costs.getOrDefault(call.procedure(), WORTH_REMEMBERING);
        } else if (step instanceof SetRun span) {
            return span.max() == Node.UNBOUNDED ? 1 : 0;
        } else if (step instanceof Search || step instanceof Into || step instanceof Dynamic) {
            return WORTH_REMEMBERING;
        }
        boolean copies = step instanceof Compute c
                && c.extractor() == ValueExtractor.Matched.TEXT
                && StepProperties.may(c, StepProperties.LOOPS);
        int cost = copies ? 2 : step instanceof Repeat loop && hasPureMatch(loop.body()) ? 1 : 0;
        int dearest = 0;
        for (Step part : BoundaryCalls.partsOf(step)) {
            // Alternatives that call nothing are mostly told apart by their first unit.
            if (step instanceof Choice && !StepProperties.may(part, StepProperties.CALLS)) {
                dearest = Math.max(dearest, cost(part));
            } else {
                cost += cost(part);
            }
            if (cost + dearest >= WORTH_REMEMBERING) {
                return WORTH_REMEMBERING;
            }
        }
        return cost + dearest;
    }
}
