package dev.thru.dialect.internal.validate;

import dev.thru.value.GetWord;
import dev.thru.value.Values;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * One test of a field's value.
 *
 * @param test takes the value, and a way to read another field of the input in this one's type
 * @param message makes the failure's message from the field's name
 */
record Constraint(BiPredicate<Object, Function<String, Optional<Object>>> test, Function<String, String> message) {
    static final Constraint ACCEPTED =
            new Constraint((value, others) -> value.equals(true), name -> name + " must be accepted");

    /** Heeds case, unlike a comparison: it may be a password. */
    static Constraint confirmedBy(GetWord other) {
        return new Constraint(
                (value, others) -> others.apply(other.name())
                        .filter(again -> Values.equal(value, again, true))
                        .isPresent(),
                name -> name + " must be confirmed by " + other.name());
    }

    Constraint saying(Optional<String> text) {
        return text.isEmpty() ? this : new Constraint(test, name -> text.get());
    }
}
