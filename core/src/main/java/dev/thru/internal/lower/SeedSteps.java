package dev.thru.internal.lower;

import dev.thru.internal.link.RuleProperties;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Boundary;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Compute;
import dev.thru.internal.plan.Step.Effect;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Scope;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Steps;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.ScopeHook;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.RuleDefinition;
import dev.thru.internal.tree.ValueExtractor;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the seeds of left recursion. An anchored round is entered at the seed's end, so that its alternatives are told
 * apart by what follows the seed. Any other is entered at the seed's start, and looks the seed up.
 */
public final class SeedSteps {
    private static final ValueExtractor ANCHORED_VALUE = (state, start, end) -> state.seed().value;

    private static final EffectFunction ADVANCED = (state, start, end, value) -> end > start ? end : -1;

    private SeedSteps() {}

    public static Step anchoredSeed(boolean valued) {
        return valued ? new Step.Compute(Boundary.SEED_END, ANCHORED_VALUE) : Boundary.SEED_END;
    }

    /** Takes each step that starts with the seed, and may ask where that is, back there for a moment. */
    static Step anchored(Step step) {
        if (!startsWithSeed(step) || (step instanceof Compute seed && seed.body() == Boundary.SEED_END)) {
            return step;
        }
        List<Step> children = new ArrayList<>(step.children());
        if (children.isEmpty() || step instanceof Sequence || step instanceof Choice || step instanceof Repeat) {
            return Steps.map(step, SeedSteps::anchored);
        }
        children.set(0, new Sequence(List.of(Boundary.SEED_END, anchored(children.get(0))), 1));
        return new Sequence(List.of(Boundary.SEED_START, step.withChildren(children)), 1);
    }

    /** A round that does not get past the seed's end has failed. */
    static Step longerThanSeed(Step round) {
        return new Effect(round, EffectKind.CHECK, false, ADVANCED);
    }

    private static boolean startsWithSeed(Step step) {
        boolean starts = step == Boundary.SEED_END
                || (step instanceof Call call
                        && (call.procedure().ruleProperties & RuleProperties.STARTS_WITH_SEED) != 0);
        for (Step child : step.children()) {
            starts = starts || startsWithSeed(child);
        }
        return starts;
    }

    static Step lookUp(RuleDefinition head, Step otherwise, boolean valued) {
        Step recall = Step.control((state, start, end, value) -> state.seeds().recall(head, start));
        Step unlessRecalled =
                Step.control((state, start, end, value) -> state.seeds().recalled() ? -1 : end);
        return new Choice(List.of(
                valued
                        ? new Compute(
                                recall, (state, start, end) -> state.seeds().recalledValue())
                        : recall,
                Step.then(unlessRecalled, otherwise, valued)));
    }

    static Step grow(RuleDefinition head, Step base, Step rounds, boolean valued) {
        Step grown = Step.sequence(keptIfLonger(base, valued), rounds);
        return new Scope(
                valued ? new Compute(grown, (state, start, end) -> state.seeds().newestValue()) : grown,
                new SeedScope(head));
    }

    /** Returns one attempt to extend the newest seed. */
    static Step round(Step step, boolean valued) {
        Step rewind = Step.control((state, start, end, value) -> state.seeds().rewind());
        return Step.sequence(rewind, keptIfLonger(step, valued));
    }

    private static Step keptIfLonger(Step step, boolean valued) {
        return new Effect(
                step,
                EffectKind.CONTROL,
                valued,
                (state, start, end, value) -> state.seeds().extend(end, value));
    }

    private record SeedScope(RuleDefinition head) implements ScopeHook {
        @Override
        public @Nullable Object enter(ParseState state, int start) {
            state.seeds().push(head, start);
            return null;
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            state.seeds().pop();
        }
    }
}
