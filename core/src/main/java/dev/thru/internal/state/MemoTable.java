package dev.thru.internal.state;

import static java.util.Objects.requireNonNull;

import dev.thru.Var;
import dev.thru.internal.input.InputUnits;
import dev.thru.internal.state.MemoPoint.Policy;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The results that a match remembers. Cheap ones stay in a small cache until another takes their place; costly ones, and
 * those that the user asked for, are kept. So no rule does much work twice at one place, and a long input leaves few
 * entries.
 *
 * <p>A result stands in for its rule only if the rule ran no side effect, and no action has run since, as the user's
 * functions may read what that changed.
 */
public final class MemoTable {
    /** Stands for the stamp of a dormant point that is not at work. */
    public static final long ASLEEP = -2;

    /** What {@link #begin} returns when it knows the result, which is then in the state's position and {@link #value}. */
    public static final long RECALLED = -1;

    private static final int CACHED = 512;

    /** In steps. */
    private static final int COSTLY = 256;

    /** For results that cannot go in the cache. */
    private static final int COSTLY_UNCACHED = 24;

    private static final int LONGEST_CACHED = 1 << 10;
    private static final int COPIES_HELD = 16;
    private static final int LONGEST_LOG = 1 << 16;

    /** A stamp is the clock, with this bit if a loop was being stopped when the rule started. */
    private static final int WAS_STOPPED = 1;

    private static final int TICK = 2;

    public @Nullable Object value;

    private final ParseState state;
    private final boolean replays;
    private final @Nullable MemoEntry[] cache = new MemoEntry[CACHED];
    private PositionTable<MemoEntry> kept = new PositionTable<>();

    /** The results of memoised rules that ran side effects, which must never run again. */
    private PositionTable<MemoEntry> pinned = new PositionTable<>();

    /** The length of the text and blocks that kept results hold. Nested rules may each hold a copy of the same input. */
    private long held;

    private final NestedInputIds series = new NestedInputIds();
    private final VariableLog log = new VariableLog();
    private final IdentityHashMap<MemoPoint, Long> workRepeated = new IdentityHashMap<>();

    // The greatest positions with a result. Parsing mostly goes on beyond them, and needs no look-up.
    private int farthestCached = -1;
    private int farthestKept = -1;

    private long clock;
    private long lastJournaled;

    /** When a variable was last used, or a side effect ran. */
    private long lastAccess;

    private long lastSideEffect;
    private long lastAction;
    private long lastEdit;

    MemoTable(ParseState state) {
        this.state = state;
        this.replays = state.replaying();
    }

    /** A replay must use the journal just as the match did, so it reads again whatever the match did not recall. */
    private boolean recallFromJournal(MemoPoint point, int start) {
        if (!requireNonNull(state.playback).takeRecall(point, start, state)) {
            return false;
        }
        journaled();
        requireNonNull(state.checkpoints).recalled(state, start);
        return true;
    }

    /** Returns {@link #RECALLED}, or else a stamp for {@link #finish}. */
    public long begin(MemoPoint point, int start) {
        if (replays && recallFromJournal(point, start)) {
            return RECALLED;
        }
        if (start <= farthestCached && caches(point)) {
            MemoEntry entry = cache[slot(point, start)];
            if (entry != null && entry.key == PositionTable.key(point, start) && recall(entry, point, start)) {
                return RECALLED;
            }
        }
        if (start <= farthestKept && recallKept(point, start)) {
            return RECALLED;
        }
        state.hasMemoScope = true;
        state.logsVariables = true;
        if (point.stops() && state.stopped) {
            state.stopped = false;
            return clock | WAS_STOPPED;
        }
        return clock;
    }

    /** {@code steps} had been taken when the rule started. */
    public void finish(MemoPoint point, int start, long stamp, long steps, int end, @Nullable Object result) {
        long work = state.stepsTaken() - steps;
        if (lastAccess > stamp
                || work > (point.policy() == Policy.EAGER ? COSTLY_UNCACHED : COSTLY)
                || point.policy() == Policy.ALL
                || (result instanceof String text && text.length() > LONGEST_CACHED)) {
            keep(point, start, stamp, work, end, result);
        } else if (caches(point)) {
            fill(cached(point, start), point, start, stamp, end, result);
            farthestCached = Math.max(farthestCached, start);
        }
        if (point.stops()) {
            state.stopped |= (stamp & WAS_STOPPED) != 0;
        }
    }

    private boolean caches(MemoPoint point) {
        return point.policy() == Policy.RECENT
                || (state.dormantMemosActive && point.policy() != Policy.ALL && state.input.parent() == null);
    }

    private static int slot(MemoPoint point, int start) {
        return (start * 3 + point.index() * 67) & (CACHED - 1);
    }

    private MemoEntry cached(MemoPoint point, int start) {
        MemoEntry entry = cache[slot(point, start)];
        if (entry == null) {
            entry = new MemoEntry();
            cache[slot(point, start)] = entry;
        }
        return entry;
    }

