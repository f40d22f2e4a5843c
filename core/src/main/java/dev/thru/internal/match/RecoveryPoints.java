package dev.thru.internal.match;

import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.state.RecoveryPolicy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The places at which a match recovers. Anywhere else, a rule fails as if it had no recovery. */
public final class RecoveryPoints implements RecoveryPolicy {
    private final Map<Point, Integer> resumptions = new HashMap<>();

    /** The greatest index of the input itself at which a recovery was not made. */
    int farthestDeclined = -1;

    /** {@code path} has the index at each level of nesting, the innermost first. */
    record Point(Object site, List<Integer> path) {
        static Point of(Object site, InputBuffer input, int index) {
            List<Integer> path = new ArrayList<>(List.of(index));
            for (InputBuffer inner = input; inner.parent() != null; inner = inner.parent()) {
                path.add(inner.indexInParent());
            }
            return new Point(site, path);
        }
    }

    public RecoveryPoints() {}

    @Override
    public int resumeAt(ParseState state, Object site, boolean automatic, int start) {
        int end = resumptions.isEmpty() ? -1 : resumptions.getOrDefault(Point.of(site, state.input, start), -1);
        if (end < 0) {
            farthestDeclined = Math.max(farthestDeclined, state.input.parent() == null ? start : 0);
        }
        return end;
    }

    void add(Point point, int resumeAt) {
        resumptions.put(point, resumeAt);
    }

    void remove(Point point) {
        resumptions.remove(point);
    }

    boolean isEmpty() {
        return resumptions.isEmpty();
    }
}
