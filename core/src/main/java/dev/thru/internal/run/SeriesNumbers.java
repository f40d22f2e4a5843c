package dev.thru.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.Tape;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Numbers the series of an input, for memos. One that into enters twice has two tapes, which get one number here. */
final class SeriesNumbers {
    private final Map<Long, Integer> byPlace = new HashMap<>();

    /** Returns 0 for the input itself. */
    int of(Tape tape) {
        if (tape.parent() != null && tape.seriesNumber == 0) {
            Deque<Tape> unnumbered = new ArrayDeque<>();
            for (Tape inner = tape; inner.parent() != null && inner.seriesNumber == 0; inner = inner.parent()) {
                unnumbered.push(inner);
            }
            for (Tape inner : unnumbered) {
                // Long's own hash would have many places collide.
                long place =
                        ((long) requireNonNull(inner.parent()).seriesNumber << Integer.SIZE | inner.indexInParent())
                                * 0x9E3779B97F4A7C15L;
                byPlace.putIfAbsent(place, byPlace.size() + 1);
                inner.seriesNumber = requireNonNull(byPlace.get(place));
            }
        }
        return tape.seriesNumber;
    }
}
