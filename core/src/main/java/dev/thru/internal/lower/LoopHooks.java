package dev.thru.internal.lower;

import dev.thru.internal.plan.Mode;
import dev.thru.internal.plan.Step;
import dev.thru.internal.state.LoopCheckpoints;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.ScopeHook;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets a loop leave {@link LoopCheckpoints} and jump between them. */
public final class LoopHooks {
    /** What the long loops of a plan do. */
    public enum Use {
        NONE,
        RECORD,
        /** For a dry run, which records in one match and jumps in those that try repairs. */
        RECORD_OR_JUMP,
        /** For an observed replay. */
        JUMP_TOWARDS_ERROR
    }

    /** A loop as it is known in every plan of its grammar. */
    private record Site(Node.Repeat loop, Mode mode) {
        @Override
        @SuppressWarnings("ReferenceEquality") // Nodes are compared by identity.
        public boolean equals(@Nullable Object other) {
            return other instanceof Site that && loop == that.loop && mode.equals(that.mode);
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(loop);
        }
    }

    /** Stands around each pass. */
    public record Recorder(Object site) implements ScopeHook {
        @Override
        public @Nullable Object enter(ParseState state, int start) {
            if (state.checkpoints != null && state.input.parent() == null) {
                state.checkpoints.enterPass(state, site, start);
            }
            return null;
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            if (state.checkpoints != null && state.input.parent() == null) {
                state.checkpoints.exitPass(state, start, end);
            }
        }

        @Override
        public boolean matchesEmptyCleanly() {
            return true;
        }
    }

    private LoopHooks() {}

    static Step around(Step pass, Node.Repeat loop, Mode mode, Use use) {
        boolean open = loop.max() == Node.UNBOUNDED && loop.min() <= 1 && loop.bounds() == null && !loop.untilFailure();
        if (use == Use.NONE || !open || GapSteps.setOf(loop) != null || (use == Use.RECORD_OR_JUMP && mode.valued())) {
            return pass;
        }
        Site site = new Site(loop, mode);
        if (use == Use.JUMP_TOWARDS_ERROR) {
            Step jump = Step.control((state, start, end, value) ->
                    state.checkpoints == null || state.input.parent() != null || state.stopped
                            ? -1
                            : state.checkpoints.jumpTowardsError(state, site, end, state.jumpLimit));
            return new Step.Choice(List.of(jump, pass));
        }
        Step recorded = new Step.Scope(pass, new Recorder(site));
        return use == Use.RECORD
                ? recorded
                : new Step.Effect(
                        recorded,
                        EffectKind.CHECK,
                        false,
                        (state, start, end, value) -> end >= state.jumpLimit
                                        || state.checkpoints == null
                                        || state.input.parent() != null
                                        || state.stopped
                                ? end
                                : Math.max(end, state.checkpoints.jump(state, site, end, state.jumpLimit)));
    }
}
