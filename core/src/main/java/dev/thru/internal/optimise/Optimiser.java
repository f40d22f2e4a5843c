package dev.thru.internal.optimise;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.lower.LoopHooks;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.FirstSetAnalysis;
import dev.thru.internal.plan.KeywordPrefilter;
import dev.thru.internal.plan.Procedure;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Boundary;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Find;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Literal;
import dev.thru.internal.plan.Step.Lookahead;
import dev.thru.internal.plan.Step.OneOf;
import dev.thru.internal.plan.Step.Prefilter;
import dev.thru.internal.plan.Step.Progress;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Search;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Step.SetRun;
import dev.thru.internal.plan.StepProperties;
import dev.thru.internal.plan.Steps;
import dev.thru.internal.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Rewrites a plan so that it does less work for the same results and the same effects in the same order. */
public final class Optimiser {
    private static final int ALWAYS_INLINED = 20;
    private static final int INLINED_IF_CALLED_ONCE = 60;

    /** No step has more children than this, so that the compiler can always split a method between them. */
    static final int WIDEST = 48;

    private Optimiser() {}

    /** Rewrites the procedures in place. A replay has been given the memo points of its match, and plans none. */
    public static void optimise(Procedure root) {
        List<Procedure> prepared = prepare(root);
        if (!root.valueless) {
            MemoPlanner.plan(prepared);
        }
        PrecedenceClimbing.join(prepared);
        inline(Steps.reachable(root));
        List<Procedure> procedures = Steps.reachable(root);
        Map<Procedure, Step> shortcuts = new HashMap<>();
        for (Procedure procedure : procedures) {
            procedure.body = procedure.kind() == InputKind.BLOCK ? procedure.body : shorten(procedure.body);
            if (procedure.isGap && procedure.memo != null) {
                shortcuts.put(procedure, blanksOrElse(procedure));
            }
        }
        for (int i = 0; !shortcuts.isEmpty() && i < procedures.size(); i++) {
            procedures.get(i).body = replace(procedures.get(i).body, shortcuts);
        }
        DispatchPlanner.apply(Steps.reachable(root));
    }

    /** Returns the procedures, simplified and analysed, with callees before their callers. */
    public static List<Procedure> prepare(Procedure root) {
        List<Procedure> procedures = Steps.reachable(root);
        for (Procedure procedure : procedures) {
            procedure.body = replace(procedure.body, Map.of());
        }
        FirstSetAnalysis.analyse(procedures);
        // Left recursion leaves rules behind that can only fail, and names and lazy leave rules that only call another.
        Map<Procedure, Step> trivial = new HashMap<>();
        for (Procedure procedure : procedures) {
            if (!procedure.first.nullable() && procedure.first.units().isEmpty()) {
                trivial.put(procedure, Step.FAIL);
            } else if (procedure.body instanceof Call call
                    && !procedure.nests()
                    && procedure.memo == null
                    && !procedure.isGap) {
                Step target = trivial.getOrDefault(call.procedure(), call);
                trivial.put(procedure, target);
                if (target instanceof Call named && named.procedure().reference == null) {
                    named.procedure().reference = procedure.reference;
                }
            }
        }
        for (int i = 0; !trivial.isEmpty() && i < procedures.size(); i++) {
            procedures.get(i).body = replace(procedures.get(i).body, trivial);
        }
        return Steps.reachable(root);
    }

    /** Most gaps are only blanks, which are quicker to read than to look up. */
    private static Step blanksOrElse(Procedure gap) {
        Step whole = new Call(gap);
        if (gap.first.units().get(FirstSet.END)
                || !(gap.body instanceof Sequence body && body.parts().get(0) instanceof SetRun blanks)) {
            return whole;
        }
        Step more = new OneOf(gap.first.withNullable(false).cannotStartWith().complement());
        Procedure shortcut = new Procedure(gap.place, gap.mode, false);
        shortcut.body = new Choice(List.of(Step.sequence(blanks, new Lookahead(more, true)), whole));
        shortcut.first = gap.first;
        shortcut.stepProperties = gap.stepProperties;
        return new Call(shortcut);
    }

    private static void inline(List<Procedure> procedures) {
        Map<Procedure, Integer> calls = new HashMap<>();
        for (Procedure procedure : procedures) {
            for (Procedure callee : Steps.callees(procedure.body)) {
                calls.put(callee, calls.getOrDefault(callee, 0) + 1);
            }
        }
        Map<Procedure, Step> inlined = new HashMap<>();
        for (Procedure procedure : procedures) {
            procedure.body = replace(procedure.body, inlined);
            int limit = calls.getOrDefault(procedure, 0) == 1 ? INLINED_IF_CALLED_ONCE : ALWAYS_INLINED;
            // A gap stands after every token, so only the smallest is worth copying.
            boolean small = procedure.isGap ? procedure.body instanceof SetRun : Steps.weight(procedure.body) <= limit;
            if (small && !procedure.nests() && procedure.memo == null) {
                inlined.put(procedure, procedure.body);
            }
        }
    }

