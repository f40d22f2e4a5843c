package dev.thru.internal.state;

import dev.thru.internal.input.WatchedInputBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Where the passes of long loops ended in one run, and how far the input had been read by then. Another run can jump
 * over the passes that read nothing near the place that it is interested in.
 */
public final class LoopCheckpoints {
    // A checkpoint is a position, the reach, a cursor in the journal, and where the last token ended.
    private static final int REACH = 1;
    private static final int CURSOR = 2;
    private static final int TOKEN_END = 5;
    private static final int FIELDS = 6;

    private final WatchedInputBuffer input;
    private final int shortestLoop;
    private final int spacing;
    private final Map<Start, List<int[]>> loops = new HashMap<>();

    /** The start and the reach of each recovery, and the reach at the end. */
    private final TreeSet<Integer> errors = new TreeSet<>();

    /** The reach of each jump that has been made, by its start. */
    private final TreeMap<Integer, Integer> jumps = new TreeMap<>();

    private Loop[] running = {};
    private int depth;
    private int farthestNote = -1;
    private boolean recording = true;

    private record Start(Object site, int position) {}

    /** The latest loop at one level of nesting. */
    private static final class Loop {
        @Nullable
        Object site;

        int[] checkpoints = new int[4 * FIELDS];
        int size;
        long journalRead;
        int events;
    }

    /** Loops over fewer than {@code shortestLoop} units are not worth keeping. */
    public LoopCheckpoints(WatchedInputBuffer input, int shortestLoop) {
        this.input = input;
        this.shortestLoop = shortestLoop;
        this.spacing = shortestLoop / 32;
    }

    /** Keeps the checkpoints of any input to some tens of thousands for each level of nesting. */
    public static int shortestLoopFor(int inputLength) {
        return Math.max(48, inputLength / 2_048);
    }

    public void enterPass(ParseState state, Object site, int start) {
        if (!recording) {
            return;
        } else if (depth + 1 >= running.length) {
            int known = running.length;
            running = Arrays.copyOf(running, 2 * known + 8);
            for (int i = known; i < running.length; i++) {
                running[i] = new Loop();
            }
        }
        Loop loop = running[depth++];
        if (loop.site != site
                || loop.checkpoints[loop.size - FIELDS] != start
                || loop.journalRead != journalRead(state)) {
            close(loop);
            loop.site = site;
            append(loop, state, start);
        }
        loop.events = state.notes + state.changes();
    }

    /** A pass that reported or changed something is never jumped over. */
    public void exitPass(ParseState state, int start, int end) {
        if (!recording) {
            return;
        }
        close(running[depth]);
        Loop loop = running[--depth];
        if (end <= start || state.stopped || state.cut || loop.events != state.notes + state.changes()) {
            close(loop);
            return;
        }
        int last = loop.size - FIELDS;
        if (last > FIELDS && loop.checkpoints[last] - loop.checkpoints[last - FIELDS] < spacing) {
            loop.size = last;
        }
        append(loop, state, end);
    }

    private void append(Loop loop, ParseState state, int position) {
        if (loop.size == loop.checkpoints.length) {
            loop.checkpoints = Arrays.copyOf(loop.checkpoints, 2 * loop.size);
        }
        loop.checkpoints[loop.size] = position;
        loop.checkpoints[loop.size + REACH] = Math.max(position, input.reach());
        loop.checkpoints[loop.size + TOKEN_END] = state.tokenEnd;
        if (state.playback != null) {
            state.playback.saveTo(loop.checkpoints, loop.size + CURSOR);
        }
        loop.journalRead = journalRead(state);
        loop.size += FIELDS;
    }

    private void close(Loop loop) {
        if (loop.site != null
                && loop.size > FIELDS
                && loop.checkpoints[loop.size - FIELDS] - loop.checkpoints[0] >= shortestLoop) {
            keep(loop.site, Arrays.copyOf(loop.checkpoints, loop.size));
        }
        loop.site = null;
        loop.size = 0;
    }

    /** A replay jumps before the first pass. Optimised code can only jump after one. */
    private void keep(Object site, int[] checkpoints) {
        for (int at = 0; at <= FIELDS; at += FIELDS) {
            loops.computeIfAbsent(new Start(site, checkpoints[at]), unused -> new ArrayList<>(1))
                    .add(checkpoints);
        }
    }

    private static long journalRead(ParseState state) {
        return state.playback == null ? 0 : state.playback.read();
    }

    void noted(int position) {
        farthestNote = Math.max(farthestNote, position);
    }

    void recovered(int start) {
        if (recording) {
            errors.add(start);
            errors.add(input.reach());
        }
    }

    /** A remembered result may hold notes, which the pass around it must then be watched for. */
    void recalled(ParseState state, int start) {
        state.notes += farthestNote >= start || state.input.parent() != null ? 1 : 0;
    }

    /** Ends the recording. */
    public void finish() {
        for (Loop loop : running) {
            close(loop);
        }
        errors.add(input.reach());
        recording = false;
    }

    /** For a replay: jumps from {@code position} to at least {@code margin} before the next error. Returns where to, or -1. */
    public int jumpTowardsError(ParseState state, Object site, int position, int margin) {
        Integer error = errors.ceiling(position);
        return error == null ? -1 : jump(state, site, position, error - margin);
    }

    /** Jumps over the passes that read nothing from {@code limit} on. Returns where to, or -1. */
    public int jump(ParseState state, Object site, int position, int limit) {
        for (int[] checkpoints :
                position < limit ? loops.getOrDefault(new Start(site, position), List.of()) : List.<int[]>of()) {
            int from = checkpoints[0] == position ? 0 : FIELDS;
            int to = lastBefore(checkpoints, limit);
            boolean inStep = journalRead(state) == cursorSum(checkpoints, from);
            if (to > from && (inStep || cursorSum(checkpoints, to) == cursorSum(checkpoints, from))) {
                if (state.playback != null && inStep) {
                    state.playback.moveTo(checkpoints, to + CURSOR);
                }
                if (state.observerIfAny() != null) {
                    jumps.merge(position, checkpoints[to + REACH], Math::max);
                    state.observer().failed(state.input, checkpoints[to + REACH], Expectation.Plain.UNSEEN);
                }
                state.tokenEnd = checkpoints[to + TOKEN_END];
                return checkpoints[to];
            }
        }
        return -1;
    }

    private static long cursorSum(int[] checkpoints, int at) {
        return (long) checkpoints[at + CURSOR] + checkpoints[at + CURSOR + 1] + checkpoints[at + CURSOR + 2];
    }

    private static int lastBefore(int[] checkpoints, int limit) {
        int low = 0;
        int high = checkpoints.length / FIELDS;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (checkpoints[middle * FIELDS + REACH] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return (low - 1) * FIELDS;
    }

    /** Returns how far a rule may have read that started at {@code position}, inside a stretch that was jumped over. */
    int reachOfJumpOver(int position) {
        return jumps.headMap(position, true).values().stream().reduce(position, Math::max);
    }
}
