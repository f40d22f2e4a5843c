package dev.thru.internal.input;

import dev.thru.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns indexes of a text into lines and columns, reading it once however often it is asked. Safe between threads. */
final class LineLocator {
    private final InputBuffer input;

    // Each of these is immutable or only a hint, so a race on it does no harm.
    private @Nullable LineIndex index;
    private int lastLine;
    private @Nullable Location lastLocation;
    private Excerpts.@Nullable PlainLine plainLine;

    LineLocator(InputBuffer input) {
        this.input = input;
    }

    long line(int at) {
        return input.origin.line() + lineOf(indexFor(at), at);
    }

    long column(int at) {
        LineIndex lines = indexFor(at);
        return column(lines, lineOf(lines, at), at);
    }

    Location locate(int at) {
        Origin origin = input.origin;
        Location last = lastLocation;
        // A stream may have delivered more of the line since.
        if (last != null && last.offset() == origin.offset() + at && input instanceof StringInputBuffer) {
            return last;
        }
        LineIndex lines = indexFor(at);
        int line = lineOf(lines, at);
        long number = origin.line() + line;
        String excerpt = excerpt(number, lines.startOf(line), at, line == 0 && origin.column() > 1);
        last = new Location(origin.source(), origin.offset() + at, number, column(lines, line, at), List.of(), excerpt);
        lastLocation = last;
        return last;
    }

    /** For an edit, which only the thread that is matching makes. */
    void forgetFrom(int at) {
        // Whether the unit before ends a line, or starts a pair, depends on the one that is edited.
        index = index == null ? null : index.upTo(Math.max(0, at - 1));
    }

    private long column(LineIndex lines, int line, int at) {
        return (line == 0 ? input.origin.column() : 1) + lines.columnOf(line, at);
    }

    private int lineOf(LineIndex lines, int at) {
        int line = lines.lineOf(at, lastLine);
        lastLine = line;
        return line;
    }

    private LineIndex indexFor(int at) {
        LineIndex known = index;
        return known != null && at <= known.reach ? known : extendTo(at);
    }

    private synchronized LineIndex extendTo(int at) {
        LineIndex known = index == null ? LineIndex.EMPTY : index;
        index = at <= known.reach ? known : known.extended(input, at);
        return index;
    }

    private String excerpt(long number, int lineStart, int at, boolean startsMidLine) {
        Excerpts.PlainLine plain = plainLine;
        if ((plain == null || plain.start != lineStart) && input instanceof StringInputBuffer text && !startsMidLine) {
            plain = Excerpts.PlainLine.of(text.content(), number, lineStart, text.end());
            plainLine = plain;
        }
        String excerpt = plain == null || plain.start != lineStart ? null : plain.excerpt(at);
        return excerpt != null ? excerpt : Excerpts.of(input, number, lineStart, at, startsMidLine);
    }
}
