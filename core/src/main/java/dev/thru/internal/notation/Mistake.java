package dev.thru.internal.notation;

import dev.thru.Context;
import dev.thru.Input;
import dev.thru.ParseError;
import dev.thru.ParseException;
import dev.thru.Span;
import dev.thru.internal.input.MessageText;
import java.util.List;

/** Ends the reading at a mistake that the reader can explain better than a list of what might have come next. */
public final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int offset;
    private final String expected;
    private final String found;

    Mistake(int offset, String expected, String found) {
        super(expected, null, false, false);
        this.offset = offset;
        this.expected = expected;
        this.found = found;
    }

    static Mistake misspelt(Span token, String expected) {
        return new Mistake(token.start(), expected, MessageText.value(token.text()));
    }

    /** The rule that {@code context} is about has opened something, and stands where that should close. */
    static Mistake unclosed(Context context, String closer, String what) {
        int next = context.peek(context.end());
        String found = next < 0 ? "end of input" : next == '\n' || next == '\r' ? "end of line" : describe(next);
        return new Mistake(context.start(), MessageText.quoted(closer) + " to close this " + what, found);
    }

    static String describe(int codePoint) {
        return MessageText.quoted(Character.toString(codePoint));
    }

    public ParseException in(Input text) {
        return new ParseException(List.of(new ParseError(text.locate(offset), List.of(expected), found)));
    }
}
