package dev.thru.internal.run;

import dev.thru.internal.plan.MemoPoint;
import dev.thru.internal.run.Observer.Failure;
import org.jspecify.annotations.Nullable;

/**
 * The results that a replay remembers, with what its observer saw of each. One that took nothing from the journal is
 * always the same. Any other is used just where the journal says that the run recalled it.
 */
final class ReplayMemos {
    /** In steps. */
    private static final int COSTLY = 48;

    private final Run run;
    private final Observer observer;
    private final SeriesNumbers series = new SeriesNumbers();
    private PlaceTable<Entry> entries = new PlaceTable<>();

    /** A rule at a place: what was around it while it runs, and then its result. */
    static final class Entry extends PlaceTable.Entry<Entry> {
        private final PlaceTable<ReplayMemos.Entry> table;
        private long steps;
        private long journalRead;
        private int quiet;
        private boolean stopped;
        private boolean cut;
        private int end;
        private @Nullable Failure farthest;
        private @Nullable Chain before;
        private @Nullable Chain after;

        private Entry(PlaceTable<ReplayMemos.Entry> table) {
            this.table = table;
        }
    }

    ReplayMemos(Run run) {
        this.run = run;
        this.observer = run.observer();
    }

    /** Returns null if the result is known, which is then in the run's position. */
    @Nullable
    Entry begin(MemoPoint point, int start) {
        Entry known = entries.get(PlaceTable.key(point, start), series.of(run.tape));
        if (known != null && (known.journalRead == 0 || run.playback().takeRecall(point, start))) {
            apply(known);
            return null;
        }
        // The rule is watched by itself, as it may be recalled where more is known, or less is quiet.
        Entry entry = new Entry(entries);
        entry.key = PlaceTable.key(point, start);
        entry.series = series.of(run.tape);
        entry.steps = run.stepsTaken();
        entry.journalRead = run.playback().read();
        entry.quiet = observer.quiet;
        entry.stopped = run.stopped;
        entry.farthest = observer.farthest;
        entry.before = observer.notes;
        observer.quiet = 0;
        observer.farthest = null;
        run.stopped &= !point.stops();
        return entry;
    }

    void finish(MemoPoint point, Entry entry, int end) {
        Failure own = observer.farthest;
        boolean stopped = point.stops() && run.stopped;
        observer.quiet = entry.quiet;
        observer.farthest = entry.farthest;
        run.stopped = entry.stopped;
        entry.farthest = own;
        entry.stopped = stopped;
        entry.cut = point.cuts() && end < 0 && run.cut;
        entry.end = end;
        entry.after = observer.notes;
        entry.journalRead = run.playback().read() - entry.journalRead;
        observer.notes = entry.before;
        apply(entry);
        if (entry.journalRead > 0 || run.stepsTaken() - entry.steps > COSTLY) {
            entry.table.put(entry);
        }
    }

    private void apply(Entry entry) {
        Failure own = entry.farthest;
        if (own != null) {
            observer.add(own, Chain.moved(entry.before, own.notes(), observer.notes));
        }
        if (observer.quiet == 0 || !observer.buildsTree) {
            observer.notes = Chain.moved(entry.before, entry.after, observer.notes);
        }
        run.position = entry.end;
        run.cut |= entry.cut;
        run.stopped |= entry.stopped;
    }

    /** Rules that are running will leave their results in the old table. */
    void edited() {
        entries = new PlaceTable<>();
    }
}
