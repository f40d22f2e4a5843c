package dev.thru.internal.match;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.InputKind;
import dev.thru.internal.link.RuleProperties;
import dev.thru.internal.lower.Lowering;
import dev.thru.internal.optimise.MemoPlanner;
import dev.thru.internal.optimise.Optimiser;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.Mode;
import dev.thru.internal.plan.Procedure;
import dev.thru.internal.state.ParseObserver;
import dev.thru.internal.tree.RuleDefinition;
import dev.thru.internal.tree.RuleLocation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A grammar lowered for one mode. */
public final class Plan {
    private final RuleDefinition start;
    private final Mode mode;
    private final Map<RuleDefinition, Map<Mode, Procedure>> procedures = new HashMap<>();
    private final Procedure root;

    private Plan(RuleDefinition start, Mode mode, @Nullable Plan observed) {
        this.start = start;
        this.mode = mode;
        root = Lowering.lower(start, mode, observed != null, procedures);
        if (observed != null) {
            observed.procedures.forEach((definition, byMode) -> byMode.forEach((key, plain) ->
                    requireNonNull(requireNonNull(procedures.get(definition)).get(key)).memo = plain.memo));
        }
    }

    public static Plan optimised(RuleDefinition start, Mode mode) {
        Plan plan = new Plan(
                start,
                RuleProperties.may(start.body, RuleProperties.NEEDS_TOKEN_END) ? mode.trackingTokens() : mode,
                null);
        Optimiser.optimise(plan.root);
        return plan;
    }

    /** Returns the rules whose side effects keep the engine from sparing them exponential work on this kind of input. */
    public static List<RuleLocation> rereadWithSideEffects(RuleDefinition start, InputKind kind) {
        Procedure root = new Plan(start, Mode.start(kind, true).inside(kind), null).root;
        return MemoPlanner.rereadWithSideEffects(Optimiser.prepare(root));
    }

    /**
     * Returns this plan as it was written, telling the match's {@link ParseObserver} what it tries. It reaches the same side
     * effects and the same memo points, so it can replay this one's journal.
     */
    public Plan observed() {
        return new Plan(start, mode, this);
    }

    public Procedure root() {
        return root;
    }

    public FirstSet first() {
        return root.first;
    }
}
