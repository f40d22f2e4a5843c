package dev.thru.internal.plan;

import dev.thru.internal.input.CaseFolding;
import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.value.Word;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What a step can start with. On any other unit it does nothing that can be seen: it fails, or if {@code empty}, may
 * match nothing.
 *
 * @param units never changed once made; has a bit for each unit below {@link #WIDE}, and for the two cases after it
 */
public record FirstSet(BitSet units, boolean nullable) {
    /** Stands for every unit from 256 up. */
    public static final int WIDE = CodePointSet.LATIN;

    /** Stands for the end of input. */
    public static final int END = WIDE + 1;

    public static final int CASES = END + 1;

    public static final FirstSet NOTHING = new FirstSet(new BitSet(), false);
    static final FirstSet EMPTY = new FirstSet(new BitSet(), true);
    public static final FirstSet UNKNOWN = new FirstSet(everything(), true);

    /** Returns the case that a unit, or -1 for the end, falls in. */
    public static int caseOf(int unit) {
        return unit < 0 ? END : Math.min(unit, WIDE);
    }

    /** Returns the case that the input is in at {@code index}. */
    public static int caseAt(InputBuffer input, int index) {
        int unit = input.unit(index);
        return input.kind == InputKind.BLOCK && unit >= 0 ? caseOfValue(input.element(index)) : caseOf(unit);
    }

    /** Returns the case of a block's value. Words are spread by their length and first letter, in whatever case. */
    public static int caseOfValue(@Nullable Object value) {
        if (!(value instanceof Word word)) {
            return WIDE;
        }
        String name = word.name();
        return name.isEmpty() ? 0 : (name.length() & 7) << 5 | (CaseFolding.fold(name.codePointAt(0)) & 31);
    }

    public static FirstSet of(int unitCase) {
        BitSet units = new BitSet();
        units.set(unitCase);
        return new FirstSet(units, false);
    }

    public static FirstSet of(CodePointSet set) {
        BitSet units = set.latin();
        units.set(WIDE, !set.hasNoWide());
        return new FirstSet(units, false);
    }

    /** Whether the step is worth trying in this case. */
    public boolean admits(int unitCase) {
        return nullable || units.get(unitCase);
    }

    FirstSet or(FirstSet other) {
        if (other.units.isEmpty() || units.isEmpty()) {
            return new FirstSet(units.isEmpty() ? other.units : units, nullable || other.nullable);
        }
        BitSet both = (BitSet) units.clone();
        both.or(other.units);
        return new FirstSet(both, nullable || other.nullable);
    }

    public FirstSet withNullable(boolean mayBeEmpty) {
        return new FirstSet(units, mayBeEmpty);
    }

    /** Returns the cases in which the step is worth trying. */
    public BitSet candidates() {
        return nullable ? UNKNOWN.units : units;
    }

    /** Returns the elements at which the step is sure to fail. */
    public CodePointSet cannotStartWith() {
        BitSet candidates = candidates();
        CodePointSet possible = CodePointSet.of(candidates.get(0, WIDE));
        return (candidates.get(WIDE) ? possible.union(CodePointSet.WIDE) : possible).complement();
    }

    private static BitSet everything() {
        BitSet all = new BitSet();
        all.set(0, CASES);
        return all;
    }
}
