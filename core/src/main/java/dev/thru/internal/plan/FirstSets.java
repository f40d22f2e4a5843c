package dev.thru.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.CodePoints;
import dev.thru.internal.plan.Step.Apply;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Compute;
import dev.thru.internal.plan.Step.Dynamic;
import dev.thru.internal.plan.Step.Edge;
import dev.thru.internal.plan.Step.Effect;
import dev.thru.internal.plan.Step.Fold;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Grow;
import dev.thru.internal.plan.Step.Into;
import dev.thru.internal.plan.Step.Look;
import dev.thru.internal.plan.Step.OneOf;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Rounds;
import dev.thru.internal.plan.Step.Scope;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Step.Span;
import dev.thru.internal.plan.Step.Spanned;
import dev.thru.internal.plan.Step.Test;
import dev.thru.internal.plan.Step.Units;
import dev.thru.internal.plan.Step.Words;
import dev.thru.internal.tree.Role;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out the {@link First} of each step of a plan. */
final class FirstSets {
    private FirstSets() {}

    /** Gives each procedure its {@link First} and its {@link Traits}. Callees should come before their callers. */
    static void analyse(List<Procedure> procedures) {
        Map<Procedure, List<Procedure>> callers = new HashMap<>();
        for (Procedure procedure : procedures) {
            callers.put(procedure, new ArrayList<>());
        }
        for (Procedure procedure : procedures) {
            for (Procedure callee : Steps.callees(procedure.body)) {
                requireNonNull(callers.get(callee)).add(procedure);
            }
        }
        Set<Procedure> stale = new HashSet<>(procedures);
        while (!stale.isEmpty()) {
            for (Procedure procedure : procedures) {
                if (stale.remove(procedure) && update(procedure)) {
                    stale.addAll(callers.get(procedure));
                }
            }
        }
    }

    /** Returns whether anything changed. */
    static boolean update(Procedure procedure) {
        First before = procedure.first;
        int traits = procedure.traits;
        procedure.first = before.or(of(procedure.body));
        procedure.traits |= Traits.of(procedure.body);
        return traits != procedure.traits
                || before.empty() != procedure.first.empty()
                || !before.units().equals(procedure.first.units());
    }

    static First of(Step step) {
        if (step instanceof Units s) return First.of(First.caseOf(s.units().charAt(0)));
        if (step instanceof Call s) return s.procedure().first;
        if (step instanceof Sequence || step instanceof Apply) return ofAll(Steps.children(step));
        if (step instanceof OneOf s) return First.of(s.set());
        if (step instanceof Span s) return First.of(s.set()).orEmpty(s.min() == 0);
        if (Steps.isChoice(step)) return ofEither(Steps.children(step));
        if (step instanceof Compute || step instanceof Spanned || step instanceof Gap)
            return of(Steps.children(step).get(0));
        if (step instanceof Test s) return s.first();
        if (step instanceof Words s) return s.trie().first();
        if (step instanceof Into) return First.of(First.WIDE);
        if (step == Edge.AT_END) return First.of(First.END);
        if (step == Edge.SEED_START || step == Edge.SEED_END) return First.EMPTY;
        if (step instanceof Fold s) return ofAll(List.of(s.first(), s.loop()));
        if (step instanceof Grow s) return ofAll(List.of(s.first(), new Call(s.rounds())));
        if (step instanceof Rounds s) return ofEither(s.rounds()).orEmpty(true);
        if (step instanceof Repeat s && s.counter() == null) {
            First body = of(s.body());
            return body.orEmpty(body.empty() || s.min() == 0);
        }
        if (step instanceof Look s) {
            First body = of(s.body());
            return body.orEmpty(body.empty() || s.negated());
        }
        if (step instanceof Effect s && s.role() == Role.CHECK) return of(s.body());
        if (step instanceof Scope s && s.bracket().idlesCleanly()) return of(s.body());
        if (step instanceof Effect
                || step instanceof Dynamic
                || (step instanceof Scope s && s.bracket().failsCleanly())) {
            First body = of(Steps.children(step).get(0));
            return body.empty() ? First.UNKNOWN : body;
        }
        return First.UNKNOWN;
    }

    static First ofEither(List<Step> alternatives) {
        BitSet units = new BitSet(First.CASES);
        boolean empty = false;
        for (Step alternative : alternatives) {
            First first = of(alternative);
            units.or(first.units());
            empty |= first.empty();
        }
        return new First(units, empty);
    }

    private static First ofAll(List<Step> parts) {
        First first = First.EMPTY;
        for (int i = 0; i < parts.size() && first.empty(); i++) {
            first = i == 0 ? of(parts.get(i)) : first.orEmpty(false).or(of(parts.get(i)));
        }
        return first;
    }

    /** Returns elements at which {@code step} is sure to match just that element and do nothing else. */
    static CodePoints single(Step step) {
        CodePoints set = Simplifier.asSet(step);
        if (set != null) {
            return set;
        }
        List<Step> children = Steps.children(step);
        CodePoints reached = CodePoints.ALL;
        CodePoints single = CodePoints.NONE;
        if (step instanceof Choice) {
            for (Step alternative : children) {
                single = single.union(single(alternative).minus(reached.complement()));
                reached = reached.minus(of(alternative).hopeless().complement());
            }
        } else if (step instanceof Sequence && !children.isEmpty()) {
            for (Step guard : children.subList(0, children.size() - 1)) {
                if (!(guard instanceof Look look && look.negated())) {
                    return CodePoints.NONE;
                }
                reached = reached.minus(of(look.body()).hopeless().complement());
            }
            single = single(children.get(children.size() - 1)).minus(reached.complement());
        }
        return single;
    }
}
