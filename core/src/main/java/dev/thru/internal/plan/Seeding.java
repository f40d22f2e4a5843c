package dev.thru.internal.plan;

import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Compute;
import dev.thru.internal.plan.Step.Edge;
import dev.thru.internal.plan.Step.Effect;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Scope;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.run.Run;
import dev.thru.internal.tree.Bracket;
import dev.thru.internal.tree.Definition;
import dev.thru.internal.tree.Extractor;
import dev.thru.internal.tree.Facts;
import dev.thru.internal.tree.Operation;
import dev.thru.internal.tree.Role;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the seeds of left recursion. An anchored round is entered at the seed's end, so that its alternatives are told
 * apart by what follows the seed. Any other is entered at the seed's start, and looks the seed up.
 */
final class Seeding {
    private static final Extractor ANCHORED_VALUE = (run, start, end) -> run.seed().value;

    private static final Operation ADVANCED = (run, start, end, value) -> end > start ? end : -1;

    private Seeding() {}

    static Step anchoredSeed(boolean valued) {
        return valued ? new Step.Compute(Edge.SEED_END, ANCHORED_VALUE) : Edge.SEED_END;
    }

    /** Takes each step that starts with the seed, and may ask where that is, back there for a moment. */
    static Step anchored(Step step) {
        if (!startsWithSeed(step) || (step instanceof Compute seed && seed.body() == Edge.SEED_END)) {
            return step;
        }
        List<Step> children = new ArrayList<>(Steps.children(step));
        if (children.isEmpty() || step instanceof Sequence || step instanceof Choice || step instanceof Repeat) {
            return Steps.map(step, Seeding::anchored);
        }
        children.set(0, new Sequence(List.of(Edge.SEED_END, anchored(children.get(0))), 1));
        return new Sequence(List.of(Edge.SEED_START, Steps.with(step, children)), 1);
    }

    /** A round that does not get past the seed's end has failed. */
    static Step longerThanSeed(Step round) {
        return new Effect(round, Role.CHECK, false, ADVANCED);
    }

    private static boolean startsWithSeed(Step step) {
        boolean starts =
                step == Edge.SEED_END || (step instanceof Call call && (call.procedure().facts & Facts.SEEDED) != 0);
        for (Step child : Steps.children(step)) {
            starts = starts || startsWithSeed(child);
        }
        return starts;
    }

    static Step lookUp(Definition head, Step otherwise, boolean valued) {
        Step recall = Step.control((run, start, end, value) -> run.seeds().recall(head, start));
        Step unlessRecalled =
                Step.control((run, start, end, value) -> run.seeds().recalled() ? -1 : end);
        return new Choice(List.of(
                valued ? new Compute(recall, (run, start, end) -> run.seeds().recalledValue()) : recall,
                Step.then(unlessRecalled, otherwise, valued)));
    }

    static Step grow(Definition head, Step base, Step rounds, boolean valued) {
        Step grown = Step.sequence(keptIfLonger(base, valued), rounds);
        return new Scope(
                valued ? new Compute(grown, (run, start, end) -> run.seeds().newestValue()) : grown, new Sow(head));
    }

    /** Returns one attempt to extend the newest seed. */
    static Step round(Step step, boolean valued) {
        Step rewind = Step.control((run, start, end, value) -> run.seeds().rewind());
        return Step.sequence(rewind, keptIfLonger(step, valued));
    }

    private static Step keptIfLonger(Step step, boolean valued) {
        return new Effect(
                step,
                Role.CONTROL,
                valued,
                (run, start, end, value) -> run.seeds().extend(end, value));
    }

    private record Sow(Definition head) implements Bracket {
        @Override
        public @Nullable Object enter(Run run, int start) {
            run.seeds().push(head, start);
            return null;
        }

        @Override
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            run.seeds().pop();
        }
    }
}
