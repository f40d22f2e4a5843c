package dev.thru.internal.compile;

import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.StepProperties;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Picks the parts of a large procedure that get methods of their own, since the JIT leaves large methods alone. */
final class MethodSplitter {
    private static final int CALL = 25;

    private final Set<Step> split = Collections.newSetFromMap(new IdentityHashMap<>());
    private final int limit;
    private final int height;

    /**
     * @param slow whether the method reads through the buffer only because it may edit, so that its other loops move out
     * @param limit in rough bytes of code
     */
    MethodSplitter(Step body, boolean slow, int limit) {
        this.limit = limit;
        if (slow) {
            splitOffLoops(body);
        }
        size(body);
        height = height(body);
    }

    boolean isSplitOff(Step step) {
        return split.contains(step);
    }

    /** Returns about how many locals the method needs. */
    int locals() {
        return BytecodeBuilder.DEPTH + 3 * height;
    }

    private void splitOffLoops(Step step) {
        for (Step child : step.children()) {
            if (StepProperties.may(child, StepProperties.EDITS)) {
                splitOffLoops(child);
            } else if (!(child instanceof Step.Call) && StepProperties.may(child, StepProperties.LOOPS)) {
                split.add(child);
            }
        }
    }

    private int size(Step step) {
        if (split.contains(step)) {
            return CALL;
        }
        List<Step> children = step.children();
        int[] sizes = new int[children.size()];
        int total = ownSize(step);
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = size(children.get(i));
            total += sizes[i];
        }
        while (total > limit) {
            int largest = 0;
            for (int i = 0; i < sizes.length; i++) {
                largest = sizes[i] > sizes[largest] ? i : largest;
            }
            if (sizes.length == 0 || sizes[largest] <= CALL) {
                break;
            }
            split.add(children.get(largest));
            total -= sizes[largest] - CALL;
            sizes[largest] = CALL;
        }
        return total;
    }

    private static int ownSize(Step step) {
        if (step instanceof Step.Literal units) {
            return 10 + 12 * Math.min(units.units().length(), TerminalEmitter.LONGEST_UNROLLED);
        } else if (step instanceof Step.Switch choice) {
            return 20
                    + TerminalEmitter.LARGEST_SWITCH
                    + 30 * choice.alternatives().size();
        } else if (step instanceof Step.Select || step instanceof Step.Rounds) {
            return 100 + 16 * step.children().size();
        } else if (step instanceof Step.Gap || step instanceof Step.Grow || step instanceof Step.WithSpan) {
            return 2 * CALL;
        }
        return step instanceof Step.SetRun
                ? 110
                : step instanceof Step.Into ? 100 : step instanceof Step.Sequence ? 0 : CALL;
    }

    private int height(Step step) {
        int below = 0;
        for (Step child : step.children()) {
            below = Math.max(below, isSplitOff(child) ? 1 : height(child));
        }
        return below + 1;
    }
}
