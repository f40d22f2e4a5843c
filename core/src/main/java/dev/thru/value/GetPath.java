package dev.thru.value;

import dev.thru.internal.value.ValueEquality;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code get-path!}, such as {@code :size/x}. */
public record GetPath(List<?> items) implements ListSeries {

    @Override
    public GetPath withContent(Object content) {
        return new GetPath((List<?>) content);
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
