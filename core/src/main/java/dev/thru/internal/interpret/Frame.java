package dev.thru.internal.interpret;

import dev.thru.internal.plan.Step;
import org.jspecify.annotations.Nullable;

/** A step that is waiting for a child, on the interpreter's stack. */
final class Frame {
    Step step = Step.NONE;
    int start;
    int index;
    int min;
    int max;
    int removals;
    int tokenEnd;
    long stamp;
    long steps;
    long candidates;

    @Nullable
    Object saved;

    Frame copy() {
        Frame copy = new Frame();
        copy.step = step;
        copy.start = start;
        copy.index = index;
        copy.min = min;
        copy.max = max;
        copy.removals = removals;
        copy.tokenEnd = tokenEnd;
        copy.stamp = stamp;
        copy.steps = steps;
        copy.candidates = candidates;
        copy.saved = saved;
        return copy;
    }
}
