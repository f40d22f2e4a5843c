package dev.thru.internal.input;

import dev.thru.Location;
import dev.thru.Span;

/** A {@link Span}: a stretch of a buffer. */
public record InputSpan(InputBuffer input, int from, int to) implements Span {
    @Override
    public int start() {
        return input.originalIndex(from);
    }

    @Override
    public int end() {
        return input.originalIndex(to);
    }

    @Override
    public String text() {
        return input.text(from, to);
    }

    @Override
    public Object content() {
        return input.slice(from, to);
    }

    @Override
    public Location location() {
        return input.locate(from);
    }

    @Override
    public long line() {
        return input.lineAt(from);
    }

    @Override
    public long column() {
        return input.columnAt(from);
    }

    @Override
    public long endLine() {
        return input.lineAt(to);
    }

    @Override
    public long endColumn() {
        return input.columnAt(to);
    }

    @Override
    public String toString() {
        return start() + ".." + end();
    }
}
