package dev.thru.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.plan.Step.Apply;
import dev.thru.internal.plan.Step.Boundary;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Compute;
import dev.thru.internal.plan.Step.Dynamic;
import dev.thru.internal.plan.Step.Effect;
import dev.thru.internal.plan.Step.Fold;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Grow;
import dev.thru.internal.plan.Step.Into;
import dev.thru.internal.plan.Step.KeywordSet;
import dev.thru.internal.plan.Step.Literal;
import dev.thru.internal.plan.Step.Lookahead;
import dev.thru.internal.plan.Step.OneOf;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Rounds;
import dev.thru.internal.plan.Step.Scope;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Step.SetRun;
import dev.thru.internal.plan.Step.Test;
import dev.thru.internal.plan.Step.WithSpan;
import dev.thru.internal.tree.EffectKind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Works out the {@link FirstSet} of each step of a plan. */
public final class FirstSetAnalysis {
    private FirstSetAnalysis() {}

    /** Gives each procedure its {@link FirstSet} and its {@link StepProperties}. Callees should come before their callers. */
    public static void analyse(List<Procedure> procedures) {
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
    public static boolean update(Procedure procedure) {
        FirstSet before = procedure.first;
        int properties = procedure.stepProperties;
        procedure.first = before.or(of(procedure.body));
        procedure.stepProperties |= StepProperties.of(procedure.body);
        return properties != procedure.stepProperties
                || before.nullable() != procedure.first.nullable()
                || !before.units().equals(procedure.first.units());
    }

    public static FirstSet of(Step step) {
        if (step instanceof Literal s)
            return FirstSet.of(FirstSet.caseOf(s.units().charAt(0)));
        if (step instanceof Call s) return s.procedure().first;
        if (step instanceof Sequence || step instanceof Apply) return ofAll(step.children());
        if (step instanceof OneOf s) return FirstSet.of(s.set());
        if (step instanceof SetRun s) return FirstSet.of(s.set()).withNullable(s.min() == 0);
        if (step instanceof Step.Alternatives) return ofEither(step.children());
        if (step instanceof Compute || step instanceof WithSpan || step instanceof Gap)
            return of(step.children().get(0));
        if (step instanceof Test s) return s.first();
        if (step instanceof KeywordSet s) return s.trie().first();
        if (step instanceof Into) return FirstSet.of(FirstSet.WIDE);
        if (step == Boundary.AT_END) return FirstSet.of(FirstSet.END);
        if (step == Boundary.SEED_START || step == Boundary.SEED_END) return FirstSet.EMPTY;
        if (step instanceof Fold s) return ofAll(List.of(s.first(), s.loop()));
        if (step instanceof Grow s) return ofAll(List.of(s.first(), new Call(s.rounds())));
        if (step instanceof Rounds s) return ofEither(s.rounds()).withNullable(true);
        if (step instanceof Repeat s && s.bounds() == null) {
            FirstSet body = of(s.body());
            return body.withNullable(body.nullable() || s.min() == 0);
        }
        if (step instanceof Lookahead s) {
            FirstSet body = of(s.body());
            return body.withNullable(body.nullable() || s.negated());
        }
        if (step instanceof Effect s && s.kind() == EffectKind.CHECK) return of(s.body());
        if (step instanceof Scope s && s.hook().matchesEmptyCleanly()) return of(s.body());
        if (step instanceof Effect
                || step instanceof Dynamic
                || (step instanceof Scope s && s.hook().failsCleanly())) {
            FirstSet body = of(step.children().get(0));
            return body.nullable() ? FirstSet.UNKNOWN : body;
        }
        return FirstSet.UNKNOWN;
    }

    public static FirstSet ofEither(List<Step> alternatives) {
        BitSet units = new BitSet(FirstSet.CASES);
        boolean empty = false;
        for (Step alternative : alternatives) {
            FirstSet first = of(alternative);
            units.or(first.units());
            empty |= first.nullable();
        }
        return new FirstSet(units, empty);
    }

    private static FirstSet ofAll(List<Step> parts) {
        FirstSet first = FirstSet.EMPTY;
        for (int i = 0; i < parts.size() && first.nullable(); i++) {
            first = i == 0 ? of(parts.get(i)) : first.withNullable(false).or(of(parts.get(i)));
        }
        return first;
    }

    /** Returns elements at which {@code step} is sure to match just that element and do nothing else. */
    public static CodePointSet single(Step step) {
        CodePointSet set = Steps.asSet(step);
        if (set != null) {
            return set;
        }
        List<Step> children = step.children();
        CodePointSet reached = CodePointSet.ALL;
        CodePointSet single = CodePointSet.NONE;
        if (step instanceof Choice) {
            for (Step alternative : children) {
                single = single.union(single(alternative).minus(reached.complement()));
                reached = reached.minus(of(alternative).cannotStartWith().complement());
            }
        } else if (step instanceof Sequence && !children.isEmpty()) {
            for (Step guard : children.subList(0, children.size() - 1)) {
                if (!(guard instanceof Lookahead look && look.negated())) {
                    return CodePointSet.NONE;
                }
                reached = reached.minus(of(look.body()).cannotStartWith().complement());
            }
            single = single(children.get(children.size() - 1)).minus(reached.complement());
        }
        return single;
    }
}
