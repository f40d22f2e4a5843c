package dev.thru.dialect.internal.tui;

import dev.thru.LimitException;
import dev.thru.Location;
import dev.thru.Span;

/** What one block sends to the terminal. It is handed over only when all of the block has been written. */
public final class TerminalOutput {

    /** No string can be much longer. */
    private static final long MOST_POSSIBLE = Integer.MAX_VALUE / 4;

    private final StringBuilder text = new StringBuilder();
    private final boolean styles;
    private final long limit;
    private long added;

    public TerminalOutput(boolean styles, long limit) {
        this.styles = styles;
        this.limit = Math.min(limit, MOST_POSSIBLE);
    }

    boolean hasStyles() {
        return styles;
    }

    /** Counts output that the block does not spell out against the limit, before it is made. */
    void allow(long count, int size, Span place) {
        if (!tryToAllow(count, size)) {
            throw overLimit(place.location());
        }
    }

    boolean tryToAllow(long count, int size) {
        added += Math.min(count, MOST_POSSIBLE + 1) * size;
        return added <= limit;
    }

    LimitException overLimit(Location place) {
        return new LimitException(
                LimitException.Limit.OUTPUT, "the block would add more than " + limit + " characters", place);
    }

    TerminalOutput send(String sequence) {
        text.append(sequence);
        return this;
    }

    TerminalOutput send(char c) {
        text.append(c);
        return this;
    }

    TerminalOutput send(long number) {
        text.append(number);
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
