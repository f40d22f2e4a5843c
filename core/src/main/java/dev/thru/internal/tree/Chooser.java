package dev.thru.internal.tree;

import dev.thru.Context;
import dev.thru.Rule;
import dev.thru.Var;
import dev.thru.internal.Access;
import dev.thru.internal.run.Programs;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Picks a rule while parsing, given the value of the rule before it. */
@FunctionalInterface
public interface Chooser {
    Programs choose(Context context, @Nullable Object value);

    /** Whether it must run each time it is reached, as a condition must. */
    default boolean isSideEffect() {
        return true;
    }

    /** Picks by the value alone. */
    record ByValue(Function<@Nullable Object, Programs> function) implements Chooser {
        @Override
        public Programs choose(Context context, @Nullable Object value) {
            return function.apply(value);
        }

        @Override
        public boolean isSideEffect() {
            return false;
        }
    }

    /** Picks the rule that a variable holds, or else {@code literal}, its {@link Node.BackReference}. */
    record ByVariable(Var<?> variable, Programs literal) implements Chooser {
        @Override
        public Programs choose(Context context, @Nullable Object value) {
            return context.get(variable) instanceof Rule rule ? Access.programsOf(rule) : literal;
        }

        @Override
        public boolean isSideEffect() {
            return false;
        }
    }
}