    private void fill(MemoEntry entry, MemoPoint point, int start, long stamp, int end, @Nullable Object result) {
        entry.key = PositionTable.key(point, start);
        entry.stamp = stamp;
        entry.end = end;
        entry.tokenEnd = state.tokenEnd;
        entry.journaled = lastJournaled > stamp;
        entry.cut = point.cuts() && end < 0 && state.cut;
        entry.stopped = point.stops() && state.stopped;
        entry.hold(result);
    }

    private void keep(MemoPoint point, int start, long stamp, long work, int end, @Nullable Object result) {
        boolean hadSideEffect = lastSideEffect > stamp;
        if (point.policy() == Policy.ALL ? lastEdit > stamp : work <= COSTLY_UNCACHED) {
            return;
        } else if (hadSideEffect && point.policy() != Policy.ALL) {
            noteIfRepeated(point, start, work);
            return;
        }
        MemoEntry entry = new MemoEntry();
        fill(entry, point, start, stamp, end, result);
        entry.variables = lastAccess > stamp && !hadSideEffect ? log.since(stamp) : null;
        entry.series = series.of(state.input);
        long length = hadSideEffect
                ? 0
                : InputUnits.length(result) + (entry.variables == null ? 0 : entry.variables.length());
        held += length > LONGEST_CACHED ? length : 0;
        if (held > (long) COPIES_HELD * Math.max(state.inputLength(), LONGEST_LOG)) {
            // The newest result is the one around the others, and the likeliest to be asked for.
            kept = new PositionTable<>();
            held = length;
        }
        (hadSideEffect ? pinned : kept).put(entry);
        farthestKept = Math.max(farthestKept, start);
    }

    /** Leaves an entry in the cache that is too old to be recalled, and only shows that the rule has been here. */
    private void noteIfRepeated(MemoPoint point, int start, long work) {
        MemoEntry entry = cached(point, start);
        if (entry.key == PositionTable.key(point, start)) {
            workRepeated.put(point, workRepeated.getOrDefault(point, 0L) + work);
        }
        entry.key = PositionTable.key(point, start);
        entry.stamp = -1;
    }

    private boolean recallKept(MemoPoint point, int start) {
        long key = PositionTable.key(point, start);
        MemoEntry entry = point.policy() == Policy.ALL ? pinned.get(key, series.of(state.input)) : null;
        entry = entry != null ? entry : kept.get(key, series.of(state.input));
        if (entry == null) {
            return false;
        }
        state.logsVariables = true;
        VariableLog.Summary variables = entry.variables;
        if ((variables != null && !variables.holdsFor(state.variables())) || !recall(entry, point, start)) {
            // A replay takes the latest result at a place for the one that was recalled.
            kept.remove(entry.key, entry.series);
            return false;
        } else if (variables != null) {
            variables.repeatWrites(state);
        }
        return true;
    }

    private boolean recall(MemoEntry entry, MemoPoint point, int start) {
        if ((replays && entry.journaled)
                || (point.policy() != Policy.ALL && (entry.stamp < lastAction || entry.wasModified()))) {
            return false;
        }
        state.position = entry.end;
        value = entry.value;
        if (point.endsTokens() && entry.end > start) {
            state.tokenEnd = entry.tokenEnd;
        }
        state.cut |= entry.cut;
        state.stopped |= entry.stopped;
        if (entry.journaled) {
            Journal journal = state.journal();
            if (journal != null) {
                journal.addRecall(point, start, entry);
            }
        }
        return true;
    }

    void journaled() {
        clock += TICK;
        lastJournaled = clock;
    }

    void accessed(Var<?> variable, @Nullable Object held, boolean write) {
        clock += TICK;
        lastAccess = clock;
        log.add(variable, held, write, clock);
        if (log.size() > LONGEST_LOG && log.size() > state.input.known()) {
            // Giving up the results so far is what bounds the log.
            sideEffect();
        }
    }

    void sideEffect() {
        clock += TICK;
        lastAccess = clock;
        lastSideEffect = clock;
        if (state.logsVariables) {
            state.logsVariables = false;
            log.clear();
        }
    }

    void action() {
        sideEffect();
        lastAction = clock;
        state.hasMemoScope = false;
    }

    /** An edit makes every result stale. */
    void edited() {
        action();
        lastEdit = clock;
        if (farthestKept >= 0) {
            kept = new PositionTable<>();
            pinned = new PositionTable<>();
            held = 0;
            farthestKept = -1;
        }
    }

    /** Returns the rule that did the most work again because of its side effects, if that is at least {@code work}. */
    @Nullable
    MemoPoint mostRepeated(long work) {
        MemoPoint most = null;
        long mostWork = work;
        for (Map.Entry<MemoPoint, Long> repeated : workRepeated.entrySet()) {
            MemoPoint point = repeated.getKey();
            long over = repeated.getValue() - mostWork;
            if (over > 0 || (over == 0 && (most == null || point.id() < most.id()))) {
                most = point;
                mostWork = repeated.getValue();
            }
        }
        return most;
    }
}
