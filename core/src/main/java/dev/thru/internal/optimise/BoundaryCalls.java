package dev.thru.internal.optimise;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.link.RuleProperties;
import dev.thru.internal.plan.FirstSetAnalysis;
import dev.thru.internal.plan.Procedure;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Fold;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Grow;
import dev.thru.internal.plan.Step.Lookahead;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Rounds;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The procedures that a step may call at the position where it starts, and at the one where it ends. */
final class BoundaryCalls {

    private final Map<Procedure, Integer> indexes = new HashMap<>();
    private final BitSet[] atStart;
    private final BitSet[] atEnd;

    BoundaryCalls(List<Procedure> procedures) {
        atStart = new BitSet[procedures.size()];
        atEnd = new BitSet[procedures.size()];
        for (int i = 0; i < atStart.length; i++) {
            indexes.put(procedures.get(i), i);
            atStart[i] = new BitSet();
            atStart[i].set(i);
            atEnd[i] = new BitSet();
        }
        for (int before = -1, size = 0; size > before; ) {
            before = size;
            size = 0;
            for (int i = 0; i < atStart.length; i++) {
                add(procedures.get(i).body, true, atStart[i]);
                add(procedures.get(i).body, false, atEnd[i]);
                size += atStart[i].cardinality() + atEnd[i].cardinality();
            }
        }
    }

    int indexOf(Procedure procedure) {
        return requireNonNull(indexes.get(procedure));
    }

    BitSet atStart(Step step) {
        return add(step, true, new BitSet());
    }

    /** These are the calls of what was tried there and given up. */
    BitSet atEnd(Step step) {
        return add(step, false, new BitSet());
    }

    private BitSet add(Step step, boolean start, BitSet calls) {
        if (step instanceof Call call) {
            calls.or((start ? atStart : atEnd)[indexOf(call.procedure())]);
        } else if (step instanceof Lookahead look) {
            add(look.body(), true, calls);
        } else if (step instanceof Repeat || step instanceof Rounds || step instanceof Choice) {
            boolean givesUp = !start && (!(step instanceof Choice) || mayBeEmpty(step));
            for (Step child : step.children()) {
                add(child, start, calls);
                if (givesUp) {
                    add(child, true, calls);
                }
            }
        } else {
            List<Step> parts = partsOf(step);
            for (int i = 0; i < parts.size(); i++) {
                Step part = parts.get(start ? i : parts.size() - 1 - i);
                add(part, start, calls);
                if (i + 1 < parts.size() && !mayBeEmpty(part)) {
                    break;
                }
            }
        }
        return calls;
    }

    /** Returns what a step that is no choice, loop or look-ahead matches in order. A gap's calls are left out. */
    static List<Step> partsOf(Step step) {
        if (step instanceof Fold fold) return List.of(fold.first(), fold.loop());
        if (step instanceof Grow grow) return List.of(grow.first(), new Call(grow.rounds()));
        return step instanceof Gap ? List.of() : step.children();
    }

    /** Whether a step may end where it starts. A first set says so also of any step that starts with an effect. */
    static boolean mayBeEmpty(Step step) {
        if (!FirstSetAnalysis.of(step).nullable()) {
            return false;
        } else if (step instanceof Call call) {
            return !call.procedure().isDefined || (call.procedure().ruleProperties & RuleProperties.NULLABLE) != 0;
        } else if (step instanceof Choice) {
            return step.children().stream().anyMatch(BoundaryCalls::mayBeEmpty);
        }
        boolean matchesItsParts =
                step instanceof Step.Scope || step instanceof Step.Sequence || step instanceof Step.Compute;
        return !matchesItsParts || step.children().stream().allMatch(BoundaryCalls::mayBeEmpty);
    }
}
