package dev.thru.value;

import dev.thru.internal.value.ValueEquality;
import dev.thru.internal.value.ValuePrinter;
import org.jspecify.annotations.Nullable;

/**
 * What all values have in common. {@link Datatype} lists them; {@code none} is null.
 *
 * <pre>{@code
 * Values.equal(List.of(new Word("At"), 1), List.of(new Word("at"), 1L), false);   // true
 * Values.form(List.of("at", Duration.ofMinutes(90)));                             // "at 1:30"
 * }</pre>
 */
public final class Values {
    private Values() {}

    /**
     * Compares as a literal in a block rule does: values of one {@link Datatype}, numbers by value and series by
     * content, at any depth. A mark stands for the input from there on.
     */
    public static boolean equal(@Nullable Object a, @Nullable Object b, boolean matchCase) {
        return ValueEquality.equal(a, b, matchCase);
    }

    /** Returns a value as text for people: a string without quotes, a block without brackets. */
    public static String form(@Nullable Object value) {
        return value instanceof String text ? text : new ValuePrinter(Integer.MAX_VALUE).print(value);
    }
}
