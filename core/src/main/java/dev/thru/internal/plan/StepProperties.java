package dev.thru.internal.plan;

import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Compute;
import dev.thru.internal.plan.Step.Dynamic;
import dev.thru.internal.plan.Step.Effect;
import dev.thru.internal.plan.Step.Fold;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Grow;
import dev.thru.internal.plan.Step.Into;
import dev.thru.internal.plan.Step.KeywordSet;
import dev.thru.internal.plan.Step.Literal;
import dev.thru.internal.plan.Step.OneOf;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Scope;
import dev.thru.internal.plan.Step.Search;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Step.SetRun;
import dev.thru.internal.tree.EffectKind;
import dev.thru.internal.tree.Node;

/** Static analysis of a plan: a bit set of what each step may do. In doubt, a bit is set. */
public final class StepProperties {
    /** The input may be another after it, even if it fails, so that what was read before is void. */
    public static final int EDITS = 1;

    /** It may move the end of the last token. */
    public static final int ENDS_TOKENS = 1 << 1;

    /** It may read a stretch of any length, gaps aside. */
    public static final int LOOPS = 1 << 2;

    /** It may do what must happen each time it is reached. */
    public static final int SIDE_EFFECTS = 1 << 3;

    /** It may leave some trace, if only in the journal or a variable, and so cannot just be left out. */
    public static final int OBSERVABLE = 1 << 4;

    /** It calls a procedure that is no gap. */
    public static final int CALLS = 1 << 5;

    /** It may run a rule that is chosen while parsing. */
    public static final int CHOOSES = 1 << 6;

    private StepProperties() {}

    public static boolean may(Step step, int properties) {
        return (of(step) & properties) != 0;
    }

    public static int of(Step step) {
        if (step instanceof Literal || step instanceof OneOf) return 0;
        if (step instanceof Call s) return s.procedure().stepProperties | CALLS;
        int properties = own(step);
        for (Step child : step.children()) {
            properties |= of(child);
        }
        return step instanceof Gap ? properties & ~(LOOPS | CALLS) : properties;
    }

    public static boolean isOwnSideEffect(Step step) {
        return !(step instanceof Grow || step instanceof Into) && (own(step) & SIDE_EFFECTS) != 0;
    }

    public static boolean isItselfObservable(Step step) {
        return !(step instanceof Grow) && (own(step) & OBSERVABLE) != 0;
    }

    private static int own(Step step) {
        if (step instanceof Sequence || step instanceof Choice) return 0;
        if (step instanceof Gap s) return s.endsToken() ? ENDS_TOKENS : 0;
        if (step instanceof SetRun s) return s.max() == Node.UNBOUNDED ? LOOPS : 0;
        if (step instanceof Repeat s) return LOOPS | (s.bounds() == null ? 0 : OBSERVABLE);
        if (step instanceof Fold s) return own(s.loop());
        if (step instanceof Search || step instanceof KeywordSet) return LOOPS;
        if (step instanceof Grow s) return LOOPS | CALLS | s.rounds().stepProperties;
        if (step instanceof Effect s) return of(s.kind());
        if (step instanceof Compute s) return s.extractor().runsUserCode() ? OBSERVABLE : 0;
        if (step instanceof Scope s) return OBSERVABLE | (s.hook().isSideEffect() ? SIDE_EFFECTS : 0);
        if (step instanceof Dynamic s)
            return CHOOSES
                    | EDITS
                    | ENDS_TOKENS
                    | LOOPS
                    | OBSERVABLE
                    | (s.chooser().isSideEffect() ? SIDE_EFFECTS : 0);
        if (step instanceof Into s) {
            int properties = 0;
            for (Procedure procedure : s.byKind()) {
                properties |= procedure.stepProperties | CALLS;
            }
            return properties;
        }
        boolean onlyReads = step instanceof Literal
                || step instanceof OneOf
                || step instanceof Step.Test
                || step instanceof Step.Boundary
                || step instanceof Step.Find
                || step instanceof Step.Prefilter;
        boolean onlyCombines = step instanceof Step.InOrder
                || step instanceof Step.Alternatives
                || step instanceof Step.Rounds
                || step instanceof Step.Lookahead
                || step instanceof Call;
        if (onlyReads || onlyCombines) return 0;
        throw Steps.unhandled(step);
    }

    private static int of(EffectKind kind) {
        return (kind == EffectKind.CHECK ? 0 : OBSERVABLE)
                | (kind.isSideEffect() ? SIDE_EFFECTS : 0)
                | (kind == EffectKind.EDIT ? EDITS | ENDS_TOKENS : 0)
                | (kind.isBookkeeping() ? ENDS_TOKENS : 0);
    }
}
