package dev.thru.dialect.internal.validate;

import static java.util.stream.Collectors.joining;

import dev.thru.value.Issue;
import dev.thru.value.Values;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.function.Predicate;

/** A comparison with limits that the spec gives. {@code wanted} completes "must be". */
record Comparison(Predicate<Object> test, String wanted, boolean negated) {
    static Comparison equalTo(Object limit) {
        return new Comparison(value -> ValueOrder.same(value, limit), shown(limit), false);
    }

    static Comparison within(List<Object> choices) {
        String wanted = choices.stream().map(Comparison::shown).collect(joining(", "));
        return new Comparison(
                value -> choices.stream().anyMatch(choice -> ValueOrder.same(value, choice)),
                (choices.size() == 1 ? "" : "one of ") + wanted,
                false);
    }

    static Comparison between(List<Object> ends) {
        return new Comparison(
                value -> ValueOrder.holds(value, ends.get(0), order -> order >= 0)
                        && ValueOrder.holds(value, ends.get(1), order -> order <= 0),
                "between " + shown(ends.get(0)) + " and " + shown(ends.get(1)),
                false);
    }

    static Comparison above(Object limit) {
        String word = limit instanceof Temporal ? "after " : "more than ";
        return new Comparison(value -> ValueOrder.holds(value, limit, order -> order > 0), word + shown(limit), false);
    }

    static Comparison below(Object limit) {
        String word = limit instanceof Temporal ? "before " : "less than ";
        return new Comparison(value -> ValueOrder.holds(value, limit, order -> order < 0), word + shown(limit), false);
    }

    Comparison not() {
        return new Comparison(test.negate(), wanted, true);
    }

    Constraint ofValue() {
        return new Constraint((value, others) -> test.test(value), name -> name + demand());
    }

    Constraint ofLength() {
        return new Constraint(
                (value, others) -> test.test(lengthOf(value)), name -> "the length of " + name + demand());
    }

    private String demand() {
        return (negated ? " must not be " : " must be ") + wanted;
    }

    private static long lengthOf(Object value) {
        if (value instanceof List<?> items) {
            return items.size();
        }
        String text = value instanceof Issue issue ? issue.name() : Values.form(value);
        return text.codePointCount(0, text.length());
    }

    private static String shown(Object limit) {
        return limit instanceof String ? "\"" + limit + "\"" : Values.form(limit);
    }
}
