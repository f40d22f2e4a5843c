package dev.thru.internal.plan;

import dev.thru.internal.plan.Step.Apply;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Compute;
import dev.thru.internal.plan.Step.Dynamic;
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
import dev.thru.internal.plan.Step.Search;
import dev.thru.internal.plan.Step.Select;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Step.Span;
import dev.thru.internal.plan.Step.Spanned;
import dev.thru.internal.plan.Step.Switch;
import dev.thru.internal.plan.Step.Units;
import dev.thru.internal.tree.Walk;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Walks and rebuilds plans. */
public final class Steps {
    private Steps() {}

    /** Returns a step's children, in the order in which they match. Calls are not followed. */
    public static List<Step> children(Step step) {
        if (step instanceof Sequence s) return s.parts();
        if (step instanceof Choice s) return s.alternatives();
        if (step instanceof Switch s) return s.alternatives();
        if (step instanceof Apply s) return s.parts();
        if (step instanceof Gap s) return List.of(s.body());
        if (step instanceof Spanned s) return List.of(s.body());
        if (step instanceof Select s) return s.alternatives();
        if (step instanceof Rounds s) return s.rounds();
        if (step instanceof Grow s) return List.of(s.first());
        if (step instanceof Repeat s) return List.of(s.body());
        if (step instanceof Fold s) return List.of(s.first(), s.loop().body());
        if (step instanceof Search s) return List.of(s.skipper(), s.body());
        if (step instanceof Look s) return List.of(s.body());
        if (step instanceof Dynamic s) return List.of(s.source());
        if (step instanceof Compute s) return List.of(s.body());
        if (step instanceof Effect s) return List.of(s.body());
        if (step instanceof Scope s) return List.of(s.body());
        return List.of();
    }

    /** Returns a step like this one with each child replaced. */
    public static Step map(Step step, UnaryOperator<Step> replacement) {
        List<Step> children = new ArrayList<>(children(step));
        children.replaceAll(replacement);
        return with(step, children);
    }

    public static Step with(Step step, List<Step> children) {
        if (children.isEmpty()) return step;
        if (step instanceof Sequence s) return new Sequence(children, s.result());
        if (step instanceof Choice) return new Choice(children);
        if (step instanceof Switch s) return new Switch(children, s.dispatch());
        if (step instanceof Apply s) return new Apply(children, s.function());
        if (step instanceof Select s) return new Select(children, s.selector(), s.edits());
        if (step instanceof Rounds s) return new Rounds(children, s.levels(), s.selector());
        Step first = children.get(0);
        Step last = children.get(children.size() - 1);
        if (step instanceof Repeat s) return withBody(s, first);
        if (step instanceof Gap s) return new Gap(first, s.guard(), s.endsToken());
        if (step instanceof Spanned s) return new Spanned(first, s.function(), s.trims());
        if (step instanceof Grow s) return new Grow(first, s.guard(), s.rounds(), s.height());
        if (step instanceof Fold s) return new Fold(first, withBody(s.loop(), last), s.function());
        if (step instanceof Search s) return new Search(first, last, s.thru());
        if (step instanceof Look s) return new Look(first, s.negated());
        if (step instanceof Dynamic s) return new Dynamic(first, s.chooser(), s.mode());
        if (step instanceof Compute s) return new Compute(first, s.extractor());
        if (step instanceof Effect s) return new Effect(first, s.role(), s.usesValue(), s.operation());
        return new Scope(first, ((Scope) step).bracket());
    }

    static Repeat withBody(Repeat loop, Step body) {
        return new Repeat(body, loop.min(), loop.max(), loop.counter(), loop.progress());
    }

    /** Whether a step matches just its children, in order, and at most does something more afterwards. */
    static boolean matchesChildrenInOrder(Step step) {
        return step instanceof Sequence
                || step instanceof Apply
                || step instanceof Compute
                || step instanceof Spanned
                || step instanceof Effect;
    }

    static boolean isChoice(Step step) {
        return step instanceof Choice || step instanceof Switch || step instanceof Select;
    }

    /** Whether two steps are plainly the same read of the input, gap or call. */
    static boolean same(Step a, Step b) {
        if (a instanceof Units x && b instanceof Units y) {
            return x.units().equals(y.units());
        } else if (a instanceof Span x && b instanceof Span y) {
            return x.min() == y.min() && x.max() == y.max() && x.set().equals(y.set());
        } else if (a instanceof Gap x && b instanceof Gap y) {
            return x.endsToken() == y.endsToken() && same(x.body(), y.body());
        } else if (a instanceof Look x && b instanceof Look y) {
            return x.negated() == y.negated() && same(x.body(), y.body());
        } else if (a != b && (a instanceof Choice || a instanceof Sequence) && a.getClass() == b.getClass()) {
            List<Step> these = children(a);
            List<Step> those = children(b);
            boolean same = these.size() == those.size();
            for (int i = 0; same && i < these.size(); i++) {
                same = same(these.get(i), those.get(i));
            }
            return same;
        } else if (a instanceof Call x && b instanceof Call y) {
            return x.procedure() == y.procedure();
        }
        return a == b
                || (a instanceof OneOf x && b instanceof OneOf y && x.set().equals(y.set()));
    }

    /** Returns the number of steps in the tree, which stands for the size of its code. */
    public static int weight(Step step) {
        int weight = 1;
        for (Step child : children(step)) {
            weight += weight(child);
        }
        return weight;
    }

    /** Returns the procedures that a step calls, once for each call. */
    public static List<Procedure> callees(Step step) {
        List<Procedure> found = new ArrayList<>();
        addCallees(step, found);
        return found;
    }

    private static void addCallees(Step step, List<Procedure> found) {
        if (step instanceof Call call) {
            found.add(call.procedure());
        } else if (step instanceof Into into) {
            found.addAll(into.byKind());
        } else if (step instanceof Grow grow) {
            found.add(grow.rounds());
        }
        for (Step child : children(step)) {
            addCallees(child, found);
        }
    }

    /** Returns all procedures that {@code root} needs, each after those it calls, cycles aside. */
    public static List<Procedure> reachable(Procedure root) {
        return new Walk<>(List.of(root), procedure -> callees(procedure.body())).postOrder();
    }
}
