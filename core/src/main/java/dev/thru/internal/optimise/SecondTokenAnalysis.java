package dev.thru.internal.optimise;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.WordLookahead;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.FirstSetAnalysis;
import dev.thru.internal.plan.Procedure;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Boundary;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.plan.Step.Fold;
import dev.thru.internal.plan.Step.Gap;
import dev.thru.internal.plan.Step.Grow;
import dev.thru.internal.plan.Step.KeywordSet;
import dev.thru.internal.plan.Step.Literal;
import dev.thru.internal.plan.Step.Lookahead;
import dev.thru.internal.plan.Step.OneOf;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Rounds;
import dev.thru.internal.plan.Step.Scope;
import dev.thru.internal.plan.Step.SetRun;
import dev.thru.internal.plan.StepProperties;
import dev.thru.internal.tree.Node;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Looks one token further ahead than {@link FirstSet}. Most alternatives of a language can start with a name, and are told
 * apart by what follows it. So for input that starts with a word and then perhaps blanks, this works out the units after
 * those at which a step may match, or do anything that can be seen.
 */
final class SecondTokenAnalysis {
    private static final BitSet WORD = WordLookahead.WORD.latin();
    private static final BitSet BLANKS = WordLookahead.BLANKS.latin();

    // Where a step may be, as bits. Once it has taken the unit after the blanks, it is followed no further.
    private static final int AT_START = 1;
    private static final int IN_WORD_OR_AT_ITS_END = 2;
    private static final int AFTER_WORD = 4;
    private static final int PLACES = 3;

    private final Map<Procedure, Summary[]> summaries = new HashMap<>();

    /** What a procedure does from one place: where it may end, and the units that it may take. */
    private static final class Summary {
        final BitSet taken = new BitSet();
        int ends;
    }

    SecondTokenAnalysis(List<Procedure> procedures) {
        for (Procedure procedure : procedures) {
            summaries.put(procedure, new Summary[] {new Summary(), new Summary(), new Summary()});
        }
        for (int before = -1, size = 0; size > before; ) {
            before = size;
            size = 0;
            for (Procedure procedure : procedures) {
                for (int place = 0; place < PLACES; place++) {
                    Summary summary = requireNonNull(summaries.get(procedure))[place];
                    summary.ends |= follow(procedure.body, 1 << place, summary.taken);
                    size += Integer.bitCount(summary.ends) + summary.taken.cardinality();
                }
            }
        }
    }

    static boolean startsWords(BitSet cases) {
        return cases.intersects(WORD);
    }

    /** Returns the cases of the unit after a word in which the step is worth trying. */
    BitSet of(Step step) {
        BitSet taken = new BitSet();
        anything(follow(step, AT_START, taken), taken);
        taken.set(WordLookahead.UNKNOWN);
        return taken;
    }

    /** Returns where the step may end, given where it may start, and adds the units that it may take. */
    private int follow(Step step, int from, BitSet taken) {
        if (from == 0 || step == Boundary.SEED_START || step == Boundary.SEED_END) return from;
        if (step instanceof Literal s) return units(s.units(), from, taken);
        if (step instanceof OneOf s) return take(FirstSet.of(s.set()).units(), from, taken);
        if (step instanceof Call s) return call(s.procedure(), from, taken);
        if (step instanceof SetRun s) return span(s, from, taken);
        if (step instanceof Lookahead s) return look(s, from, taken);
        if (step instanceof KeywordSet s) return follow(s.choice(), from, taken);
        if (step instanceof Repeat s && s.bounds() == null) return loop(List.of(s.body()), s.min() > 0, from, taken);
        if (step instanceof Rounds s) return loop(s.rounds(), false, from, taken);
        if (step instanceof Gap s) return follow(s.body(), from, taken);
        if (step == Boundary.AT_END) return 0;
        int to = 0;
        if (step instanceof Step.Alternatives) {
            for (Step alternative : step.children()) {
                to |= follow(alternative, from, taken);
            }
        } else if (step instanceof Step.InOrder
                || step instanceof Fold
                || step instanceof Grow
                || (step instanceof Scope scope && scope.hook().matchesEmptyCleanly())) {
            to = from;
            for (Step part : BoundaryCalls.partsOf(step)) {
                to = follow(part, to, taken);
            }
            to = !(step instanceof Scope) && StepProperties.isItselfObservable(step) ? anything(to, taken) : to;
        } else {
            anything(from, taken);
        }
        return to;
    }

    private static int anything(int from, BitSet taken) {
        if (from != 0) {
            taken.set(0, FirstSet.CASES);
        }
        return 0;
    }

    private static int take(BitSet cases, int from, BitSet taken) {
        int to = (from & ~AFTER_WORD) != 0 && cases.intersects(WORD) ? IN_WORD_OR_AT_ITS_END : 0;
        if ((from & ~AT_START) != 0) {
            BitSet others = (BitSet) cases.clone();
            if ((from & AFTER_WORD) == 0) {
                others.andNot(WORD);
            }
            taken.or(others);
            to |= cases.intersects(BLANKS) ? AFTER_WORD : 0;
        }
        return to;
    }

    private static int units(String units, int from, BitSet taken) {
        int to = from;
        for (int i = 0; i < units.length() && to != 0; i++) {
            int c = FirstSet.caseOf(units.charAt(i));
            if (!WORD.get(c) || (to & AFTER_WORD) != 0) {
                to = take(FirstSet.of(c).units(), to, taken);
            } else {
                to = IN_WORD_OR_AT_ITS_END;
            }
        }
        return to;
    }

    private static int span(SetRun span, int from, BitSet taken) {
        BitSet cases = FirstSet.of(span.set()).units();
        int once = take(cases, from, taken);
        int twice = take(cases, once, taken);
        int to = (span.min() == 0 ? from : 0) | once | twice | take(cases, twice, taken);
        return span.max() == Node.UNBOUNDED ? endingWordIfAllIn(span.set(), to) : to;
    }

    /** For a place at which no member of the set stands. */
    private static int endingWordIfAllIn(CodePointSet set, int places) {
        BitSet missing = (BitSet) WORD.clone();
        missing.andNot(set.latin());
        return !missing.isEmpty() ? places : (places & ~AT_START) != 0 ? AFTER_WORD : 0;
    }

    private int look(Lookahead look, int from, BitSet taken) {
        if (StepProperties.may(look.body(), StepProperties.OBSERVABLE)) {
            follow(look.body(), from, taken);
        }
        return look.negated() ? endingWordIfAllIn(FirstSetAnalysis.single(look.body()), from) : from;
    }

    private int loop(List<Step> bodies, boolean required, int from, BitSet taken) {
        int ends = 0;
        for (int tried = 0, next = from; next != 0; next = ends & ~tried) {
            tried |= next;
            for (Step body : bodies) {
                ends |= follow(body, next, taken);
            }
        }
        return required ? ends : ends | from;
    }

    private int call(Procedure procedure, int from, BitSet taken) {
        int to = 0;
        for (int place = 0; place < PLACES; place++) {
            if ((from & 1 << place) != 0) {
                Summary summary = requireNonNull(summaries.get(procedure))[place];
                taken.or(summary.taken);
                to |= summary.ends;
            }
        }
        return to;
    }
}
