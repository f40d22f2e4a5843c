package dev.thru.internal.plan;

import dev.thru.internal.tree.Facts;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.Place;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A procedure whose results a run remembers. Compare points by identity.
 *
 * @param id differs from that of every point for another rule or mode
 * @param index its number in its own plan
 * @param cuts whether it may fail for good
 * @param stops whether it may stop a loop around it
 * @param endsTokens whether it skips gaps, and so moves the end of the last token
 */
public record MemoPoint(
        int id, int index, Place place, Policy policy, boolean cuts, boolean stops, boolean endsTokens) {
    private static final AtomicInteger CREATED = new AtomicInteger();
    private static final int MOST_MODES = 64;

    /** Which results are remembered. */
    public enum Policy {
        /** Those that took much work and ran no side effect; once the run has taken very many steps, as {@link #RECENT}. */
        COSTLY,
        /** Those, and for a while the cheap ones too. */
        RECENT,
        /** Those that took a little work. For a block, and for a rule that chooses rules, which is dearer than its steps. */
        EAGER,
        /** As {@link #COSTLY}, but only once the run has taken very many steps. For rules that seldom do without side effects. */
        DORMANT,
        /** All, side effects or not, as the user asked. */
        ALL
    }

    /** A rule that comes back to itself by way of flatMap is in a new plan each time, and must be known again there. */
    private static int idOf(Procedure procedure) {
        int id = CREATED.incrementAndGet();
        Node.Lazy reference = procedure.reference;
        if (reference == null || (procedure.traits & Traits.CHOOSES) == 0) {
            return id;
        } else if (reference.memoIds.size() > MOST_MODES) {
            reference.memoIds.clear();
        }
        return Objects.requireNonNullElse(reference.memoIds.putIfAbsent(procedure.mode, id), id);
    }

    static MemoPoint of(Procedure procedure, int index, Policy policy) {
        return new MemoPoint(
                idOf(procedure),
                index,
                procedure.place,
                policy,
                (procedure.facts & Facts.CUTS) != 0,
                (procedure.facts & Facts.STOPS) != 0,
                procedure.mode.gap() != null);
    }
}
