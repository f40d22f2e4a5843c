package dev.thru.notation;

import dev.thru.Input;
import dev.thru.Location;
import dev.thru.Sourced;
import dev.thru.internal.notation.BlockAccess;
import dev.thru.internal.notation.LoadedValue;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable list of loaded values that knows where each was written. The items of loaded parens, paths and
 * constructs are blocks too.
 *
 * <pre>{@code
 * Block block = Notation.load(text);
 * String spelling = text.substring(block.start(0), block.end(0));
 * }</pre>
 */
public final class Block extends AbstractList<@Nullable Object> implements RandomAccess, Sourced {
    private final Input source;
    private final @Nullable Object[] values;

    /** The start and end of each value, then the offset at which the block closes. */
    private final int[] offsets;

    private final boolean[] startsLine;

    static {
        BlockAccess.register(new Internals());
    }

    private static final class Internals implements BlockAccess.Provider {
        @Override
        public Block create(Input source, List<LoadedValue> items, LoadedValue closing) {
            return new Block(source, items, closing);
        }

        @Override
        public boolean startsLine(Block block, int index) {
            return block.startsLine[index];
        }
    }

    /** {@code closing} has no value, and tells where the block ends. */
    private Block(Input source, List<LoadedValue> items, LoadedValue closing) {
        int size = items.size();
        this.source = source;
        values = new Object[size];
        offsets = new int[2 * size + 1];
        startsLine = new boolean[size + 1];
        for (int i = 0; i < size; i++) {
            LoadedValue item = items.get(i);
            values[i] = item.value();
            offsets[2 * i] = item.start();
            offsets[2 * i + 1] = item.end();
            startsLine[i] = item.startsLine();
        }
        offsets[2 * size] = closing.start();
        startsLine[size] = closing.startsLine();
    }

    @Override
    public @Nullable Object get(int index) {
        return values[index];
    }

    @Override
    public int size() {
        return values.length;
    }

    /** Returns the offset in the text of a value's first char. */
    public int start(int index) {
        return offsets[2 * Objects.checkIndex(index, size())];
    }

    /** Returns the offset after a value's last char, closing bracket included. */
    public int end(int index) {
        return offsets[2 * Objects.checkIndex(index, size()) + 1];
    }

    @Override
    public Location locate(int index) {
        return source.locate(offsets[2 * Objects.checkIndex(index, size() + 1)]);
    }

    /** Returns the block as {@link Notation#mold} writes it. */
    @Override
    public String toString() {
        return Notation.mold(this);
    }
}
