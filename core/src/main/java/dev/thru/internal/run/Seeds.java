package dev.thru.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.Tape;
import org.jspecify.annotations.Nullable;

/** The seeds of left recursion that are looked up by their rule and position. */
public final class Seeds {
    private final Run run;
    private @Nullable Entry newest;
    private @Nullable Entry recalled;

    private static final class Entry {
        final Object head;
        final Tape tape;
        final int start;
        final @Nullable Entry older;
        int end = -1;
        int tokenEnd;

        @Nullable
        Object value;

        /** The observer's notes before and after the seed. */
        @Nullable
        Chain before, after;

        Entry(Object head, Tape tape, int start, @Nullable Entry older) {
            this.head = head;
            this.tape = tape;
            this.start = start;
            this.older = older;
        }
    }

    Seeds(Run run) {
        this.run = run;
    }

    /** Returns the end of the seed that {@code head} is growing here, or -1 if it has none yet or is not growing here. */
    public int recall(Object head, int start) {
        Entry seed = newest;
        while (seed != null && seed.start == start && seed.tape == run.tape && seed.head != head) {
            seed = seed.older;
        }
        recalled = seed != null && seed.start == start && seed.tape == run.tape ? seed : null;
        if (recalled == null || recalled.end < 0) {
            return -1;
        }
        run.tokenEnd = recalled.tokenEnd;
        Observer observer = run.observerIfAny();
        if (observer != null) {
            observer.notes = Chain.moved(recalled.before, recalled.after, observer.notes);
        }
        return recalled.end;
    }

    /** Whether the last {@link #recall} found its rule growing. */
    public boolean recalled() {
        return recalled != null;
    }

    public @Nullable Object recalledValue() {
        return requireNonNull(recalled).value;
    }

    public void push(Object head, int start) {
        newest = new Entry(head, run.tape, start, newest);
        newest.before = notes();
    }

    public void pop() {
        newest = newest().older;
    }

    /** Takes a match as the newest seed and returns its end, or returns -1 if it is no longer than the last. */
    public int extend(int end, @Nullable Object value) {
        Entry seed = newest();
        if (end <= seed.end) {
            return -1;
        }
        seed.end = end;
        seed.tokenEnd = run.tokenEnd;
        seed.value = value;
        seed.after = notes();
        return end;
    }

    /** Returns where the newest seed starts, for another round from there. */
    public int rewind() {
        Observer observer = run.observerIfAny();
        if (observer != null) {
            observer.notes = newest().before;
        }
        return newest().start;
    }

    public @Nullable Object newestValue() {
        return newest().value;
    }

    private Entry newest() {
        return requireNonNull(newest);
    }

    private @Nullable Chain notes() {
        Observer observer = run.observerIfAny();
        return observer == null ? null : observer.notes;
    }
}
