package dev.thru.internal.input;

import dev.thru.Location;
import dev.thru.Sourced;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block that no rule edits. Compiled code reads the list directly. */
public final class ListInputBuffer extends InputBuffer {
    private final List<?> values;
    private final int end;

    ListInputBuffer(List<?> values, int end, Origin origin) {
        super(InputKind.BLOCK, origin);
        this.values = values;
        this.end = end;
    }

    @Override
    public int unit(int index) {
        return index < end ? 0 : -1;
    }

    @Override
    public int end() {
        return end;
    }

    @Override
    public @Nullable Object element(int index) {
        return values.get(index);
    }

    @Override
    List<Object> copy(int from, int to) {
        return new ArrayList<>(values.subList(from, to));
    }

    @Override
    public List<?> content() {
        return values;
    }

    @Override
    @Nullable
    Location written(int index) {
        return values instanceof Sourced sourced ? sourced.locate(index) : null;
    }
}
