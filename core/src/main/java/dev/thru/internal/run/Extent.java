package dev.thru.internal.run;

import dev.thru.Location;
import dev.thru.Span;
import dev.thru.internal.input.Tape;

/** A {@link Span}: a stretch of a tape. */
public record Extent(Tape tape, int start, int end) implements Span {
    @Override
    public String text() {
        return tape.text(start, end);
    }

    @Override
    public Object content() {
        return tape.slice(start, end);
    }

    @Override
    public Location location() {
        return tape.locate(start);
    }

    @Override
    public long line() {
        return tape.lineAt(start);
    }

    @Override
    public long column() {
        return tape.columnAt(start);
    }

    @Override
    public long endLine() {
        return tape.lineAt(end);
    }

    @Override
    public long endColumn() {
        return tape.columnAt(end);
    }

    @Override
    public String toString() {
        return start + ".." + end;
    }
}
