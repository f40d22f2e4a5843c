package dev.thru.internal.interpret;

import dev.thru.internal.plan.ExecutablePlan;
import dev.thru.internal.plan.PlannedRule;
import dev.thru.internal.plan.Step;
import dev.thru.internal.state.Journal;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.tree.LoopBounds;
import dev.thru.internal.tree.Node;
import org.jspecify.annotations.Nullable;

/** Evaluates loop bounds and rules that are only known while parsing, and journals them for the replay. */
public final class RuntimeChoices {
    private RuntimeChoices() {}

    /** Returns a loop's least number of passes in the high half, and its greatest in the low. */
    public static long bounds(ParseState state, LoopBounds bounds, int at) {
        if (state.replaying()) {
            return (long) state.playback().number() << 32 | state.playback().number();
        }
        long min = bounds.min().applyAsLong(state.at(at, at));
        long max = bounds.max().applyAsLong(state);
        if (min < 0 || max < min) {
            throw new IllegalArgumentException("cannot repeat " + (min == max ? min : min + " to " + max) + " times");
        }
        int least = (int) Math.min(min, Node.UNBOUNDED);
        int most = (int) Math.min(max, Node.UNBOUNDED);
        Journal journal = state.journal();
        if (journal != null) {
            journal.add(least);
            journal.add(most);
        }
        return (long) least << 32 | most;
    }

    static ExecutablePlan rule(ParseState state, Step.Dynamic step, int start, int end, @Nullable Object value) {
        if (step.chooser().isSideEffect()) {
            state.sideEffect();
        }
        Object chosen =
                state.replaying() ? state.playback().object() : step.chooser().choose(state.at(start, end), value);
        Journal journal = state.journal();
        if (journal != null) {
            journal.add(chosen);
        }
        return ((PlannedRule) chosen).program(step.mode(), state.omitted).suitedTo(state);
    }

    /** Chooses a rule and matches it, as {@link Interpreter#match} would, for compiled code. */
    public static @Nullable Object matchRule(
            ParseState state, Step.Dynamic step, int start, int end, @Nullable Object value, int depth) {
        return rule(state, step, start, end, value).matchNested(state, end, depth);
    }
}
