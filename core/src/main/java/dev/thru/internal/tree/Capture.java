package dev.thru.internal.tree;

import dev.thru.Var;
import dev.thru.internal.state.ParseState;
import org.jspecify.annotations.Nullable;

/** Sets a variable to what {@code extractor} makes of a match or, without one, to the rule's value. */
public record Capture(Var<?> variable, @Nullable ValueExtractor extractor) implements EffectFunction {
    @Override
    public int apply(ParseState state, int start, int end, @Nullable Object value) {
        state.assign(variable, extractor == null ? value : extractor.extract(state, start, end));
        return end;
    }
}
