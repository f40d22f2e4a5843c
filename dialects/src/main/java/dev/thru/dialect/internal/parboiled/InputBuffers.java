package dev.thru.dialect.internal.parboiled;

import org.parboiled.buffers.DefaultInputBuffer;
import org.parboiled.buffers.InputBuffer;
import org.parboiled.support.Chars;

/** Reads Parboiled's input buffers into text for Thru. */
public final class InputBuffers {
    private static final String EOI = String.valueOf(Chars.EOI);

    /** So many EOIs in a row are the end of a buffer, and a grammar may match at least as many there. */
    private static final int RUN_OF_EOI = 256;

    /** Where Parboiled itself stops a grammar that keeps matching EOI. */
    static final int MOST_PAST_END = 100_000;

    private InputBuffers() {}

    /** Returns the chars that the buffer gives a parser, index for index. */
    static String textOf(InputBuffer buffer) {
        if (buffer instanceof TextBuffer || buffer.getClass() == DefaultInputBuffer.class) {
            return buffer.extract(0, Integer.MAX_VALUE);
        }
        // A buffer does not tell its length, and U+FFFF may also stand inside the text.
        StringBuilder text = new StringBuilder();
        int length = 0;
        while (text.length() - length < RUN_OF_EOI) {
            char next = buffer.charAt(text.length());
            text.append(next);
            length = next == Chars.EOI ? length : text.length();
        }
        return text.substring(0, length);
    }

    /** Returns the text with EOIs after it. */
    public static String padded(String text) {
        return text.concat(EOI.repeat(RUN_OF_EOI + Math.min(text.length(), MOST_PAST_END - RUN_OF_EOI)));
    }

    /** Returns text in which each char is one element. The few rules that tell surrogates apart look in the buffer. */
    static String unpaired(String text) {
        if (text.codePointCount(0, text.length()) == text.length()) {
            return text;
        }
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            if (Character.isLowSurrogate(chars[i])) {
                chars[i] = Character.MIN_HIGH_SURROGATE;
            }
        }
        return new String(chars);
    }
}
