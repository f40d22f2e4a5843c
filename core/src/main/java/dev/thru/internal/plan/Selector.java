package dev.thru.internal.plan;

import dev.thru.internal.input.Tape;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Tells which of a list of steps are worth trying at a position. */
public sealed interface Selector permits KeywordTrie, Selector.ByUnit {
    /** What {@link #next} returns when there is none. */
    int NONE = Integer.MAX_VALUE;

    /** Returns the index of the first such step from {@code from} on. */
    int next(Tape tape, int position, int from);

    /** Goes by the next unit. */
    record ByUnit(byte[] table) implements Selector {
        static ByUnit of(List<Step> steps) {
            byte[] table = new byte[(steps.size() + 1) * First.CASES];
            Arrays.fill(table, steps.size() * First.CASES, table.length, (byte) -1);
            for (int i = steps.size() - 1; i >= 0; i--) {
                int row = i * First.CASES;
                System.arraycopy(table, row + First.CASES, table, row, First.CASES);
                BitSet cases = FirstSets.of(steps.get(i)).candidates();
                for (int c = cases.nextSetBit(0); c >= 0; c = cases.nextSetBit(c + 1)) {
                    table[row + c] = (byte) i;
                }
            }
            return new ByUnit(table);
        }

        @Override
        public int next(Tape tape, int position, int from) {
            int index = table[from * First.CASES + First.caseAt(tape, position)];
            return index < 0 ? NONE : index;
        }
    }
}
