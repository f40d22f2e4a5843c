package dev.thru.internal.optimise;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Literal;
import dev.thru.internal.plan.Step.Lookahead;
import dev.thru.internal.plan.Step.OneOf;
import dev.thru.internal.plan.Step.Progress;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Step.SetRun;
import dev.thru.internal.plan.Steps;
import dev.thru.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;

/** The optimisations that look no further than a step's own children, which are already simplified. */
final class Simplifier {
    private Simplifier() {}

    static Step simplify(Step step) {
        if (startsWithFailure(step)) return Step.FAIL;
        if (step instanceof Sequence s) return sequence(s.parts(), s.result());
        if (step instanceof Choice s) return choice(s.alternatives());
        if (step instanceof Repeat s && s.bounds() == null) return repeat(s);
        if (step instanceof OneOf s) return onlyMember(s);
        // What only skips blanks is best seen as the run that it is.
        if (step instanceof Gap s && !s.endsToken() && s.body() instanceof SetRun) return s.body();
        return step;
    }

    private static boolean startsWithFailure(Step step) {
        if (!(step instanceof Step.InOrder) && !(step instanceof Step.Grow || step instanceof Step.Fold)) {
            return false;
        }
        List<Step> parts = step.children();
        return !parts.isEmpty()
                && parts.get(0) instanceof Choice choice
                && choice.alternatives().isEmpty();
    }

    static Step sequence(List<Step> parts, int result) {
        List<Step> flat = new ArrayList<>();
        int flatResult = -1;
        for (int i = 0; i < parts.size(); i++) {
            Step part = parts.get(i);
            List<Step> pieces = part instanceof Sequence inner ? inner.parts() : List.of(part);
            int yielding = i != result ? -1 : part instanceof Sequence inner ? inner.result() : 0;
            for (int j = 0; j < pieces.size(); j++) {
                if (j == yielding) {
                    flatResult = flat.size();
                }
                append(flat, pieces.get(j));
            }
        }
        return flat.size() == 1 ? flat.get(0) : new Sequence(flat, flatResult);
    }

    /** Only steps without a value are merged, so the index of the result stays true. */
    private static void append(List<Step> parts, Step next) {
        int last = parts.size() - 1;
        Step before = last < 0 ? Step.NONE : parts.get(last);
        if (before instanceof Literal a && next instanceof Literal b) {
            parts.set(last, new Literal(a.units() + b.units()));
            return;
        }
        CodePointSet excluded = before instanceof Lookahead look && look.negated() ? Steps.asSet(look.body()) : null;
        if (excluded != null && next instanceof OneOf oneOf) {
            parts.remove(last);
            append(parts, new OneOf(oneOf.set().minus(excluded)));
        } else if (!(before instanceof SetRun done && next instanceof SetRun again && exhausts(done, again))) {
            parts.add(next);
        }
    }

    private static boolean exhausts(SetRun done, SetRun again) {
        return done.max() == Node.UNBOUNDED && again.min() == 0 && done.set().equals(again.set());
    }

    static Step choice(List<Step> alternatives) {
        List<Step> flat = new ArrayList<>();
        for (Step alternative : alternatives) {
            for (Step piece : alternative instanceof Choice inner ? inner.alternatives() : List.of(alternative)) {
                CodePointSet before = flat.isEmpty() ? null : Steps.asSet(flat.get(flat.size() - 1));
                CodePointSet set = Steps.asSet(piece);
                if (before != null && set != null) {
                    flat.set(flat.size() - 1, new OneOf(before.union(set)));
                } else {
                    flat.add(piece);
                }
            }
        }
        return flat.size() == 1 ? flat.get(0) : new Choice(flat);
    }

    private static Step repeat(Repeat loop) {
        CodePointSet set = Steps.asSet(loop.body());
        if (loop.max() == 1) {
            return loop.min() == 1 ? loop.body() : choice(List.of(loop.body(), Step.NONE));
        } else if (set != null && (set.hasNoWide() || (loop.min() <= 1 && loop.max() == Node.UNBOUNDED))) {
            return new SetRun(set, loop.min(), loop.max());
        } else if (loop.body() instanceof SetRun inner
                && inner.min() <= 1
                && inner.max() == Node.UNBOUNDED
                && loop.min() == 0
                && loop.max() > 0
                && loop.progress() != Progress.UNNEEDED) {
            return new SetRun(inner.set(), 0, Node.UNBOUNDED);
        }
        return loop;
    }

    private static Step onlyMember(OneOf oneOf) {
        int[] edges = oneOf.set().ranges();
        boolean single = edges != null
                && edges.length == 2
                && edges[1] == edges[0] + 1
                && Character.getType(edges[0]) != Character.SURROGATE;
        return edges != null && single ? new Literal(Character.toString(edges[0])) : oneOf;
    }
}
