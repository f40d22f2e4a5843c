package dev.thru.value;

import dev.thru.internal.value.ValueEquality;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that Thru has no type for, kept as it was written: {@code #[bitset! #{FF}]}, or a map {@code #(a: 1)}. */
public record Construct(List<?> items) implements ListSeries {

    @Override
    public Construct withContent(Object content) {
        return new Construct((List<?>) content);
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
