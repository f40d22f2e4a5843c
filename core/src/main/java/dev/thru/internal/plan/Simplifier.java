package dev.thru.internal.plan;

import dev.thru.internal.input.CodePoints;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Look;
import dev.thru.internal.plan.Step.OneOf;
import dev.thru.internal.plan.Step.Progress;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Step.Span;
import dev.thru.internal.plan.Step.Units;
import dev.thru.internal.tree.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The optimisations that look no further than a step's own children, which are already simplified. */
final class Simplifier {
    private Simplifier() {}

    static Step simplify(Step step) {
        if (startsWithFailure(step)) return Step.FAIL;
        if (step instanceof Sequence s) return sequence(s.parts(), s.result());
        if (step instanceof Choice s) return choice(s.alternatives());
        if (step instanceof Repeat s && s.counter() == null) return repeat(s);
        if (step instanceof OneOf s) return onlyMember(s);
        // What only skips blanks is best seen as the run that it is.
        if (step instanceof Gap s && !s.endsToken() && s.body() instanceof Span) return s.body();
        return step;
    }

    private static boolean startsWithFailure(Step step) {
        if (!Steps.matchesChildrenInOrder(step) && !(step instanceof Step.Grow || step instanceof Step.Fold)) {
            return false;
        }
        List<Step> parts = Steps.children(step);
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
        if (before instanceof Units a && next instanceof Units b) {
            parts.set(last, new Units(a.units() + b.units()));
            return;
        }
        CodePoints excluded = before instanceof Look look && look.negated() ? asSet(look.body()) : null;
        if (excluded != null && next instanceof OneOf oneOf) {
            parts.remove(last);
            append(parts, new OneOf(oneOf.set().minus(excluded)));
        } else if (!(before instanceof Span done && next instanceof Span again && exhausts(done, again))) {
            parts.add(next);
        }
    }

    private static boolean exhausts(Span done, Span again) {
        return done.max() == Node.UNBOUNDED && again.min() == 0 && done.set().equals(again.set());
    }

    static Step choice(List<Step> alternatives) {
        List<Step> flat = new ArrayList<>();
        for (Step alternative : alternatives) {
            for (Step piece : alternative instanceof Choice inner ? inner.alternatives() : List.of(alternative)) {
                CodePoints before = flat.isEmpty() ? null : asSet(flat.get(flat.size() - 1));
                CodePoints set = asSet(piece);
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
        CodePoints set = asSet(loop.body());
        if (loop.max() == 1) {
            return loop.min() == 1 ? loop.body() : choice(List.of(loop.body(), Step.NONE));
        } else if (set != null && (set.hasNoWide() || (loop.min() <= 1 && loop.max() == Node.UNBOUNDED))) {
            return new Span(set, loop.min(), loop.max());
        } else if (loop.body() instanceof Span inner
                && inner.min() <= 1
                && inner.max() == Node.UNBOUNDED
                && loop.min() == 0
                && loop.max() > 0
                && loop.progress() != Progress.UNNEEDED) {
            return new Span(inner.set(), 0, Node.UNBOUNDED);
        }
        return loop;
    }

    private static Step onlyMember(OneOf oneOf) {
        int[] edges = oneOf.set().ranges();
        boolean single = edges != null && edges.length == 2 && edges[1] == edges[0] + 1 && !isSurrogate(edges[0]);
        return edges != null && single ? new Units(Character.toString(edges[0])) : oneOf;
    }

    /** Returns the set that a step matches one element of, or null if it is no such step. */
    static @Nullable CodePoints asSet(Step step) {
        if (step instanceof Units s
                && s.units().length() == 1
                && !isSurrogate(s.units().charAt(0))) {
            return CodePoints.of(s.units().charAt(0));
        }
        return step instanceof OneOf s ? s.set() : null;
    }

    private static boolean isSurrogate(int c) {
        return c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
    }
}
