package dev.thru.internal.state;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.InputBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Numbers the series of an input, for memos. One that into enters twice has two buffers, which get one number here. */
final class NestedInputIds {
    private final Map<Long, Integer> byPlace = new HashMap<>();

    /** Returns 0 for the input itself. */
    int of(InputBuffer input) {
        if (input.parent() != null && input.seriesNumber == 0) {
            Deque<InputBuffer> unnumbered = new ArrayDeque<>();
            for (InputBuffer inner = input; inner.parent() != null && inner.seriesNumber == 0; inner = inner.parent()) {
                unnumbered.push(inner);
            }
            for (InputBuffer inner : unnumbered) {
                // Long's own hash would have many places collide.
                long place =
                        ((long) requireNonNull(inner.parent()).seriesNumber << Integer.SIZE | inner.indexInParent())
                                * 0x9E3779B97F4A7C15L;
                // Windows at one place may differ in size.
                place += inner.isWindow() ? inner.end() * 0xC2B2AE3D27D4EB4FL : 0;
                byPlace.putIfAbsent(place, byPlace.size() + 1);
                inner.seriesNumber = requireNonNull(byPlace.get(place));
            }
        }
        return input.seriesNumber;
    }
}
