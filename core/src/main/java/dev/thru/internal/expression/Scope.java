package dev.thru.internal.expression;

import org.jspecify.annotations.Nullable;

/** The variables and the budget of one evaluation. Names are keys, as {@link dev.thru.internal.value.WordNames} makes them. */
public interface Scope {
    @Nullable
    Object get(String key);

    void set(String key, @Nullable Object value);

    /** Counts elements that were added to some series, and throws at the limit. */
    void produced(long elements);

    /** Counts steps, and throws at the limit. */
    void worked(long steps);

    void print(String line);
}
