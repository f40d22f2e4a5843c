package dev.thru.value;

import dev.thru.internal.value.ValueEquality;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code paren!}, such as {@code (n + 1)}. */
public record Paren(List<?> items) implements ListSeries {

    @Override
    public Paren withContent(Object content) {
        return new Paren((List<?>) content);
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
