package dev.thru.internal.notation;

import static dev.thru.Rules.ahead;
import static dev.thru.Rules.cut;

import dev.thru.Check;
import dev.thru.Parser;
import dev.thru.Span;
import dev.thru.internal.input.InputSpan;
import dev.thru.internal.input.LineEnds;
import dev.thru.internal.input.MessageText;
import org.jspecify.annotations.Nullable;

/** Messages for the mistakes that the reader can explain better than a list of what might have come next. */
final class LoadErrors {
    private LoadErrors() {}

    /** Once {@code start} stands here nothing else can match, so a refusal ends the reading. */
    static <T extends @Nullable Object> Parser<T> committed(Object start, Parser<T> parser) {
        return ahead(start).then(cut(parser));
    }

    static String message(String expected, String found) {
        return "expected " + expected + ", found " + found;
    }

    static IllegalArgumentException misspelt(String token, String expected) {
        return new IllegalArgumentException(message(expected, MessageText.value(token)));
    }

    /** Returns the character after a span, or -1. */
    static int after(Span span) {
        InputSpan own = (InputSpan) span;
        return own.input().codePoint(own.to());
    }

    /** Returns the empty span at an offset of the same input. */
    static Span placeIn(Span span, int offset) {
        return new InputSpan(((InputSpan) span).input(), offset, offset);
    }

    /** The rule that was checked has opened something, and stands where that should close. */
    static void unclosed(Check check, String closer, String what) {
        int next = after(check.span());
        check.fail(message(
                        MessageText.quoted(closer) + " to close this " + what,
                        LineEnds.includes(next) ? "end of line" : describe(next)))
                .at(placeIn(check.span(), check.span().start()));
    }

    static String describe(int codePoint) {
        return codePoint < 0 ? "end of input" : MessageText.quoted(Character.toString(codePoint));
    }
}
