package dev.thru.dialect.json;

import dev.thru.LimitException;
import dev.thru.Mark;
import dev.thru.notation.Notation;
import dev.thru.value.Paren;
import dev.thru.value.Series;
import dev.thru.value.Values;
import java.time.temporal.Temporal;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Shows what a text grammar gives as what {@link JsonWriter} takes, as {@code thru parse} prints it. A date is ISO 8601, a mark
 * is the input from there on, and any other value that JSON has no type for is its text.
 *
 * <pre>{@code
 * JsonWriter.COMPACT.toString(JsonView.of(Notation.load("4x21 (a)"), 1_000)); // ["4x21",["a"]]
 * }</pre>
 *
 * @since 0.2.0
 */
public final class JsonView {
    private final long limit;
    private long shown;

    private JsonView(long limit) {
        this.limit = limit;
    }

    /**
     * Returns a view to be read once. It converts while being read, so depth needs no stack, and throws a {@link LimitException} once it has
     * shown more than {@code limit} values and characters.
     */
    public static @Nullable Object of(@Nullable Object value, long limit) {
        return new JsonView(limit).view(value);
    }

    private @Nullable Object view(@Nullable Object given) {
        Object value = given instanceof Mark mark
                ? mark.rest().content()
                : given instanceof Paren paren ? paren.items() : given;
        Object view;
        if (value instanceof List<?> block) {
            view = new Items(block);
        } else if (value instanceof Map<?, ?> map) {
            view = new Members(map);
        } else if (value == null || value instanceof String || value instanceof Number || value instanceof Boolean) {
            view = value;
        } else if (value instanceof Temporal) {
            view = value.toString();
        } else {
            boolean nests = value instanceof Series series && series.content() instanceof List;
            view = nests ? Notation.mold(value, limit) : Values.form(value);
        }
        shown += view instanceof String text ? 1 + text.length() : 1;
        if (shown > limit) {
            throw new LimitException(
                    LimitException.Limit.OUTPUT, "the result has more than " + limit + " elements", null);
        }
        return view;
    }

    private static <A extends @Nullable Object, B extends @Nullable Object> Iterator<B> mapped(
            Iterator<A> source, Function<A, B> function) {
        return new Iterator<>() {
            @Override
            public boolean hasNext() {
                return source.hasNext();
            }

            @Override
            public B next() {
                return function.apply(source.next());
            }
        };
    }

    private final class Items extends AbstractCollection<@Nullable Object> {
        private final List<?> block;

        Items(List<?> block) {
            this.block = block;
        }

        @Override
        public Iterator<@Nullable Object> iterator() {
            return mapped(block.iterator(), JsonView.this::view);
        }

        @Override
        public int size() {
            return block.size();
        }
    }

    private final class Members extends AbstractMap<Object, @Nullable Object> {
        private final Map<?, ?> map;

        Members(Map<?, ?> map) {
            this.map = map;
        }

        @Override
        public Set<Map.Entry<Object, @Nullable Object>> entrySet() {
            return new AbstractSet<>() {
                @Override
                public Iterator<Map.Entry<Object, @Nullable Object>> iterator() {
                    return mapped(
                            map.entrySet().iterator(),
                            entry -> new SimpleEntry<>(String.valueOf(view(entry.getKey())), view(entry.getValue())));
                }

                @Override
                public int size() {
                    return map.size();
                }
            };
        }
    }
}
