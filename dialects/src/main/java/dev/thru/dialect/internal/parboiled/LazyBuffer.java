package dev.thru.dialect.internal.parboiled;

import org.jspecify.annotations.Nullable;
import org.parboiled.buffers.DefaultInputBuffer;
import org.parboiled.buffers.InputBuffer;
import org.parboiled.support.Position;

/** A view of text that is copied into one of Parboiled's buffers only if somebody asks about its lines. */
abstract class LazyBuffer implements InputBuffer {
    private @Nullable InputBuffer copy;

    @Override
    public final int getOriginalIndex(int index) {
        return index;
    }

    @Override
    public final Position getPosition(int index) {
        return copy().getPosition(index);
    }

    @Override
    public final String extractLine(int lineNumber) {
        return copy().extractLine(lineNumber);
    }

    @Override
    public final int getLineCount() {
        return copy().getLineCount();
    }

    final InputBuffer copy() {
        if (copy == null) {
            copy = new DefaultInputBuffer(extract(0, Integer.MAX_VALUE).toCharArray());
        }
        return copy;
    }
}
