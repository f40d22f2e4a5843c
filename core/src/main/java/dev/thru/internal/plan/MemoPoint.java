package dev.thru.internal.plan;

import dev.thru.internal.tree.Facts;
import dev.thru.internal.tree.Place;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A procedure whose results a run remembers. Compare points by identity.
 *
 * @param id differs from that of every other point that can take part in the same match
 * @param index its number in its own plan
 * @param cuts whether it may fail for good
 * @param stops whether it may stop a loop around it
 * @param endsTokens whether it skips gaps, and so moves the end of the last token
 */
public record MemoPoint(
        int id, int index, Place place, Policy policy, boolean cuts, boolean stops, boolean endsTokens) {
    private static final AtomicInteger CREATED = new AtomicInteger();

    /** Which results are remembered. */
    public enum Policy {
        /** Those that took much work and ran no side effect; once the run has taken very many steps, as {@link #RECENT}. */
        COSTLY,
        /** Those, and for a while the cheap ones too. */
        RECENT,
        /** In place of {@link #RECENT} in a block: those that took a little work. */
        NESTED,
        /** As {@link #COSTLY}, but only once the run has taken very many steps. For rules that seldom do without side effects. */
        DORMANT,
        /** All, side effects or not, as the user asked. */
        ALL
    }

    static MemoPoint of(Procedure procedure, int index, Policy policy) {
        return new MemoPoint(
                CREATED.incrementAndGet(),
                index,
                procedure.place,
                policy,
                (procedure.facts & Facts.CUTS) != 0,
                (procedure.facts & Facts.STOPS) != 0,
                procedure.mode.gap() != null);
    }
}
