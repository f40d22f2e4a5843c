package dev.thru.internal.lower;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.InputKind;
import dev.thru.internal.plan.Procedure;
import dev.thru.internal.plan.Step;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import java.util.Collections;

/** Lowers a field of a given size. The engines enter it as they do a nested series, through a buffer that ends early. */
final class WindowSteps {
    /** A window has the indexes of the input around it, and the engines enter any series at 0. */
    static final Step TO_START = Step.control((state, start, end, value) -> state.input.indexInParent());

    private static final EffectFunction NOTE_START = (state, start, end, value) -> {
        state.windowEdge = end;
        return end;
    };

    /** By moving there, it gets the end into the journal. */
    private static final EffectFunction TO_END = (state, start, end, value) -> {
        long length = ((Number) requireNonNull(value)).longValue();
        boolean fits = length == 0
                || (length > 0 && length < Integer.MAX_VALUE - end && state.input.has((int) (end + length - 1)));
        return fits ? (int) (end + length) : -1;
    };

    private static final EffectFunction SWAP_EDGES = (state, start, end, value) -> {
        int other = state.windowEdge;
        state.windowEdge = end;
        return other;
    };

    private WindowSteps() {}

    static Step field(Step length, Procedure content, boolean observed, boolean valued) {
        Step opened = new Step.Effect(length, EffectKind.CONTROL, false, NOTE_START);
        Step measured = new Step.Effect(
                observed ? ObserverHooks.accepting(opened) : opened, EffectKind.COMPARISON, true, TO_END);
        Step window = new Step.Into(Collections.nCopies(InputKind.values().length, content));
        return Step.then(
                new Step.Effect(
                        observed ? ObserverHooks.fieldLength(measured) : measured,
                        EffectKind.CONTROL,
                        false,
                        SWAP_EDGES),
                new Step.Effect(window, EffectKind.CONTROL, false, (state, start, end, value) -> state.windowEdge),
                valued);
    }
}
