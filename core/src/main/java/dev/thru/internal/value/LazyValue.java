package dev.thru.internal.value;

import dev.thru.internal.input.InputMark;
import org.jspecify.annotations.Nullable;

/**
 * A series that would be costly to build at every step, and so is built when it is read. It is a class because every
 * read of a variable tests for it, and a failing test for an interface is far slower.
 */
public abstract class LazyValue {
    public abstract Object value();

    public static @Nullable Object force(@Nullable Object value) {
        return value instanceof LazyValue deferred ? deferred.value() : value;
    }

    /** As {@link #force}, and a mark becomes the input from there on. */
    public static @Nullable Object forceWithMarks(@Nullable Object value) {
        return value instanceof InputMark mark ? mark.rest().content() : force(value);
    }
}
