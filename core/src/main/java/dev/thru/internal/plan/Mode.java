package dev.thru.internal.plan;

import dev.thru.Var;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.tree.Node.Casing;
import dev.thru.internal.tree.RuleDefinition;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All that the rules around a rule decide about it.
 *
 * @param valued whether anything uses its value
 * @param gap what may stand between tokens
 * @param gapCasing the casing where the gap was given
 * @param openEnded whether the gap after its last token is left to the rule around it
 * @param tracksTokens whether some rule needs to know where the last token ended
 * @param restored the variables that backtracking restores
 * @param entered whether the input is a value that into entered, and so may be of a kind that the rule does not suit
 */
public record Mode(
        InputKind kind,
        boolean valued,
        Casing casing,
        @Nullable RuleDefinition gap,
        Casing gapCasing,
        boolean openEnded,
        boolean tracksTokens,
        List<Var<?>> restored,
        boolean entered) {
    public static Mode start(InputKind kind, boolean valued) {
        return new Mode(kind, valued, Casing.EXACT, null, Casing.EXACT, false, false, List.of(), false);
    }

    public Mode withValue(boolean wanted) {
        return wanted == valued
                ? this
                : new Mode(kind, wanted, casing, gap, gapCasing, openEnded, tracksTokens, restored, entered);
    }

    public Mode withCasing(Casing other) {
        return new Mode(kind, valued, other, gap, gapCasing, openEnded, tracksTokens, restored, entered);
    }

    public Mode withGap(RuleDefinition other) {
        return new Mode(kind, valued, casing, other, casing, false, tracksTokens, restored, entered);
    }

    public Mode inToken() {
        return gap == null
                ? this
                : new Mode(kind, valued, casing, null, Casing.EXACT, false, tracksTokens, restored, entered);
    }

    public Mode inGap() {
        return new Mode(kind, false, gapCasing, null, Casing.EXACT, false, tracksTokens, restored, entered);
    }

    public Mode withOpenEnd(boolean open) {
        return open == openEnded
                ? this
                : new Mode(kind, valued, casing, gap, gapCasing, open, tracksTokens, restored, entered);
    }

    public Mode trackingTokens() {
        return new Mode(kind, valued, casing, gap, gapCasing, openEnded, true, restored, entered);
    }

    public Mode restoring(Var<?> variable) {
        Set<Var<?>> all = new LinkedHashSet<>(restored);
        all.add(variable);
        return new Mode(kind, valued, casing, gap, gapCasing, openEnded, tracksTokens, List.copyOf(all), entered);
    }

    public Mode inside(InputKind other) {
        return new Mode(other, valued, casing, gap, gapCasing, false, tracksTokens, restored, true);
    }

    public boolean ignoresCase() {
        return casing == Casing.IGNORED || (casing == Casing.IGNORED_EXCEPT_IN_BYTES && kind != InputKind.BYTES);
    }

    // Written out because a record's own equals and hashCode cost a cold JVM tens of milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Mode that
                && hashCode() == that.hashCode()
                && gap == that.gap
                && restored.equals(that.restored);
    }

    @Override
    public int hashCode() {
        int flags = (openEnded ? 8 : 0) | (valued ? 4 : 0) | (tracksTokens ? 2 : 0) | (entered ? 1 : 0);
        return kind.ordinal() << 8 | casing.ordinal() << 6 | gapCasing.ordinal() << 4 | flags;
    }
}
