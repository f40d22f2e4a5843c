package dev.thru.internal.expression;

import dev.thru.internal.input.MessageText;
import dev.thru.internal.value.LazyValue;
import org.jspecify.annotations.Nullable;

/**
 * A function that expressions can call.
 *
 * @param changesFirst whether Rebol changes the first argument in place. Here the result is stored where that came from
 */
public record NativeFunction(int arity, boolean changesFirst, Body body) {
    /** Throws {@code IllegalArgumentException} for arguments that it cannot take. */
    public interface Body {
        @Nullable
        Object call(Scope scope, @Nullable Object[] arguments);
    }

    /** Returns the failure of a function that was given a wrong value. */
    static IllegalArgumentException wrongArgument(String what, @Nullable Object found) {
        Object value = LazyValue.forceWithMarks(found);
        return new IllegalArgumentException(
                "expected " + what + ", found " + (value == null ? "none" : MessageText.value(value)));
    }
}