    /** Simplifies a step, with other steps in place of some calls. */
    private static Step replace(Step step, Map<Procedure, Step> replacements) {
        if (step instanceof Call call) {
            return replacements.getOrDefault(call.procedure(), call);
        }
        List<Step> children = new ArrayList<>(step.children());
        for (int i = 0; i < children.size(); i++) {
            children.set(i, replace(children.get(i), replacements));
        }
        return Simplifier.simplify(step.withChildren(children));
    }

    /** Finds ways to read several elements at once, and to read none twice. */
    private static Step shorten(Step original) {
        List<Step> children = new ArrayList<>();
        for (Step child : original.children()) {
            children.add(shorten(child));
        }
        Step step = Simplifier.simplify(original.withChildren(children));
        if (step instanceof Choice choice) {
            return shortened(choice);
        } else if (step instanceof Lookahead look) {
            return new Lookahead(withoutLastGap(look.body()), look.negated());
        } else if (step instanceof Search search) {
            return new Search(skipperFor(search.body()), search.body(), search.thru());
        }
        return step instanceof Repeat loop ? withRuns(loop) : step;
    }

    private static Step shortened(Choice choice) {
        List<Step> alternatives = new ArrayList<>();
        Step gap = null;
        for (Step alternative : choice.alternatives()) {
            List<Step> parts = alternative instanceof Sequence sequence ? sequence.parts() : List.of();
            if (parts.size() < 2
                    || !(parts.get(parts.size() - 1) instanceof Gap last && (gap == null || Steps.same(gap, last)))) {
                return LeftFactoring.factor(KeywordChoices.withWordLists(choice));
            }
            gap = last;
            alternatives.add(
                    Simplifier.sequence(parts.subList(0, parts.size() - 1), ((Sequence) alternative).result()));
        }
        // Where each alternative ends with a gap, one gap after the choice will do. If a gap can fail, by a cut, later
        // alternatives start with a check for that, and would have failed too.
        Step inner = Simplifier.choice(alternatives);
        return gap == null
                ? choice
                : Simplifier.sequence(List.of(inner instanceof Choice rest ? shortened(rest) : inner, gap), 0);
    }

    /** A look-ahead has no use for the gap after its last token. */
    private static Step withoutLastGap(Step step) {
        List<Step> children = new ArrayList<>(step.children());
        if (step instanceof Gap) {
            return StepProperties.may(step, StepProperties.OBSERVABLE) ? step : Step.NONE;
        } else if (step instanceof Choice) {
            children.replaceAll(Optimiser::withoutLastGap);
        } else if (step instanceof Sequence && !children.isEmpty()) {
            children.add(withoutLastGap(children.remove(children.size() - 1)));
        }
        return Simplifier.simplify(step.withChildren(children));
    }

    /** {@code any [set | other]} spends its time in the set, so reads whole runs of it. */
    private static Step withRuns(Repeat loop) {
        boolean open = loop.bounds() == null && loop.min() <= 1 && loop.max() == Node.UNBOUNDED;
        if (!open || loop.progress() != Progress.CERTAIN) {
            return loop;
        }
        if (loop.body() instanceof Step.Scope pass && pass.hook() instanceof LoopHooks.Recorder) {
            CodePointSet members = FirstSetAnalysis.single(pass.body());
            return members.latin().isEmpty()
                    ? loop
                    : loop.withBody(pass.withBody(
                            Simplifier.choice(List.of(new SetRun(members, 1, Node.UNBOUNDED), pass.body()))));
        }
        List<Step> others = new ArrayList<>(loop.body() instanceof Choice c ? c.alternatives() : List.of(loop.body()));
        if (!others.isEmpty() && others.get(0) instanceof SetRun run && run.min() == 1 && run.max() == Node.UNBOUNDED) {
            // In the first place, a run takes what its members would take one by one.
            others.set(0, new OneOf(run.set()));
        }
        CodePointSet set = FirstSetAnalysis.single(new Choice(others));
        if (set.latin().isEmpty()) {
            return loop;
        } else if (loop.min() == 1) {
            return loop.withBody(Simplifier.choice(List.of(new SetRun(set, 1, Node.UNBOUNDED), loop.body())));
        }
        Step run = new SetRun(set, 0, Node.UNBOUNDED);
        others.removeIf(
                other -> other instanceof OneOf oneOf && oneOf.set().minus(set).equals(CodePointSet.NONE));
        return Step.sequence(run, loop.withBody(Simplifier.sequence(List.of(Simplifier.choice(others), run), -1)));
    }

    private static Step skipperFor(Step sought) {
        Step start = sought;
        while (start instanceof Step.InOrder && !start.children().isEmpty()) {
            start = start.children().get(0);
        }
        if (start == Boundary.AT_END) {
            return Boundary.TO_END;
        } else if (start instanceof Literal units
                && !Character.isLowSurrogate(units.units().charAt(0))) {
            return new Find(units.units());
        }
        KeywordPrefilter prefilter = KeywordPrefilter.of(sought);
        if (prefilter != null) {
            return new Prefilter(prefilter);
        }
        CodePointSet passedOver = start instanceof OneOf oneOf
                ? oneOf.set().complement()
                : FirstSetAnalysis.of(sought).cannotStartWith();
        return passedOver.equals(CodePointSet.NONE) ? Step.NONE : new SetRun(passedOver, 0, Node.UNBOUNDED);
    }
}
