package dev.thru.value;

import dev.thru.internal.value.ValueEquality;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code set-path!}, such as {@code size/x:}. */
public record SetPath(List<?> items) implements ListSeries {

    @Override
    public SetPath withContent(Object content) {
        return new SetPath((List<?>) content);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return ValueEquality.equalSeries(this, other);
    }

    @Override
    public int hashCode() {
        return ValueEquality.hashOf(this);
    }

    @Override
    public String toString() {
        return Values.form(this);
    }
}
