package dev.thru.internal.plan;

import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Compute;
import dev.thru.internal.plan.Step.Dynamic;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Into;
import dev.thru.internal.plan.Step.Look;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Rounds;
import dev.thru.internal.plan.Step.Search;
import dev.thru.internal.plan.Step.Span;
import dev.thru.internal.tree.Extractor;
import dev.thru.internal.tree.Node;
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
final class RereadCosts {
    private static final int WORTH_REMEMBERING = 3;

    private final Set<Procedure> recursive;
    private final Set<Procedure> recursing;
    private final Set<Procedure> withPureMatch = new HashSet<>();
    private final Map<Procedure, Integer> costs = new HashMap<>();

    /** {@code recursing} are the procedures that are {@code recursive} or lead to one that is. */
    RereadCosts(List<Procedure> procedures, Set<Procedure> recursive, Set<Procedure> recursing) {
        this.recursive = recursive;
        this.recursing = recursing;
        for (int known = -1; known < withPureMatch.size(); ) {
            known = withPureMatch.size();
            for (Procedure procedure : procedures) {
                if (!withPureMatch.contains(procedure)
                        && ((procedure.traits & Traits.SIDE_EFFECTS) == 0 || hasPureMatch(procedure.body))) {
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
        return !Traits.may(step, Traits.SIDE_EFFECTS);
    }

    private boolean hasPureMatch(Step step) {
        if (isPure(step)
                || step instanceof Look
                || step instanceof Gap
                || (step instanceof Repeat loop && loop.min() == 0)) {
            return true;
        } else if (step instanceof Call call) {
            return withPureMatch.contains(call.procedure());
        } else if (Traits.isOwnSideEffect(step)) {
            return false;
        }
        boolean choice = step instanceof Choice;
        for (Step part : step instanceof Rounds ? List.<Step>of() : EdgeCalls.partsOf(step)) {
            if (hasPureMatch(part) == choice) {
                return choice;
            }
        }
        return !choice;
    }

    @SuppressWarnings("ReferenceEquality") // The extractor is a constant.
    private int cost(Step step) {
        if (!hasPureMatch(step)
                || (step instanceof Look look
                        && look.negated()
                        && Collections.disjoint(recursing, Steps.callees(step)))) {
            return 0;
        } else if (step instanceof Call call) {
            MemoPoint memo = call.procedure().memo;
            return memo != null && memo.policy() != MemoPoint.Policy.DORMANT
                    ? 1
                    : costs.getOrDefault(call.procedure(), WORTH_REMEMBERING);
        } else if (step instanceof Span span) {
            return span.max() == Node.UNBOUNDED ? 1 : 0;
        } else if (step instanceof Search || step instanceof Into || step instanceof Dynamic) {
            return WORTH_REMEMBERING;
        }
        boolean copies = step instanceof Compute c && c.extractor() == Extractor.TEXT && Traits.may(c, Traits.LOOPS);
        int cost = copies ? 2 : step instanceof Repeat loop && hasPureMatch(loop.body()) ? 1 : 0;
        int dearest = 0;
        for (Step part : EdgeCalls.partsOf(step)) {
            // Alternatives that call nothing are mostly told apart by their first unit.
            if (step instanceof Choice && !Traits.may(part, Traits.CALLS)) {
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
