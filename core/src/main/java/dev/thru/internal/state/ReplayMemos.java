package dev.thru.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * The results that a replay remembers, with what its observer saw of each. One that took nothing from the journal is
 * always the same. Any other is used just where the journal says that the match recalled it.
 */
public final class ReplayMemos {
    /** In steps. */
    private static final int COSTLY = 48;

    private final ParseState state;
    private final ParseObserver observer;
    private final NestedInputIds series = new NestedInputIds();
    private PositionTable<Entry> entries = new PositionTable<>();

    /** A rule at a place: what was around it while it runs, and then its result. */
    public static final class Entry extends PositionTable.Entry<Entry> {
        private final PositionTable<ReplayMemos.Entry> table;
        private long steps;
        private long journalRead;
        private int quiet;
        private boolean stopped;
        private boolean cut;
        private int end;
        private @Nullable Failure farthest;
        private @Nullable PersistentList before;
        private @Nullable PersistentList after;

        private Entry(PositionTable<ReplayMemos.Entry> table) {
            this.table = table;
        }
    }

    ReplayMemos(ParseState state) {
        this.state = state;
        this.observer = state.observer();
    }

    /** Returns null if the result is known, which is then in the state's position. */
    public @Nullable Entry begin(MemoPoint point, int start) {
        Entry known = entries.get(PositionTable.key(point, start), series.of(state.input));
        boolean recalled =
                (known == null || known.journalRead > 0) && state.playback().takeRecall(point, start, state);
        if (known != null && (known.journalRead == 0 || (recalled && known.end == state.position))) {
            apply(known);
            return null;
        } else if (recalled) {
            // The replay has jumped over the place where the rule ran.
            int reach = state.checkpoints == null ? start : state.checkpoints.reachOfJumpOver(start);
            observer.failed(state.input, reach, Expectation.Plain.UNSEEN);
            return null;
        }
        // The rule is watched by itself, as it may be recalled where more is known, or less is quiet.
        Entry entry = new Entry(entries);
        entry.key = PositionTable.key(point, start);
        entry.series = series.of(state.input);
        entry.steps = state.stepsTaken();
        entry.journalRead = state.playback().read();
        entry.quiet = observer.quiet;
        entry.stopped = state.stopped;

        entry.before = observer.notes;
        observer.quiet = 0;
        observer.enter();
        state.stopped &= !point.stops();
        return entry;
    }

    public void finish(MemoPoint point, Entry entry, int end) {
        Failure own = observer.exit();
        boolean stopped = point.stops() && state.stopped;
        observer.quiet = entry.quiet;

        state.stopped = entry.stopped;
        entry.farthest = own;
        entry.stopped = stopped;
        entry.cut = point.cuts() && end < 0 && state.cut;
        entry.end = end;
        entry.after = observer.notes;
        entry.journalRead = state.playback().read() - entry.journalRead;
        observer.notes = entry.before;
        apply(entry);
        if (entry.journalRead > 0 || state.stepsTaken() - entry.steps > COSTLY) {
            entry.table.put(entry);
        }
    }

    private void apply(Entry entry) {
        Failure own = entry.farthest;
        if (own != null) {
            observer.add(own.withNotes(PersistentList.moved(entry.before, own.notes(), observer.notes)));
        }
        if (observer.quiet == 0 || observer.purpose != ParseObserver.Purpose.TREE) {
            observer.notes = PersistentList.moved(entry.before, entry.after, observer.notes);
        }
        state.position = entry.end;
        state.cut |= entry.cut;
        state.stopped |= entry.stopped;
    }

    /** Rules that are running will leave their results in the old table. */
    void edited() {
        entries = new PositionTable<>();
    }
}
