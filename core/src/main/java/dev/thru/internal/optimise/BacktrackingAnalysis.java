package dev.thru.internal.optimise;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.FirstSetAnalysis;
import dev.thru.internal.plan.Procedure;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Into;
import dev.thru.internal.plan.Step.Lookahead;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Rounds;
import dev.thru.internal.plan.Step.Search;
import dev.thru.internal.plan.Steps;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds out whether a plan can give up a match of a recursive rule and then read on from the same place. One that is
 * decided by the next unit throughout cannot, and needs no memo.
 */
final class BacktrackingAnalysis {
    private final Set<Procedure> recursing;
    private final Map<Procedure, BitSet> follows = new HashMap<>();
    private boolean changed = true;
    private boolean found;

    private BacktrackingAnalysis(Set<Procedure> recursing) {
        this.recursing = recursing;
    }

    /** {@code recursing} are the procedures that lead to a recursive one. Callees come before their callers. */
    static boolean rereads(List<Procedure> procedures, Set<Procedure> recursing) {
        BacktrackingAnalysis analysis = new BacktrackingAnalysis(recursing);
        while (analysis.changed && !analysis.found) {
            analysis.changed = false;
            for (int i = procedures.size() - 1; i >= 0 && !analysis.found; i--) {
                if (recursing.contains(procedures.get(i))) {
                    analysis.visit(procedures.get(i).body, analysis.follow(procedures.get(i)));
                }
            }
        }
        return analysis.found;
    }

    private BitSet follow(Procedure procedure) {
        follows.putIfAbsent(procedure, new BitSet());
        return requireNonNull(follows.get(procedure));
    }

    /** {@code next} has the units that can come after the step. */
    private void visit(Step step, BitSet next) {
        if (Collections.disjoint(recursing, Steps.callees(step))) {
            return;
        }
        if (step instanceof Call || step instanceof Into) {
            for (Procedure callee : Steps.callees(step)) {
                int known = follow(callee).cardinality();
                follow(callee).or(next);
                changed |= follow(callee).cardinality() > known;
            }
        } else if (step instanceof Lookahead || step instanceof Search) {
            found = true;
        } else if (step instanceof Choice || step instanceof Repeat || step instanceof Rounds) {
            visitAlternatives(step, next);
        } else {
            List<Step> parts = BoundaryCalls.partsOf(step);
            BitSet after = next;
            for (int i = parts.size() - 1; i >= 0; i--) {
                visit(parts.get(i), after);
                after = startOf(parts.get(i), after);
            }
        }
    }

    private void visitAlternatives(Step step, BitSet next) {
        boolean loops = !(step instanceof Choice);
        BitSet instead = loops ? (BitSet) next.clone() : new BitSet();
        List<Step> alternatives = step.children();
        BitSet after = loops ? union(FirstSetAnalysis.of(step).units(), next) : next;
        for (int i = alternatives.size() - 1; i >= 0; i--) {
            Step alternative = alternatives.get(i);
            found |= FirstSetAnalysis.of(alternative).units().intersects(instead)
                    && !Collections.disjoint(recursing, Steps.callees(alternative));
            visit(alternative, after);
            instead.or(startOf(alternative, next));
        }
    }

    private static BitSet startOf(Step step, BitSet next) {
        FirstSet first = FirstSetAnalysis.of(step);
        return first.nullable() ? union(first.units(), next) : first.units();
    }

    private static BitSet union(BitSet a, BitSet b) {
        BitSet both = (BitSet) a.clone();
        both.or(b);
        return both;
    }
}
