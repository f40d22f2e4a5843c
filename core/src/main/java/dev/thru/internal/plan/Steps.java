package dev.thru.internal.plan;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Grow;
import dev.thru.internal.plan.Step.Into;
import dev.thru.internal.plan.Step.Literal;
import dev.thru.internal.plan.Step.Lookahead;
import dev.thru.internal.plan.Step.OneOf;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Step.SetRun;
import dev.thru.internal.tree.DepthFirstWalk;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Walks and compares the steps of a plan. */
public final class Steps {
    private Steps() {}

    /** Returns a step like this one with each child replaced. */
    public static Step map(Step step, UnaryOperator<Step> replacement) {
        List<Step> children = new ArrayList<>(step.children());
        children.replaceAll(replacement);
        return step.withChildren(children);
    }

    /** Whether two steps are plainly the same read of the input, gap or call. */
    public static boolean same(Step a, Step b) {
        if (a instanceof Literal x && b instanceof Literal y) {
            return x.units().equals(y.units());
        } else if (a instanceof SetRun x && b instanceof SetRun y) {
            return x.min() == y.min() && x.max() == y.max() && x.set().equals(y.set());
        } else if (a instanceof Gap x && b instanceof Gap y) {
            return x.endsToken() == y.endsToken() && same(x.body(), y.body());
        } else if (a instanceof Lookahead x && b instanceof Lookahead y) {
            return x.negated() == y.negated() && same(x.body(), y.body());
        } else if (a != b && (a instanceof Choice || a instanceof Sequence) && a.getClass() == b.getClass()) {
            List<Step> these = a.children();
            List<Step> those = b.children();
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
        for (Step child : step.children()) {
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
        for (Step child : step.children()) {
            addCallees(child, found);
        }
    }

    /** Returns all procedures that {@code root} needs, each after those it calls, cycles aside. */
    public static List<Procedure> reachable(Procedure root) {
        return new DepthFirstWalk<>(List.of(root), procedure -> callees(procedure.body)).postOrder();
    }

    /** Returns the set that a step matches one element of, or null if it is no such step. */
    public static @Nullable CodePointSet asSet(Step step) {
        if (step instanceof Literal s
                && s.units().length() == 1
                && !Character.isSurrogate(s.units().charAt(0))) {
            return CodePointSet.of(s.units().charAt(0));
        }
        return step instanceof OneOf s ? s.set() : null;
    }

    /** Returns the failure of a pass that has no case for a step. */
    public static AssertionError unhandled(Step step) {
        return new AssertionError("no case for the step " + step.getClass().getSimpleName());
    }
}
