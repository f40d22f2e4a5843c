package dev.thru.dialect.internal.validate;

import dev.thru.Input;
import dev.thru.Rule;
import dev.thru.dialect.validate.DateOrder;
import dev.thru.value.Word;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One field of a spec. */
public record Field(String name, boolean optional, Demands demands) {
    /** All that follows {@code opt}. {@code message} is for a value that is missing, or not of the type or format. */
    record Demands(FieldType type, Optional<Rule> format, Optional<String> message, List<Constraint> constraints) {}

    /** The value, if there is one and it converts, and what is wrong. */
    public record Outcome(@Nullable Object value, List<String> failures) {}

    public Outcome check(Function<String, @Nullable Object> input, DateOrder order, UnaryOperator<Input> limits) {
        Object given = given(input.apply(name));
        if (given == null) {
            return new Outcome(null, optional ? List.of() : List.of(complaint("is required")));
        }
        Object value = FieldConversions.convert(demands.type(), given, order);
        if (value == null || value instanceof Ambiguous) {
            String problem = value instanceof Ambiguous unclear
                    ? "is ambiguous: " + unclear.why()
                    : "must be " + demands.type().noun;
            return new Outcome(null, List.of(complaint(problem)));
        }
        List<String> failures = new ArrayList<>();
        if (demands.format().isPresent()
                && !FieldFormats.fits(demands.format().get(), limits.apply(typed(given, value)))) {
            failures.add(complaint("is not in the right format"));
        }
        Function<String, Optional<Object>> others = other -> Optional.ofNullable(given(input.apply(other)))
                .map(again -> FieldConversions.convert(demands.type(), again, order));
        for (Constraint constraint : demands.constraints()) {
            if (!constraint.test().test(value, others)) {
                failures.add(constraint.message().apply(name));
            }
        }
        return new Outcome(value, failures.stream().distinct().toList());
    }

    /** A format sees the text as it was typed, so that {@code integer! [5 chars-n]} counts a leading zero. */
    private Input typed(Object given, Object value) {
        return (value instanceof List<?> items ? Input.of(items) : Input.of(FieldConversions.spelling(given)))
                .named(name);
    }

    /** Returns null for nothing or blanks. Web frameworks give each value in a list or array, even a single one. */
    private @Nullable Object given(@Nullable Object raw) {
        Object value = raw instanceof Object[] array ? Arrays.asList(array) : raw;
        if (value instanceof List<?> items && items.size() <= 1 && demands.type() != FieldType.BLOCK) {
            value = items.isEmpty() ? null : items.get(0);
        }
        boolean blank = value instanceof CharSequence text && text.chars().allMatch(FieldConversions::isBlank);
        return blank || (value instanceof Word word && word.name().equalsIgnoreCase("none")) ? null : value;
    }

    private String complaint(String problem) {
        return demands.message().orElse(name + " " + problem);
    }
}
