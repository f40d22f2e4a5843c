package dev.thru.internal.expression;

import static java.util.Objects.requireNonNull;

import dev.thru.Mark;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputUnits;
import dev.thru.internal.value.LazyValue;
import dev.thru.internal.value.ValuePrinter;
import dev.thru.notation.Notation;
import dev.thru.value.Char;
import dev.thru.value.Datatype;
import dev.thru.value.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Turns values into text and joins them, within the budget. */
public final class TextFunctions {
    /** No one value is written longer than this, whatever the budget: it bounds the work before that is asked. */
    private static final int LONGEST = 1 << 26;

    private TextFunctions() {}

    static String form(@Nullable Object value, Scope scope) {
        return value instanceof String text ? text : counted(new ValuePrinter(LONGEST).print(value), scope);
    }

    static String mold(@Nullable Object value, Scope scope) {
        return counted(Notation.mold(value, LONGEST), scope);
    }

    private static String counted(String text, Scope scope) {
        scope.produced(text.length());
        return text;
    }

    /** Returns what a value adds to text, or to bytes with one in each char. A block adds its values with no spaces. */
    public static String joined(InputKind kind, @Nullable Object item, Scope scope) {
        Object value = LazyValue.forceWithMarks(item);
        if (!(value instanceof List<?> block)) {
            return spelled(kind, value, scope);
        }
        StringBuilder out = new StringBuilder();
        for (Object each : block) {
            out.append(spelled(kind, LazyValue.forceWithMarks(each), scope));
            if (out.length() > LONGEST) {
                scope.produced(out.length());
            }
        }
        return out.toString();
    }

    private static String spelled(InputKind kind, @Nullable Object value, Scope scope) {
        boolean asItIs =
                value instanceof Char || value instanceof byte[] || value instanceof Long || value instanceof Integer;
        return InputUnits.toUnitString(kind, asItIs ? value : form(value, scope));
    }

    static Object append(@Nullable Object series, @Nullable Object item, boolean only, Scope scope) {
        if (series instanceof AppendBuffer buffer) {
            return buffer.plus(item, scope);
        } else if (series instanceof Mark) {
            throw new IllegalArgumentException("a paren cannot change the input; use insert, or copy the mark first");
        }
        Object target = LazyValue.force(series);
        if (target instanceof CharSequence || target instanceof byte[]) {
            return AppendBuffer.of(target).plus(item, scope);
        } else if (target instanceof Series wrapper) {
            Object content = wrapper.content() instanceof List<?> items ? new ArrayList<>(items) : wrapper.content();
            return wrapper.withContent(requireNonNull(LazyValue.force(append(content, item, only, scope))));
        } else if (!(target instanceof List<?> list)) {
            throw NativeFunction.wrongArgument("a series", series);
        } else {
            MutableBlock block = MutableBlock.of(list, scope);
            Object value = LazyValue.forceWithMarks(item);
            for (Object each : !only && value instanceof List<?> row ? row.toArray() : new @Nullable Object[] {value}) {
                add(block, each, scope);
            }
            return block;
        }
    }

    static void add(MutableBlock block, @Nullable Object item, Scope scope) {
        Object value = MutableBlock.owned(item, scope);
        scope.produced(Math.max(1, InputUnits.length(value)));
        block.add(value);
    }

    /** Returns a new series of the first value's type, or a string, with the other values after it. */
    static Object join(List<?> values, Scope scope) {
        Object first = values.isEmpty() ? "" : LazyValue.forceWithMarks(values.get(0));
        Object start = first instanceof List<?> block
                ? new ArrayList<>(block)
                : Datatype.SERIES.includes(first) ? first : form(first, scope);
        scope.worked(InputUnits.length(start) / SeriesFunctions.ELEMENTS_IN_A_STEP);
        return append(start, values.subList(Math.min(1, values.size()), values.size()), false, scope);
    }

    /** Changes the text of a string, file or the like, or a character. */
    static Object mapped(@Nullable Object series, UnaryOperator<String> change, Scope scope) {
        Object value = LazyValue.forceWithMarks(series);
        Object content = value instanceof Series wrapper ? wrapper.content() : value;
        if (!(content instanceof CharSequence || content instanceof Char || content instanceof Character)) {
            throw NativeFunction.wrongArgument("text", series);
        }
        String changed = change.apply(content.toString());
        scope.worked(changed.length() / SeriesFunctions.ELEMENTS_IN_A_STEP);
        if (!(content instanceof CharSequence) && !changed.isEmpty()) {
            return new Char(changed.codePointAt(0));
        }
        return value instanceof Series wrapper ? wrapper.withContent(changed) : changed;
    }
}
