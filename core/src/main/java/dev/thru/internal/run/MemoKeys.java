package dev.thru.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.Tape;
import dev.thru.internal.plan.MemoPoint;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Makes keys for rules at places. A series that into enters twice has two tapes, which count as one here. */
final class MemoKeys {
    private final Map<Key, Integer> series = new HashMap<>();

    // Not a record, whose equals and hashCode cost a cold JVM tens of milliseconds.
    static final class Key {
        private final long ruleAndStart;
        private final int series;

        private Key(long ruleAndStart, int series) {
            this.ruleAndStart = ruleAndStart;
            this.series = series;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that && ruleAndStart == that.ruleAndStart && series == that.series;
        }

        @Override
        public int hashCode() {
            return (int) (ruleAndStart >>> Integer.SIZE) * 0x9E3779B1 + series * 0x85EBCA6B + (int) ruleAndStart;
        }
    }

    Key of(MemoPoint point, Tape tape, int start) {
        return new Key(MemoEntry.key(point, start), tape.parent() == null ? 0 : numberOf(tape));
    }

    private int numberOf(Tape tape) {
        Deque<Tape> unnumbered = new ArrayDeque<>();
        for (Tape inner = tape; inner.parent() != null && inner.seriesNumber == 0; inner = inner.parent()) {
            unnumbered.push(inner);
        }
        for (Tape inner : unnumbered) {
            Key place = new Key(inner.indexInParent(), requireNonNull(inner.parent()).seriesNumber);
            series.putIfAbsent(place, series.size() + 1);
            inner.seriesNumber = requireNonNull(series.get(place));
        }
        return tape.seriesNumber;
    }
}
