package dev.thru.internal.plan;

import dev.thru.internal.input.WordLookahead;
import dev.thru.internal.state.ParseState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells which of up to 64 steps are worth trying at a position, as a bit for each.
 *
 * @param byUnit by the case of the next unit
 * @param keywords by the literals that the steps start with, where that tells more
 * @param byUnitAfterWord at a word, by the case of the unit after it, where that tells more: see {@link WordLookahead}
 */
@SuppressWarnings("ArrayRecordComponent") // The JIT trusts the components of a constant record, and none is compared.
public record AlternativeSelector(long[] byUnit, @Nullable KeywordTrie keywords, long @Nullable [] byUnitAfterWord) {
    public static AlternativeSelector byUnit(List<Step> steps) {
        List<BitSet> candidates = new ArrayList<>();
        for (Step step : steps) {
            candidates.add(FirstSetAnalysis.of(step).candidates());
        }
        return new AlternativeSelector(masks(candidates, FirstSet.CASES), null, null);
    }

    /** Turns the cases of each step into the steps of each case. */
    public static long[] masks(List<BitSet> cases, int count) {
        long[] masks = new long[count];
        for (int i = 0; i < cases.size(); i++) {
            BitSet ofStep = cases.get(i);
            for (int c = ofStep.nextSetBit(0); c >= 0; c = ofStep.nextSetBit(c + 1)) {
                masks[c] |= 1L << i;
            }
        }
        return masks;
    }

    /** {@code unitCase} is the case of {@link FirstSet} at the position. */
    public long candidates(ParseState state, int position, int unitCase) {
        long candidates = byUnit[unitCase];
        if (byUnitAfterWord != null && Long.bitCount(candidates) > 1 && WordLookahead.isWordUnit(unitCase)) {
            candidates &= byUnitAfterWord[state.unitAfterWord(position)];
        }
        if (keywords != null && Long.bitCount(candidates) > 1 && (candidates & keywords.keyedSteps()) != 0) {
            candidates &= keywords.steps(state.input, position);
        }
        return candidates;
    }
}
