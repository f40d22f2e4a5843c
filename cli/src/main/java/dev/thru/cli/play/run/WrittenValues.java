package dev.thru.cli.play.run;

import dev.thru.ThruException;
import dev.thru.notation.Block;
import dev.thru.notation.Notation;
import dev.thru.value.Series;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The values of a text in Rebol's notation, at any depth, by where they start. */
final class WrittenValues {
    private final NavigableMap<Integer, Site> byStart = new TreeMap<>();

    /** One value in its block. */
    record Site(Block block, int index) {
        @Nullable
        Object value() {
            return block.get(index);
        }

        Optional<Site> next() {
            return index + 1 < block.size() ? Optional.of(new Site(block, index + 1)) : Optional.empty();
        }

        /** Returns the range of so many values from this one on. */
        TextRange range(int count) {
            int from = block.start(index);
            return new TextRange(from, count == 0 ? from : block.end(Math.min(index + count, block.size()) - 1));
        }
    }

    WrittenValues(Block values) {
        Deque<Block> pending = new ArrayDeque<>(List.of(values));
        while (!pending.isEmpty()) {
            Block block = pending.pop();
            for (int i = 0; i < block.size(); i++) {
                // A path starts where its first part does.
                byStart.putIfAbsent(block.start(i), new Site(block, i));
                if ((block.get(i) instanceof Series series ? series.content() : block.get(i)) instanceof Block inner) {
                    pending.push(inner);
                }
            }
        }
    }

    /** Returns nothing if the text does not load. */
    static Optional<WrittenValues> of(String text) {
        try {
            return Optional.of(new WrittenValues(Notation.load(text)));
        } catch (ThruException e) {
            return Optional.empty();
        }
    }

    Collection<Site> all() {
        return byStart.values();
    }

    Optional<Site> at(long offset) {
        return Optional.ofNullable(byStart.get((int) offset));
    }
}
