package dev.thru.internal.plan;

import dev.thru.internal.input.CaseFolding;
import dev.thru.internal.input.CodePoints;
import dev.thru.internal.input.Kind;
import dev.thru.internal.input.Tape;
import dev.thru.value.Word;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What a step can start with. On any other unit it does nothing that can be seen: it fails, or if {@code empty}, may
 * match nothing.
 *
 * @param units never changed once made; has a bit for each unit below {@link #WIDE}, and for the two cases after it
 */
public record First(BitSet units, boolean empty) {
    /** Stands for every unit from 256 up. */
    public static final int WIDE = CodePoints.LATIN;

    /** Stands for the end of input. */
    public static final int END = WIDE + 1;

    public static final int CASES = END + 1;

    public static final First NOTHING = new First(new BitSet(), false);
    static final First EMPTY = new First(new BitSet(), true);
    public static final First UNKNOWN = new First(everything(), true);

    /** Returns the case that a unit, or -1 for the end, falls in. */
    public static int caseOf(int unit) {
        return unit < 0 ? END : Math.min(unit, WIDE);
    }

    /** Returns the case that the input is in at {@code index}. */
    public static int caseAt(Tape tape, int index) {
        int unit = tape.unit(index);
        return tape.kind == Kind.BLOCK && unit >= 0 ? caseOfValue(tape.element(index)) : caseOf(unit);
    }

    /** Returns the case of a block's value. Words are spread by their length and first letter, in whatever case. */
    public static int caseOfValue(@Nullable Object value) {
        if (!(value instanceof Word word)) {
            return WIDE;
        }
        String name = word.name();
        return name.isEmpty() ? 0 : (name.length() & 7) << 5 | (CaseFolding.fold(name.codePointAt(0)) & 31);
    }

    static First of(int unitCase) {
        BitSet units = new BitSet();
        units.set(unitCase);
        return new First(units, false);
    }

    static First of(CodePoints set) {
        BitSet units = set.latin();
        units.set(WIDE, !set.hasNoWide());
        return new First(units, false);
    }

    /** Whether the step is worth trying in this case. */
    public boolean admits(int unitCase) {
        return empty || units.get(unitCase);
    }

    First or(First other) {
        if (other.units.isEmpty() || units.isEmpty()) {
            return new First(units.isEmpty() ? other.units : units, empty || other.empty);
        }
        BitSet both = (BitSet) units.clone();
        both.or(other.units);
        return new First(both, empty || other.empty);
    }

    First orEmpty(boolean mayBeEmpty) {
        return new First(units, mayBeEmpty);
    }

    /** Returns the cases in which the step is worth trying. */
    public BitSet candidates() {
        return empty ? UNKNOWN.units : units;
    }

    /** Returns the elements at which the step is sure to fail. */
    CodePoints hopeless() {
        BitSet candidates = candidates();
        CodePoints hopeful = CodePoints.of(candidates.get(0, WIDE));
        return (candidates.get(WIDE) ? hopeful.union(CodePoints.WIDE) : hopeful).complement();
    }

    private static BitSet everything() {
        BitSet all = new BitSet();
        all.set(0, CASES);
        return all;
    }
}
