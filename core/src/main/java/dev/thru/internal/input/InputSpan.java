package dev.thru.internal.input;

import dev.thru.Location;
import dev.thru.Span;

/** A {@link Span}: a stretch of a buffer. */
public record InputSpan(InputBuffer input, int start, int end) implements Span {
    @Override
    public String text() {
        return input.text(start, end);
    }

    @Override
    public Object content() {
        return input.slice(start, end);
    }

    @Override
    public Location location() {
        return input.locate(start);
    }

    @Override
    public long line() {
        return input.lineAt(start);
    }

    @Override
    public long column() {
        return input.columnAt(start);
    }

    @Override
    public long endLine() {
        return input.lineAt(end);
    }

    @Override
    public long endColumn() {
        return input.columnAt(end);
    }

    @Override
    public String toString() {
        return start + ".." + end;
    }
}
