package dev.thru.dialect.internal.parboiled;

import dev.thru.Context;
import org.parboiled.support.Chars;
import org.parboiled.support.IndexRange;

/** Shows Parboiled's actions the text of a Thru match. It copies nothing, as a search makes many matches in one text. */
public final class MatchBuffer extends LazyBuffer {
    private final Context match;

    public MatchBuffer(Context match) {
        this.match = match;
    }

    @Override
    public char charAt(int index) {
        int codePoint = match.peek(index);
        if (codePoint < 0) {
            return Chars.EOI;
        }
        return Character.isBmpCodePoint(codePoint) ? (char) codePoint : Character.highSurrogate(codePoint);
    }

    @Override
    public boolean test(int index, char[] characters) {
        return extract(index, index + characters.length).equals(new String(characters));
    }

    @Override
    public String extract(int start, int end) {
        StringBuilder text = new StringBuilder();
        for (int i = Math.max(start, 0); i < end && match.peek(i) >= 0; i++) {
            text.append(charAt(i));
        }
        return text.toString();
    }

    @Override
    public String extract(IndexRange range) {
        return extract(range.start, range.end);
    }
}
