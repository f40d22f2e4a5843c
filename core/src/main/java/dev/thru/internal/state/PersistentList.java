package dev.thru.internal.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable linked list. Adding makes a new head, so backtracking restores a list by one assignment. */
public final class PersistentList {
    private final Object item;
    private final @Nullable PersistentList earlier;

    public PersistentList(Object item, @Nullable PersistentList earlier) {
        this.item = item;
        this.earlier = earlier;
    }

    Object newest() {
        return item;
    }

    @Nullable
    PersistentList earlier() {
        return earlier;
    }

    /** Returns what {@code after} added to {@code before}, oldest first. */
    public static List<Object> since(@Nullable PersistentList before, @Nullable PersistentList after) {
        List<Object> items = new ArrayList<>();
        for (PersistentList link = after; link != before && link != null; link = link.earlier) {
            items.add(link.item);
        }
        Collections.reverse(items);
        return items;
    }

    /** Returns {@code onto} with what {@code after} added to {@code before}. */
    @SuppressWarnings("ReferenceEquality") // The same chain needs no copy.
    static @Nullable PersistentList moved(
            @Nullable PersistentList before, @Nullable PersistentList after, @Nullable PersistentList onto) {
        if (before == onto) {
            return after;
        }
        PersistentList chain = onto;
        for (Object item : since(before, after)) {
            chain = new PersistentList(item, chain);
        }
        return chain;
    }
}
