package dev.thru.value;

import dev.thru.internal.value.ValueEquality;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code path!}, such as {@code size/x}. */
public record WordPath(List<?> items) implements ListSeries {

    @Override
    public WordPath withContent(Object content) {
        return new WordPath((List<?>) content);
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
