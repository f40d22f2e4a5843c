package dev.thru.internal.match;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.InputKind;
import dev.thru.internal.link.RuleProperties;
import dev.thru.internal.lower.LoopHooks;
import dev.thru.internal.lower.Lowering;
import dev.thru.internal.lower.ReplayRewriter;
import dev.thru.internal.optimise.MemoPlanner;
import dev.thru.internal.optimise.Optimiser;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.Mode;
import dev.thru.internal.plan.Procedure;
import dev.thru.internal.state.Omitted;
import dev.thru.internal.tree.RuleDefinition;
import dev.thru.internal.tree.RuleLocation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A grammar lowered for one mode. */
public final class Plan {
    private final RuleDefinition start;
    private final Mode mode;
    private final Omitted omitted;
    private final Map<RuleDefinition, Map<Mode, Procedure>> procedures = new HashMap<>();
    private final Procedure root;

    private Plan(RuleDefinition start, Mode mode, Lowering.Form form) {
        this.start = start;
        this.mode = mode;
        this.omitted = form.omitted();
        root = Lowering.lower(start, mode, form, procedures);
    }

    public static Plan optimised(RuleDefinition start, Mode mode, Omitted omitted) {
        LoopHooks.Use loops = omitted == Omitted.NOTHING ? LoopHooks.Use.NONE : LoopHooks.Use.RECORD_OR_JUMP;
        Mode tracking = RuleProperties.may(start.body, RuleProperties.NEEDS_TOKEN_END) ? mode.trackingTokens() : mode;
        Plan plan = new Plan(start, tracking, new Lowering.Form(omitted, false, loops));
        Optimiser.optimise(plan.root);
        return plan;
    }

    /** Returns the rules whose side effects keep the engine from sparing them exponential work on this kind of input. */
    public static List<RuleLocation> rereadWithSideEffects(RuleDefinition start, InputKind kind) {
        Lowering.Form plain = new Lowering.Form(Omitted.NOTHING, false, LoopHooks.Use.NONE);
        Procedure root = new Plan(start, Mode.start(kind, true).inside(kind), plain).root;
        return MemoPlanner.rereadWithSideEffects(Optimiser.prepare(root));
    }

    /** Returns this plan as it was written, telling the match's observer what it tries. */
    public Plan traced() {
        return twin(true, LoopHooks.Use.NONE);
    }

    /** Returns a plan that follows this one's journal: as it was written if {@code observed}, and otherwise optimised. */
    public Plan replay(boolean observed) {
        Plan replay = twin(observed, observed ? LoopHooks.Use.JUMP_TOWARDS_ERROR : LoopHooks.Use.RECORD);
        ReplayRewriter.rewrite(replay.root);
        if (!observed) {
            Optimiser.optimise(replay.root);
        }
        return replay;
    }

    /** It reaches the same side effects and the same memo points as this one. */
    private Plan twin(boolean observed, LoopHooks.Use loops) {
        Plan twin = new Plan(start, mode, new Lowering.Form(omitted, observed, loops));
        procedures.forEach((definition, byMode) -> byMode.forEach((key, own) ->
                requireNonNull(requireNonNull(twin.procedures.get(definition)).get(key)).memo = own.memo));
        return twin;
    }

    InputKind kind() {
        return mode.kind();
    }

    Omitted omitted() {
        return omitted;
    }

    public Procedure root() {
        return root;
    }

    public FirstSet first() {
        return root.first;
    }
}
