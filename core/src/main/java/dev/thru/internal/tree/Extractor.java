package dev.thru.internal.tree;

import dev.thru.Context;
import dev.thru.Var;
import dev.thru.internal.run.Run;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a value, without side effects, after a rule has matched from {@code start} to {@code end}. */
@FunctionalInterface
public interface Extractor {
    Extractor TEXT = Matched.TEXT;
    Extractor SLICE = Matched.SLICE;
    Extractor ELEMENT = Matched.ELEMENT;
    Extractor NULL = new Constant(null);

    @Nullable
    Object extract(Run run, int start, int end);

    /** What was matched, in one form or another. One class, as every lambda costs a cold JVM a millisecond. */
    enum Matched implements Extractor {
        TEXT,
        SLICE,
        ELEMENT;

        @Override
        public @Nullable Object extract(Run run, int start, int end) {
            if (this == ELEMENT) {
                return start < run.tape.clamp(end) ? run.tape.element(start) : null;
            }
            return this == TEXT ? run.tape.text(start, end) : run.tape.slice(start, end);
        }
    }

    record Constant(@Nullable Object value) implements Extractor {
        @Override
        public @Nullable Object extract(Run run, int start, int end) {
            return value;
        }
    }

    /** A function of the user's, which may read and set any variable. */
    record Computed(Function<Context, ?> function) implements Extractor {
        @Override
        public @Nullable Object extract(Run run, int start, int end) {
            return function.apply(run.at(start, end));
        }
    }

    record Variable(Var<?> variable) implements Extractor {
        @Override
        public Object extract(Run run, int start, int end) {
            return run.get(variable);
        }
    }
}
