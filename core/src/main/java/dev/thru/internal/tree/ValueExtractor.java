package dev.thru.internal.tree;

import dev.thru.Context;
import dev.thru.Var;
import dev.thru.internal.state.ParseState;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a value, without side effects, after a rule has matched from {@code start} to {@code end}. */
@FunctionalInterface
public interface ValueExtractor {

    @Nullable
    Object extract(ParseState state, int start, int end);

    /** Whether it may call a function of the user's, which can read and set variables. */
    default boolean runsUserCode() {
        return false;
    }

    /** What was matched, in one form or another. One class, as every lambda costs a cold JVM a millisecond. */
    enum Matched implements ValueExtractor {
        TEXT,
        SLICE,
        ELEMENT;

        @Override
        public @Nullable Object extract(ParseState state, int start, int end) {
            if (this == ELEMENT) {
                return start < state.input.clamp(end) ? state.input.element(start) : null;
            }
            return this == TEXT ? state.input.text(start, end) : state.input.slice(start, end);
        }
    }

    record Constant(@Nullable Object value) implements ValueExtractor {
        public static final Constant NULL = new Constant(null);

        @Override
        public @Nullable Object extract(ParseState state, int start, int end) {
            return value;
        }
    }

    /** A function of the user's, which may read and set any variable. */
    record Computed(Function<Context, ?> function) implements ValueExtractor {
        @Override
        public @Nullable Object extract(ParseState state, int start, int end) {
            return function.apply(state.at(start, end));
        }

        @Override
        public boolean runsUserCode() {
            return true;
        }
    }

    record Variable(Var<?> variable) implements ValueExtractor {
        @Override
        public Object extract(ParseState state, int start, int end) {
            return state.get(variable);
        }
    }
}
