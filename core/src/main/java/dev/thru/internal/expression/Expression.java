package dev.thru.internal.expression;

import org.jspecify.annotations.Nullable;

/** A compiled expression. Its value may be {@link dev.thru.internal.value.LazyValue}. */
public interface Expression {
    @Nullable
    Object run(Scope scope);

    /** Puts a value where this expression read its own from. Does nothing if that was no variable or path. */
    default void store(Scope scope, @Nullable Object value) {}

    /** Whether a condition holds. */
    static boolean isTrue(@Nullable Object value) {
        return value != null && !Boolean.FALSE.equals(value);
    }
}
