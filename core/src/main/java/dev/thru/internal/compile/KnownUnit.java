package dev.thru.internal.compile;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.plan.FirstSet;
import java.util.BitSet;

/** The next unit, when a switch has already read it: the local that holds it, and the cases that it can be in. */
record KnownUnit(int local, BitSet cases) {
    boolean mayBeEnd() {
        return cases.get(FirstSet.END);
    }

    boolean isSurelyIn(CodePointSet set) {
        BitSet others = (BitSet) cases.clone();
        others.andNot(set.latin());
        return others.isEmpty();
    }
}
