package dev.thru.dialect.validate;

import static java.util.Objects.requireNonNull;

import dev.thru.Input;
import dev.thru.dialect.internal.Blocks;
import dev.thru.dialect.internal.validate.Field;
import dev.thru.dialect.internal.validate.SpecGrammar;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Imports form-like input: converts each value to its type, and tests it. Immutable, and safe between threads.
 *
 * <pre>{@code
 * Spec spec = Spec.load("name: string!  age: opt integer! is between [18 65]");
 * if (spec.validate(Map.of("name", "Ada", "age", " 42 ")) instanceof Result.Valid valid) {
 *     Long age = (Long) valid.values().get("age");
 * }
 * }</pre>
 */
public final class Spec {
    private final List<Field> fields;
    private final DateOrder dateOrder;
    private final UnaryOperator<Input> limits;

    private Spec(List<Field> fields, DateOrder dateOrder, UnaryOperator<Input> limits) {
        this.fields = fields;
        this.dateOrder = dateOrder;
        this.limits = limits;
    }

    /**
     * Loads a spec, with or without its outer brackets.
     *
     * @throws dev.thru.ParseException if it is wrong, as when a limit does not suit its field's type
     * @throws dev.thru.GrammarException if a format is wrong
     */
    public static Spec load(CharSequence text) {
        return load(Input.of(text));
    }

    /** As {@link #load(CharSequence)}, for text with a name and limits. */
    public static Spec load(Input text) {
        return load(Blocks.load(text));
    }

    /** As {@link #load(CharSequence)}, for a block. */
    public static Spec load(List<?> block) {
        return new Spec(SpecGrammar.fields(block), DateOrder.UNKNOWN, UnaryOperator.identity());
    }

    /** Returns this spec with the order in which the input's dates give their day and month. */
    public Spec withDateOrder(DateOrder order) {
        return new Spec(fields, requireNonNull(order), limits);
    }

    /** Returns this spec with other limits for matching its formats, such as {@code input -> input.maxSteps(1000)}. */
    public Spec withLimits(UnaryOperator<Input> setting) {
        return new Spec(fields, dateOrder, requireNonNull(setting));
    }

    /**
     * Validates values by name. A name that the spec lacks is dropped; one in another case serves if none is exact.
     *
     * @throws dev.thru.LimitException if matching a format runs into a limit
     */
    public Result validate(Map<String, ?> input) {
        Map<String, @Nullable Object> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        inAnyCase.putAll(input);
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        Map<String, List<String>> failures = new LinkedHashMap<>();
        for (Field field : fields) {
            Field.Outcome outcome = field.check(
                    name -> input.containsKey(name) ? input.get(name) : inAnyCase.get(name), dateOrder, limits);
            values.put(field.name(), outcome.value());
            if (!outcome.failures().isEmpty()) {
                failures.put(field.name(), outcome.failures());
            }
        }
        return failures.isEmpty()
                ? new Result.Valid(Collections.unmodifiableMap(values))
                : new Result.Invalid(Collections.unmodifiableMap(failures));
    }

    /**
     * Validates a block of names and values, such as {@code [name: "Ada" age: 42]}. A name is a set-word, word or string.
     *
     * @throws dev.thru.ParseException if the block is not of that form
     */
    public Result validate(List<?> namesAndValues) {
        return validate(SpecGrammar.NAMES_AND_VALUES.parse(namesAndValues));
    }
}
