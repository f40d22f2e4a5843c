package dev.thru.internal.run;

import dev.thru.internal.plan.Step;
import dev.thru.internal.tree.Counter;
import dev.thru.internal.tree.Node;
import org.jspecify.annotations.Nullable;

/** The counts and rules that are chosen while parsing, for both engines. */
public final class Choices {
    private Choices() {}

    /** Returns a loop's least number of passes in the high half, and its greatest in the low. */
    public static long bounds(Run run, Counter counter, int at) {
        if (run.replaying()) {
            return (long) run.playback().number() << 32 | run.playback().number();
        }
        long min = counter.min().applyAsLong(run.at(at, at));
        long max = counter.max().applyAsLong(run);
        if (min < 0 || max < min) {
            throw new IllegalArgumentException("cannot repeat " + (min == max ? min : min + " to " + max) + " times");
        }
        int least = (int) Math.min(min, Node.UNBOUNDED);
        int most = (int) Math.min(max, Node.UNBOUNDED);
        Journal journal = run.journal();
        if (journal != null) {
            journal.add(least);
            journal.add(most);
        }
        return (long) least << 32 | most;
    }

    static Program rule(Run run, Step.Dynamic step, int start, int end, @Nullable Object value) {
        if (step.chooser().isSideEffect()) {
            run.sideEffect();
        }
        Programs chosen = run.replaying()
                ? (Programs) run.playback().object()
                : step.chooser().choose(run.at(start, end), value);
        Journal journal = run.journal();
        if (journal != null) {
            journal.add(chosen);
        }
        Program program = chosen.program(step.mode());
        return run.observerIfAny() == null ? program : program.observed();
    }

    /** Chooses a rule and matches it, as {@link Interpreter#match} would, for compiled code. */
    public static @Nullable Object matchRule(
            Run run, Step.Dynamic step, int start, int end, @Nullable Object value, int depth) {
        return rule(run, step, start, end, value).matchNested(run, end, depth);
    }
}
