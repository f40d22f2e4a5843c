package dev.thru.internal.tree;

import dev.thru.Context;
import dev.thru.Var;
import dev.thru.internal.run.Run;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a value, without side effects, after a rule has matched from {@code start} to {@code end}. */
@FunctionalInterface
public interface Extractor {
    Extractor TEXT = (run, start, end) -> run.tape.text(start, end);
    Extractor SLICE = (run, start, end) -> run.tape.slice(start, end);
    Extractor ELEMENT = (run, start, end) -> start < run.tape.clamp(end) ? run.tape.element(start) : null;
    Extractor NULL = new Constant(null);

    @Nullable
    Object extract(Run run, int start, int end);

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
