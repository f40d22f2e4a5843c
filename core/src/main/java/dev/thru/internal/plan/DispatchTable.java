package dev.thru.internal.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** For each case of a {@link FirstSet}, the alternatives of a switch that can match there. */
public final class DispatchTable {
    private final int[] firstToTry = new int[FirstSet.CASES];
    private final int[] nextToTry;
    private final BitSet[] reachedIn;

    public DispatchTable(List<BitSet> candidates) {
        int count = candidates.size();
        nextToTry = new int[count];
        reachedIn = new BitSet[count];
        Arrays.fill(firstToTry, -1);
        Arrays.fill(nextToTry, -1);
        for (int i = 0; i < count; i++) {
            reachedIn[i] = new BitSet();
        }
        for (int i = 0; i < count; i++) {
            BitSet cases = candidates.get(i);
            for (int c = cases.nextSetBit(0); c >= 0; c = cases.nextSetBit(c + 1)) {
                if (firstToTry[c] < 0) {
                    firstToTry[c] = i;
                    reachedIn[i].set(c);
                }
            }
            for (int later = i + 1; later < count && nextToTry[i] < 0; later++) {
                if (candidates.get(later).intersects(reachedIn[i])) {
                    nextToTry[i] = later;
                    reachedIn[later].or(reachedIn[i]);
                }
            }
        }
    }

    /** Returns the index of an alternative, or -1 if none can match. */
    public int first(int unitCase) {
        return firstToTry[unitCase];
    }

    /** Returns the alternative to try when this one fails, or -1. */
    public int after(int alternative) {
        return nextToTry[alternative];
    }

    /** Returns the cases in which an alternative may be tried. */
    public BitSet reachedIn(int alternative) {
        return (BitSet) reachedIn[alternative].clone();
    }
}
