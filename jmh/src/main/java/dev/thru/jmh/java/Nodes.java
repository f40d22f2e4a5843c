package dev.thru.jmh.java;

import static dev.thru.Rules.NONE;
import static dev.thru.Rules.seq;

import dev.thru.Functions;
import dev.thru.Parser;
import dev.thru.Rule;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.LongFunction;

/** Sequences that hand a constructor the line where they start, followed by the values of their parts. */
final class Nodes {
    private Nodes() {}

    static <R> Parser<R> node(Rule rule, LongFunction<R> make) {
        return located(rule.as(make));
    }

    static <A, R> Parser<R> node(Parser<A> first, BiFunction<Long, A, R> make) {
        return located(first.map(a -> line -> make.apply(line, a)));
    }

    static <A, B, R> Parser<R> node(Parser<A> first, Parser<B> second, Functions.Of3<Long, A, B, R> make) {
        return located(seq(first, second, (a, b) -> line -> make.apply(line, a, b)));
    }

    static <A, B, C, R> Parser<R> node(
            Parser<A> first, Parser<B> second, Parser<C> third, Functions.Of4<Long, A, B, C, R> make) {
        return located(seq(first, second, third, (a, b, c) -> line -> make.apply(line, a, b, c)));
    }

    static <A, B, C, D, R> Parser<R> node(
            Parser<A> first,
            Parser<B> second,
            Parser<C> third,
            Parser<D> fourth,
            Functions.Of5<Long, A, B, C, D, R> make) {
        return located(seq(first, second, third, fourth, (a, b, c, d) -> line -> make.apply(line, a, b, c, d)));
    }

    static <A, B, C, D, E, R> Parser<R> node(
            Parser<A> first,
            Parser<B> second,
            Parser<C> third,
            Parser<D> fourth,
            Parser<E> fifth,
            Functions.Of6<Long, A, B, C, D, E, R> make) {
        return located(
                seq(first, second, third, fourth, fifth, (a, b, c, d, e) -> line -> make.apply(line, a, b, c, d, e)));
    }

    /** Stands for a part that another alternative of the production has. */
    static <T> Parser<Optional<T>> absent() {
        return NONE.as(Optional.empty());
    }

    static <T> Parser<Optional<T>> present(Parser<? extends T> part) {
        return part.map(Optional::of);
    }

    static <T> Parser<List<T>> noItems() {
        return NONE.as(List.of());
    }

    private static <R> Parser<R> located(Parser<LongFunction<R>> awaitingLine) {
        return awaitingLine.withSpan((make, span) -> make.apply(span.line()));
    }
}
