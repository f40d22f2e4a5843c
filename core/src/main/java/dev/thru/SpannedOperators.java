package dev.thru;

import dev.thru.internal.build.SpanNodes;
import org.jspecify.annotations.Nullable;

/**
 * An {@link Operators} table whose functions also get the span of the whole operation. Made by {@link Rules#spannedOperators}.
 *
 * @since 0.2.0
 */
public final class SpannedOperators<T extends @Nullable Object> {
    private final Operators<Spanned<T>> table;

    private record Spanned<V extends @Nullable Object>(V value, Span span) {}

    SpannedOperators(Parser<T> operand) {
        this(Rules.operators(spanned(operand)));
    }

    private SpannedOperators(Operators<Spanned<T>> table) {
        this.table = table;
    }

    /**
     * Adds an operator that stands before its operand.
     *
     * <pre>{@code
     * spannedOperators(copy(DIGIT)).prefix(copy("-"), 1, (minus, a, span) -> span.text()).build().parse("-1"); // -1
     * }</pre>
     */
    public <O extends @Nullable Object> SpannedOperators<T> prefix(
            Parser<O> operator, int precedence, Functions.Of3<? super O, T, Span, T> function) {
        return new SpannedOperators<>(table.prefix(spanned(operator), precedence, (own, a) -> {
            Span span = SpanNodes.joined(own.span(), a.span());
            return new Spanned<T>(function.apply(own.value(), a.value(), span), span);
        }));
    }

    /**
     * Adds an operator that stands after its operand.
     *
     * <pre>{@code
     * spannedOperators(copy(DIGIT)).postfix(copy("!"), 1, (a, bang, span) -> span.text()).build().parse("1!"); // 1!
     * }</pre>
     */
    public <O extends @Nullable Object> SpannedOperators<T> postfix(
            Parser<O> operator, int precedence, Functions.Of3<T, ? super O, Span, T> function) {
        return new SpannedOperators<>(table.postfix(spanned(operator), precedence, (a, own) -> {
            Span span = SpanNodes.joined(a.span(), own.span());
            return new Spanned<T>(function.apply(a.value(), own.value(), span), span);
        }));
    }

    /**
     * Adds an infix operator that groups to the left.
     *
     * <pre>{@code
     * spannedOperators(copy(DIGIT)).left(copy("-"), 1, (a, minus, b, span) -> a + " " + span).build().parse("1-2-3"); // 1 0..3 0..5
     * }</pre>
     */
    public <O extends @Nullable Object> SpannedOperators<T> left(
            Parser<O> operator, int precedence, Functions.Of4<T, ? super O, T, Span, T> function) {
        return new SpannedOperators<>(table.left(operator, precedence, infix(function)));
    }

    /**
     * Adds an infix operator that groups to the right.
     *
     * <pre>{@code
     * spannedOperators(copy(DIGIT)).right(copy("^"), 1, (a, power, b, span) -> b + " " + span).build().parse("1^2^3"); // 3 2..5 0..5
     * }</pre>
     */
    public <O extends @Nullable Object> SpannedOperators<T> right(
            Parser<O> operator, int precedence, Functions.Of4<T, ? super O, T, Span, T> function) {
        return new SpannedOperators<>(table.right(operator, precedence, infix(function)));
    }

    /**
     * Adds an infix operator that cannot be chained.
     *
     * <pre>{@code
     * spannedOperators(copy(DIGIT)).nonAssociative(copy("<"), 1, (a, less, b, span) -> span.text()).build().matches("1<2<3"); // false
     * }</pre>
     */
    public <O extends @Nullable Object> SpannedOperators<T> nonAssociative(
            Parser<O> operator, int precedence, Functions.Of4<T, ? super O, T, Span, T> function) {
        return new SpannedOperators<>(table.nonAssociative(operator, precedence, infix(function)));
    }

    /**
     * Returns the parser of whole expressions.
     *
     * <pre>{@code
     * spannedOperators(copy(DIGIT)).build().parse("1"); // 1
     * }</pre>
     */
    public Parser<T> build() {
        return table.build().map(Spanned::value);
    }

    private static <V extends @Nullable Object> Parser<Spanned<V>> spanned(Parser<V> parser) {
        return parser.withSpan(Spanned<V>::new);
    }

    private <O extends @Nullable Object> Functions.Of3<Spanned<T>, O, Spanned<T>, Spanned<T>> infix(
            Functions.Of4<T, ? super O, T, Span, T> function) {
        return (a, own, b) -> {
            Span span = SpanNodes.joined(a.span(), b.span());
            return new Spanned<T>(function.apply(a.value(), own, b.value(), span), span);
        };
    }
}
