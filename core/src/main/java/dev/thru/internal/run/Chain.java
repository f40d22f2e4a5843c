package dev.thru.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list that is added to without being changed, so that going back to an earlier state is one assignment. */
final class Chain {
    private final Object item;
    private final @Nullable Chain earlier;

    Chain(Object item, @Nullable Chain earlier) {
        this.item = item;
        this.earlier = earlier;
    }

    /** Returns what {@code after} added to {@code before}, oldest first. */
    static List<Object> since(@Nullable Chain before, @Nullable Chain after) {
        List<Object> items = new ArrayList<>();
        for (Chain link = after; link != before && link != null; link = link.earlier) {
            items.add(link.item);
        }
        Collections.reverse(items);
        return items;
    }

    /** Returns {@code onto} with what {@code after} added to {@code before}. */
    @SuppressWarnings("ReferenceEquality") // The same chain needs no copy.
    static @Nullable Chain moved(@Nullable Chain before, @Nullable Chain after, @Nullable Chain onto) {
        if (before == onto) {
            return after;
        }
        Chain chain = onto;
        for (Object item : since(before, after)) {
            chain = new Chain(item, chain);
        }
        return chain;
    }
}
