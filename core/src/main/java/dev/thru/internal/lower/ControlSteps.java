package dev.thru.internal.lower;

import dev.thru.Var;
import dev.thru.internal.link.RuleProperties;
import dev.thru.internal.plan.Step;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.ScopeHook;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.RuleLocation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lowers break, cut, restoring and recovery to plain steps, so that neither engine has to know them. */
public final class ControlSteps {
    static final Step STOP = Step.control(FlagCheck.STOP);
    static final Step UNLESS_STOPPED = Step.check(FlagCheck.UNLESS_STOPPED);
    public static final Step UNLESS_CUT = Step.check(FlagCheck.UNLESS_CUT);

    /** One class, as every lambda costs a cold JVM a millisecond. */
    private enum FlagCheck implements EffectFunction {
        STOP,
        UNLESS_STOPPED,
        UNLESS_CUT;

        @Override
        public int apply(ParseState state, int start, int end, @Nullable Object value) {
            if (this == STOP) {
                state.stopped = true;
                return end;
            }
            return (this == UNLESS_CUT ? state.cut : state.stopped) ? -1 : end;
        }
    }

    private ControlSteps() {}

    static Step cut(Step step) {
        return new Step.Scope(step, new Cut());
    }

    static Step confiningCut(Step step) {
        return new Step.Scope(step, new ConfineCut());
    }

    /** Adds what a loop needs when its body, with these properties, may break or cut. */
    static Step aroundLoop(Step loop, int properties, boolean valued) {
        Step confined = (properties & RuleProperties.BREAKS) != 0 ? new Step.Scope(loop, new ConfineStop()) : loop;
        return (properties & RuleProperties.CUTS) != 0 ? Step.followedBy(confined, UNLESS_CUT, valued) : confined;
    }

    static Step mustChangeSomething(Step pass, RuleLocation place) {
        return new Step.Scope(pass, new MustChange(place));
    }

    static ScopeHook restore(Var<?> variable, boolean evenOnSuccess) {
        return new Restore(variable, evenOnSuccess);
    }

    /** Fails unless the match's policy is to recover here. The journal has the answer for the replay. */
    static Step recoveryGate(Node.Recover node) {
        return new Step.Effect(
                Step.NONE,
                EffectKind.FILTER,
                false,
                (state, start, end, value) -> state.recovery == null
                        ? end
                        : state.recovery.resumeAt(state, node.site(), node.automatic(), end));
    }

    static Step recovered(Step resume, boolean mustAdvance) {
        return new Step.Effect(
                resume,
                EffectKind.CONTROL,
                false,
                (state, start, end, value) -> mustAdvance && end <= start ? -1 : state.recovered(start, end));
    }

    private record Cut() implements ScopeHook {
        @Override
        public @Nullable Object enter(ParseState state, int start) {
            return null;
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            state.cut |= end < 0;
        }

        @Override
        public boolean failsCleanly() {
            return false;
        }
    }

    private record ConfineCut() implements ScopeHook {
        @Override
        public Object enter(ParseState state, int start) {
            boolean outer = state.cut;
            state.cut = false;
            return outer;
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            state.cut = Boolean.TRUE.equals(saved);
        }

        @Override
        public boolean matchesEmptyCleanly() {
            return true;
        }
    }

    private record ConfineStop() implements ScopeHook {
        @Override
        public Object enter(ParseState state, int start) {
            boolean outer = state.stopped;
            state.stopped = false;
            return outer;
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            state.stopped = Boolean.TRUE.equals(saved);
        }

        @Override
        public boolean matchesEmptyCleanly() {
            return true;
        }
    }

    private record MustChange(RuleLocation place) implements ScopeHook {
        @Override
        public boolean isReplayed() {
            return false;
        }

        @Override
        public Object enter(ParseState state, int start) {
            return state.changes();
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            if (end == start && !state.stopped && Objects.equals(saved, state.changes())) {
                throw place.error(
                        "a pass of while changed nothing at " + state.input.locate(start) + ", so it would never end");
            }
        }
    }

    private record Restore(Var<?> variable, boolean evenOnSuccess) implements ScopeHook {
        @Override
        public boolean isReplayed() {
            return false;
        }

        @Override
        public @Nullable Object enter(ParseState state, int start) {
            return state.variables().get(variable);
        }

        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            if (end < 0 || evenOnSuccess) {
                state.variables().put(variable, saved);
            }
        }
    }
}
