package dev.thru.internal.plan;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.Kind;
import dev.thru.internal.run.Observer;
import dev.thru.internal.tree.Definition;
import dev.thru.internal.tree.Facts;
import dev.thru.internal.tree.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A grammar lowered for one mode. */
public final class Plan {
    private final Definition start;
    private final Mode mode;
    private final Map<Definition, Map<Mode, Procedure>> procedures = new HashMap<>();
    private final Procedure root;

    private Plan(Definition start, Mode mode, @Nullable Plan observed) {
        this.start = start;
        this.mode = mode;
        root = Lowering.lower(start, mode, observed != null, procedures);
        if (observed != null) {
            observed.procedures.forEach((definition, byMode) -> byMode.forEach((key, plain) ->
                    requireNonNull(requireNonNull(procedures.get(definition)).get(key)).memo = plain.memo));
        }
    }

    public static Plan optimised(Definition start, Mode mode) {
        Plan plan = new Plan(start, Facts.may(start.body(), Facts.TRIMS) ? mode.trackingTokens() : mode, null);
        Optimiser.optimise(plan.root);
        return plan;
    }

    /** Returns the rules whose side effects keep the engine from sparing them exponential work on this kind of input. */
    public static List<Place> rereadWithSideEffects(Definition start, Kind kind) {
        Procedure root = new Plan(start, Mode.start(kind, true).inside(kind), null).root;
        return MemoPlanner.rereadWithSideEffects(Optimiser.prepare(root));
    }

    /**
     * Returns this plan as it was written, telling the run's {@link Observer} what it tries. It reaches the same side
     * effects and the same memo points, so it can replay this one's journal.
     */
    public Plan observed() {
        return new Plan(start, mode, this);
    }

    public Procedure root() {
        return root;
    }

    public First first() {
        return root.first;
    }
}
