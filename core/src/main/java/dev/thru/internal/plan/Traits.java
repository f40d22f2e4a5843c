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
import dev.thru.internal.plan.Step.OneOf;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Scope;
import dev.thru.internal.plan.Step.Search;
import dev.thru.internal.plan.Step.Sequence;
import dev.thru.internal.plan.Step.Span;
import dev.thru.internal.plan.Step.Units;
import dev.thru.internal.plan.Step.Words;
import dev.thru.internal.tree.Extractor;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Role;

/** What a step of a plan may do, as bits. */
public final class Traits {
    /** The input may be another after it, even if it fails, so that what was read before is void. */
    public static final int EDITS = 1;

    /** It may move the end of the last token. */
    public static final int ENDS_TOKENS = 1 << 1;

    /** It may read a stretch of any length, gaps aside. */
    public static final int LOOPS = 1 << 2;

    /** It may do what must happen each time it is reached. */
    static final int SIDE_EFFECTS = 1 << 3;

    /** It may leave some trace, if only in the journal or a variable, and so cannot just be left out. */
    static final int TRACES = 1 << 4;

    /** It calls a procedure that is no gap. */
    static final int CALLS = 1 << 5;

    /** It may run a rule that is chosen while parsing. */
    static final int CHOOSES = 1 << 6;

    private Traits() {}

    public static boolean may(Step step, int traits) {
        return (of(step) & traits) != 0;
    }

    static int of(Step step) {
        if (step instanceof Units || step instanceof OneOf) return 0;
        if (step instanceof Call s) return s.procedure().traits | CALLS;
        int traits = own(step);
        for (Step child : Steps.children(step)) {
            traits |= of(child);
        }
        return step instanceof Gap ? traits & ~(LOOPS | CALLS) : traits;
    }

    static boolean isOwnSideEffect(Step step) {
        return !(step instanceof Grow || step instanceof Into) && (own(step) & SIDE_EFFECTS) != 0;
    }

    static boolean leavesOwnTrace(Step step) {
        return !(step instanceof Grow) && (own(step) & TRACES) != 0;
    }

    private static int own(Step step) {
        if (step instanceof Sequence || step instanceof Choice) return 0;
        if (step instanceof Gap s) return s.endsToken() ? ENDS_TOKENS : 0;
        if (step instanceof Span s) return s.max() == Node.UNBOUNDED ? LOOPS : 0;
        if (step instanceof Repeat s) return LOOPS | (s.counter() == null ? 0 : TRACES);
        if (step instanceof Fold s) return own(s.loop());
        if (step instanceof Search || step instanceof Words) return LOOPS;
        if (step instanceof Grow s) return LOOPS | CALLS | s.rounds().traits;
        if (step instanceof Effect s) return of(s.role());
        if (step instanceof Compute s) return runsUserCode(s.extractor()) ? TRACES : 0;
        if (step instanceof Scope s) return TRACES | (s.bracket().isSideEffect() ? SIDE_EFFECTS : 0);
        if (step instanceof Dynamic s)
            return CHOOSES | EDITS | ENDS_TOKENS | LOOPS | TRACES | (s.chooser().isSideEffect() ? SIDE_EFFECTS : 0);
        int traits = 0;
        if (step instanceof Into s) {
            for (Procedure procedure : s.byKind()) {
                traits |= procedure.traits | CALLS;
            }
        }
        return traits;
    }

    private static boolean runsUserCode(Extractor extractor) {
        return extractor instanceof Extractor.Computed || extractor instanceof Gaps.TrimmedExtractor;
    }

    private static int of(Role role) {
        return (role == Role.CHECK ? 0 : TRACES)
                | (role.isSideEffect() ? SIDE_EFFECTS : 0)
                | (role == Role.EDIT ? EDITS | ENDS_TOKENS : 0)
                | (role.isBookkeeping() ? ENDS_TOKENS : 0);
    }
}
