package dev.thru.dialect.internal.parboiled;

import static org.parboiled.common.Preconditions.checkArgNotNull;

import org.parboiled.support.Chars;
import org.parboiled.support.IndexRange;

/** Reads a string in place. To copy it to chars and back would take about as long as to parse it. */
public final class TextBuffer extends LazyBuffer {
    private final String text;

    public TextBuffer(String text) {
        this.text = checkArgNotNull(text, "input");
    }

    @Override
    public char charAt(int index) {
        if (index >= 0 && index < text.length()) {
            return text.charAt(index);
        }
        return index - text.length() > InputBuffers.MOST_PAST_END ? copy().charAt(index) : Chars.EOI;
    }

    @Override
    public boolean test(int index, char[] characters) {
        boolean same = index >= 0 && index <= text.length() - characters.length;
        for (int i = 0; same && i < characters.length; i++) {
            same = text.charAt(index + i) == characters[i];
        }
        return same;
    }

    @Override
    public String extract(int start, int end) {
        int from = Math.max(start, 0);
        int to = Math.min(end, text.length());
        return from < to ? text.substring(from, to) : "";
    }

    @Override
    public String extract(IndexRange range) {
        return text.substring(range.start, Math.min(range.end, text.length()));
    }
}
