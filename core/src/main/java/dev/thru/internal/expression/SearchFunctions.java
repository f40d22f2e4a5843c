package dev.thru.internal.expression;

import static java.util.Objects.requireNonNull;

import dev.thru.CharSet;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputMark;
import dev.thru.internal.input.InputUnits;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.value.LazyValue;
import dev.thru.internal.value.WordNames;
import dev.thru.value.Char;
import dev.thru.value.Datatype;
import dev.thru.value.DecimalPair;
import dev.thru.value.Pair;
import dev.thru.value.Tuple;
import dev.thru.value.Values;
import java.time.Duration;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** {@code find}, {@code select} and paths. As in Rebol, all but a map's keys ignore case. */
final class SearchFunctions {
    private SearchFunctions() {}

    static @Nullable Object find(@Nullable Object series, @Nullable Object value, Scope scope) {
        InputMark from = SeriesFunctions.of(series);
        int found = search(from, sought(from.input().kind, value, scope), scope);
        return found < 0 ? null : SeriesFunctions.at(series, found);
    }

    static @Nullable Object select(@Nullable Object series, @Nullable Object key, Scope scope) {
        if (series instanceof Map<?, ?> map) {
            return map.get(mapKey(key));
        }
        InputMark from = SeriesFunctions.of(series);
        List<?> sought = sought(from.input().kind, key, scope);
        int found = search(from, sought, scope);
        return found < 0
                ? null
                : new InputMark(from.input(), found).moved(sought.size()).element();
    }

    /** One step along a path. */
    static @Nullable Object get(@Nullable Object container, @Nullable Object selector, Scope scope) {
        if (container instanceof Map) {
            return select(container, selector, scope);
        } else if (Datatype.INTEGER.includes(selector)) {
            return SeriesFunctions.pick(indexable(container), ConversionFunctions.whole(selector), scope);
        }
        return Datatype.SCALAR.includes(container) ? field(container, selector) : select(container, selector, scope);
    }

    /** The last step of a set-path. Returns the container, which may be a copy. A new key is added. */
    static Object set(@Nullable Object container, @Nullable Object selector, @Nullable Object value, Scope scope) {
        Object owned = MutableBlock.owned(container, scope);
        Object stored = MutableBlock.owned(value, scope);
        if (owned instanceof MutableBlock.MutableMap table) {
            scope.produced(Math.max(
                            0, InputUnits.length(stored) - InputUnits.length(table.put(mapKey(selector), stored)))
                    + 1);
            return table;
        }
        if (!(owned instanceof MutableBlock block)) {
            throw NativeFunction.wrongArgument("a block or map", container);
        }
        long index;
        if (Datatype.INTEGER.includes(selector)) {
            index = ConversionFunctions.whole(selector) - 1;
            if (index < 0 || index >= block.size()) {
                throw NativeFunction.wrongArgument("an index from 1 to " + block.size(), selector);
            }
        } else {
            index = search(
                            SeriesFunctions.of(block),
                            Collections.singletonList(LazyValue.forceWithMarks(selector)),
                            scope)
                    + 1L;
            if (index == 0) {
                block.add(MutableBlock.owned(selector, scope));
                index = block.size();
            }
            if (index == block.size()) {
                block.add(null);
            }
        }
        scope.produced(Math.max(0, InputUnits.length(stored) - InputUnits.length(block.set((int) index, stored))) + 1);
        return block;
    }

    /** A word stands for its name, so that a map prints as a JSON object. */
    static Object mapKey(@Nullable Object key) {
        String name = WordNames.nameOf(key);
        return name != null ? name : Datatype.ANY_BLOCK.includes(key) ? MessageText.value(key) : Values.form(key);
    }

    static @Nullable Object indexable(@Nullable Object value) {
        if (value instanceof Pair pair) return List.of((long) pair.x(), (long) pair.y());
        if (value instanceof DecimalPair pair) return List.of(pair.x(), pair.y());
        return value instanceof Tuple tuple
                ? tuple.parts().stream().map(Long::valueOf).toList()
                : value;
    }

    private static @Nullable Object field(@Nullable Object value, @Nullable Object selector) {
        String name = WordNames.keyOf(selector);
        int axis = List.of("x", "y").indexOf(name);
        int part = List.of("year", "month", "day", "hour", "minute", "second").indexOf(name);
        if (axis >= 0 && Datatype.PAIR.includes(value)) {
            return ((List<?>) requireNonNull(indexable(value))).get(axis);
        } else if (part >= 3 && value instanceof Duration time) {
            return List.of(time.toHours(), time.toMinutes() % 60, time.toSeconds() % 60)
                    .get(part - 3);
        } else if (part >= 0 && value instanceof Temporal date) {
            ChronoField field = List.of(
                            ChronoField.YEAR,
                            ChronoField.MONTH_OF_YEAR,
                            ChronoField.DAY_OF_MONTH,
                            ChronoField.HOUR_OF_DAY,
                            ChronoField.MINUTE_OF_HOUR,
                            ChronoField.SECOND_OF_MINUTE)
                    .get(part);
            return date.isSupported(field) ? date.getLong(field) : null;
        }
        throw NativeFunction.wrongArgument("a part of a " + Datatype.of(value), selector);
    }

    /** Returns the elements to look for, in a row. */
    private static List<?> sought(InputKind kind, @Nullable Object wanted, Scope scope) {
        Object value = LazyValue.forceWithMarks(wanted);
        if (kind == InputKind.BLOCK || value instanceof CharSet) {
            return value instanceof List<?> row ? row : Collections.singletonList(value);
        }
        IntStream units = TextFunctions.joined(kind, value, scope).codePoints();
        return kind == InputKind.TEXT
                ? units.mapToObj(Char::new).toList()
                : units.mapToObj(Long::valueOf).toList();
    }

    private static int search(InputMark from, List<?> sought, Scope scope) {
        InputBuffer input = from.input();
        for (int start = from.offset(); input.has(start); start = input.next(start)) {
            int matched = 0;
            for (int i = start; matched < sought.size() && input.has(i); i = input.next(i)) {
                if (!isSought(input.element(i), sought.get(matched), input.kind)) {
                    break;
                }
                matched++;
            }
            scope.worked(1 + matched);
            if (matched == sought.size()) {
                return start;
            }
        }
        return -1;
    }

    private static boolean isSought(@Nullable Object element, @Nullable Object sought, InputKind kind) {
        if (sought instanceof Datatype type) {
            return type.includes(element);
        } else if (sought instanceof CharSet set && kind != InputKind.BLOCK) {
            return set.contains((int) ConversionFunctions.toInteger(element));
        }
        return kind == InputKind.TEXT ? Values.equal(element, sought, false) : Arithmetic.equal(element, sought);
    }
}
