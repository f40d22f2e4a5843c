package dev.thru.internal.tree;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The test that a class stands for in a rule. Unlike a lambda, it lets the optimiser see the class. */
public record TypeTest(Class<?> type, @Nullable Predicate<Object> refinement) implements Predicate<@Nullable Object> {
    @Override
    public boolean test(@Nullable Object value) {
        return value != null && type.isInstance(value) && (refinement == null || refinement.test(value));
    }
}
