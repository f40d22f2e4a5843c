package dev.thru.internal.tree;

import dev.thru.Context;
import dev.thru.Var;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Picks a rule while parsing, given the value of the rule before it. */
@FunctionalInterface
public interface RuleChooser {
    RootRule choose(Context context, @Nullable Object value);

    /** Whether it must run each time it is reached, as a condition must. */
    default boolean isSideEffect() {
        return true;
    }

    /** Picks by the value alone. */
    record ByValue(Function<@Nullable Object, RootRule> function) implements RuleChooser {
        @Override
        public RootRule choose(Context context, @Nullable Object value) {
            return function.apply(value);
        }

        @Override
        public boolean isSideEffect() {
            return false;
        }
    }

    /** Picks by what a variable holds: a rule, or a literal to match as a {@link Node.BackReference}. */
    record ByVariable(Var<?> variable, Function<Object, RootRule> ruleFor) implements RuleChooser {
        @Override
        public RootRule choose(Context context, @Nullable Object value) {
            return ruleFor.apply(context.get(variable));
        }

        @Override
        public boolean isSideEffect() {
            return false;
        }
    }
}
