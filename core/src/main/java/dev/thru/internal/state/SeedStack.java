package dev.thru.internal.state;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.InputBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The seeds of left recursion that are looked up by their rule and position. */
public final class SeedStack {
    private final ParseState state;
    private @Nullable Entry newest;
    private @Nullable Entry recalled;

    private static final class Entry {
        final Object head;
        final InputBuffer input;
        final int start;
        final @Nullable Entry older;
        int end = -1;
        int tokenEnd;

        @Nullable
        Object value;

        /** The observer's notes before and after the seed. */
        @Nullable
        PersistentList before, after;

        Entry(Object head, InputBuffer input, int start, @Nullable Entry older) {
            this.head = head;
            this.input = input;
            this.start = start;
            this.older = older;
        }
    }

    SeedStack(ParseState state) {
        this.state = state;
    }

    /** Returns the end of the seed that {@code head} is growing here, or -1 if it has none yet or is not growing here. */
    public int recall(Object head, int start) {
        Entry seed = newest;
        while (seed != null && seed.start == start && seed.input == state.input && seed.head != head) {
            seed = seed.older;
        }
        recalled = seed != null && seed.start == start && seed.input == state.input ? seed : null;
        if (recalled == null || recalled.end < 0) {
            return -1;
        }
        state.tokenEnd = recalled.tokenEnd;
        ParseObserver observer = state.observerIfAny();
        if (observer != null) {
            observer.notes = PersistentList.moved(recalled.before, recalled.after, observer.notes);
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
        newest = new Entry(head, state.input, start, newest);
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
        seed.tokenEnd = state.tokenEnd;
        seed.value = value;
        seed.after = notes();
        return end;
    }

    /** Returns where the newest seed starts, for another round from there. */
    public int rewind() {
        ParseObserver observer = state.observerIfAny();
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

    private @Nullable PersistentList notes() {
        ParseObserver observer = state.observerIfAny();
        return observer == null ? null : observer.notes;
    }

    SeedStack copy() {
        Deque<Entry> oldestFirst = new ArrayDeque<>();
        for (Entry seed = newest; seed != null; seed = seed.older) {
            oldestFirst.push(seed);
        }
        SeedStack copy = new SeedStack(state);
        for (Entry seed : oldestFirst) {
            copy.newest = new Entry(seed.head, seed.input, seed.start, copy.newest);
            copy.newest.end = seed.end;
            copy.newest.tokenEnd = seed.tokenEnd;
            copy.newest.value = seed.value;
        }
        return copy;
    }
}
