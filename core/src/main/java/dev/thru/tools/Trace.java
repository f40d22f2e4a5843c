package dev.thru.tools;

import dev.thru.Location;
import dev.thru.Mark;
import dev.thru.Tracer;
import dev.thru.internal.input.MessageText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Prints each named rule as it is entered, matched or failed.
 *
 * <pre>{@code
 * rule.match(Input.of(text).tracedBy(new Trace(System.err)));
 * }</pre>
 */
public final class Trace implements Tracer {
    private static final int DEEPEST_INDENT = 40;
    private static final int LONGEST_SHOWN = 41;

    private final Appendable out;
    private int depth;

    public Trace(Appendable out) {
        this.out = out;
    }

    @Override
    public void enter(String rule, Mark start) {
        print(rule + " at " + placeOf(start));
        depth++;
    }

    @Override
    public void exit(String rule, Mark start, @Nullable Mark end) {
        depth--;
        print(end == null ? rule + " failed" : rule + " matched " + preview(start, end) + " up to " + placeOf(end));
    }

    private static String preview(Mark start, Mark end) {
        Mark cutOff = start.moved(LONGEST_SHOWN);
        Object content = start.to(cutOff.offset() < end.offset() ? cutOff : end).content();
        int values = Math.abs(end.offset() - start.offset());
        return content instanceof List ? values + (values == 1 ? " value" : " values") : MessageText.value(content);
    }

    private static String placeOf(Mark mark) {
        Location place = mark.location();
        return new Location("", place.offset(), place.line(), place.column(), place.path(), "").toString();
    }

    private void print(String line) {
        try {
            out.append("| ".repeat(Math.min(depth, DEEPEST_INDENT)) + MessageText.visible(line) + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
