package dev.thru.internal.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A hash table by rule, series and position, whose entries are their own links. One rule's entries lie side by side. */
final class PositionTable<E extends PositionTable.Entry<E>> {
    private static final int SMALLEST = 64;

    private final List<@Nullable E> buckets = new ArrayList<>(Collections.nCopies(SMALLEST, null));
    private int size;

    /** What is known of a rule at a place. */
    abstract static class Entry<E> {
        /** See {@link PositionTable#key}. */
        long key = -1;

        int series;

        @Nullable
        E next;
    }

    static long key(MemoPoint point, int start) {
        return (long) point.id() << Integer.SIZE | start;
    }

    @Nullable
    E get(long key, int series) {
        E entry = buckets.get(bucket(key, series));
        while (entry != null && (entry.key != key || entry.series != series)) {
            entry = entry.next;
        }
        return entry;
    }

    /** Replaces any entry for the same rule and place. */
    void put(E entry) {
        remove(entry.key, entry.series);
        link(entry);
        if (++size > buckets.size()) {
            List<@Nullable E> old = new ArrayList<>(buckets);
            buckets.addAll(old);
            Collections.fill(buckets, null);
            for (E first : old) {
                for (E moved = first, rest; moved != null; moved = rest) {
                    rest = moved.next;
                    link(moved);
                }
            }
        }
    }

    void remove(long key, int series) {
        int bucket = bucket(key, series);
        for (E before = null, entry = buckets.get(bucket); entry != null; before = entry, entry = entry.next) {
            if (entry.key == key && entry.series == series) {
                if (before == null) {
                    buckets.set(bucket, entry.next);
                } else {
                    before.next = entry.next;
                }
                size--;
                return;
            }
        }
    }

    private void link(E entry) {
        entry.next = buckets.set(bucket(entry.key, entry.series), entry);
    }

    private int bucket(long key, int series) {
        int start = (int) key;
        // Records of one length would otherwise fall in a few buckets.
        int spread = ((int) (key >>> Integer.SIZE) * 0x85EBCA6B + series * 0xC2B2AE35 + (start >>> 6)) * 0x9E3779B1;
        return (start + (spread ^ spread >>> 15)) & (buckets.size() - 1);
    }
}
