package dev.thru;

import dev.thru.internal.match.MatchOutcome;
import java.util.Optional;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A {@link Match} of a {@link Parser}, with its value. */
public final class Parsed<T extends @Nullable Object> extends Match {
    Parsed(MatchOutcome outcome) {
        super(outcome);
    }

    /**
     * Returns the value.
     *
     * @throws ParseException if the input did not match
     */
    public T value() {
        return orThrow().unchecked();
    }

    /** Returns the value if the parser got to its end, even by recovering from errors. */
    public Optional<@NonNull T> partialValue() {
        return outcome.finished() ? Optional.ofNullable(unchecked()) : Optional.empty();
    }

    @Override
    public Parsed<T> orThrow() {
        super.orThrow();
        return this;
    }

    // The parser's combinators have checked the type, and it is null only where T allows.
    @SuppressWarnings({"unchecked", "NullAway"})
    private T unchecked() {
        return (T) outcome.value();
    }
}
