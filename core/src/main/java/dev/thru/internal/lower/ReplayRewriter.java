package dev.thru.internal.lower;

import dev.thru.internal.plan.Procedure;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Steps;
import dev.thru.internal.state.InputEdits;
import dev.thru.internal.tree.EffectFunction;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.ValueExtractor;
import java.util.List;

/** Turns a plan into its replay, which builds no values, and reads from the journal what the user's code decided. */
public final class ReplayRewriter {
    private static final EffectFunction OUTCOME =
            (state, start, end, value) -> state.playback().outcome(end);

    private static final EffectFunction EDIT = (state, start, end, value) -> {
        InputEdits.replay(state);
        return state.playback().outcome(end);
    };

    private ReplayRewriter() {}

    public static void rewrite(Procedure root) {
        for (Procedure procedure : Steps.reachable(root)) {
            procedure.body = rewrite(procedure.body);
            procedure.valueless = true;
        }
    }

    private static Step rewrite(Step original) {
        Step step = Steps.map(original, ReplayRewriter::rewrite);
        if (step instanceof Step.Sequence || step instanceof Step.Apply) return new Step.Sequence(step.children(), -1);
        if (step instanceof Step.Compute || step instanceof Step.WithSpan)
            return step.children().get(0);
        if (step instanceof Step.Fold s) return Step.sequence(s.first(), s.loop());
        if (step instanceof Step.Scope s) return s.hook().isReplayed() ? s : s.body();
        if (step instanceof Step.Dynamic s)
            return s.withChildren(List.of(new Step.Compute(s.source(), ValueExtractor.Constant.NULL)));
        if (!(step instanceof Step.Effect effect)) return step;
        EffectKind kind = effect.kind();
        if (kind.journaled()) {
            return new Step.Effect(effect.body(), EffectKind.CONTROL, false, kind == EffectKind.EDIT ? EDIT : OUTCOME);
        }
        return kind.mayFail() ? new Step.Effect(effect.body(), kind, false, effect.operation()) : effect.body();
    }
}
