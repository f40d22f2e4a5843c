package dev.thru.internal.build;

import dev.thru.Parser;
import dev.thru.Span;
import dev.thru.internal.input.InputSpan;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Hands spans to the functions that build values. */
public final class SpanNodes {
    private SpanNodes() {}

    /** Finishes a value that is only waiting for its span. */
    public static <R extends @Nullable Object> Parser<R> applied(Parser<Function<Span, R>> waiting) {
        return waiting.withSpan(Function::apply);
    }

    /** Returns the span from the start of one to the end of a later one in the same input. */
    public static Span joined(Span first, Span last) {
        InputSpan start = (InputSpan) first;
        return new InputSpan(start.input(), start.from(), ((InputSpan) last).to());
    }
}
