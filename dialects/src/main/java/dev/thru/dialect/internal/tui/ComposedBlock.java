package dev.thru.dialect.internal.tui;

import dev.thru.Input;
import dev.thru.Location;
import dev.thru.Sourced;
import dev.thru.expression.Environment;
import dev.thru.value.Paren;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A block with each paren's value in its place: a block's values one by one, and nothing for none. */
public final class ComposedBlock extends AbstractList<@Nullable Object> implements RandomAccess, Sourced {
    private final List<?> original;
    private final List<@Nullable Object> values = new ArrayList<>();

    /** The index in the original of each value, and of the end, so that an error points at the paren. */
    private final List<Integer> origins = new ArrayList<>();

    public ComposedBlock(List<?> original, Environment environment, TerminalOutput out) {
        this.original = original;
        int index = 0;
        for (Object item : original) {
            if (item instanceof Paren paren) {
                splice(environment.evaluate(paren.items()), index, out);
            } else {
                values.add(item);
                origins.add(index);
            }
            index++;
        }
        origins.add(index);
    }

    public static boolean hasParens(List<?> block) {
        for (Object item : block) {
            if (item instanceof Paren) {
                return true;
            }
        }
        return false;
    }

    private void splice(@Nullable Object result, int origin, TerminalOutput out) {
        for (Object value : result instanceof List<?> block ? block : result == null ? List.of() : List.of(result)) {
            values.add(value);
            origins.add(origin);
            if (!out.tryToAllow(1, value instanceof CharSequence text ? Math.max(1, text.length()) : 1)) {
                throw out.overLimit(locate(values.size() - 1));
            }
        }
    }

    @Override
    public @Nullable Object get(int index) {
        return values.get(index);
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public Location locate(int index) {
        return Input.of(original).locate(origins.get(index));
    }
}
