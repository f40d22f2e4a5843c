package dev.thru.internal.expression;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.EditableInputBuffer;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputMark;
import dev.thru.internal.input.InputUnits;
import dev.thru.internal.input.Origin;
import dev.thru.internal.input.StringInputBuffer;
import dev.thru.internal.value.LazyValue;
import dev.thru.value.Series;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions on a position in a series, for marks in the input and for other series alike. */
final class SeriesFunctions {
    /** Reading this many elements in a row costs about one step of the engine. */
    static final int ELEMENTS_IN_A_STEP = 16;

    /** A series that is not the input, from some place on. */
    private static final class Tail extends LazyValue {
        final Object whole;
        final InputMark at;

        Tail(Object whole, InputMark at) {
            this.whole = whole;
            this.at = at;
        }

        @Override
        public Object value() {
            return sameType(whole, at.rest().content());
        }
    }

    private SeriesFunctions() {}

    static InputMark of(@Nullable Object series) {
        if (series instanceof InputMark position) {
            return position;
        } else if (series instanceof Tail tail) {
            return tail.at;
        }
        Object content = series instanceof Series wrapper ? wrapper.content() : series;
        if (content instanceof CharSequence) {
            content = content.toString();
        } else if (!(content instanceof List || content instanceof byte[])) {
            throw NativeFunction.wrongArgument("a series", series);
        }
        return new InputMark(InputBuffer.over(content, InputUnits.length(content), Origin.UNNAMED), 0);
    }

    static Object at(@Nullable Object series, int offset) {
        InputMark position = new InputMark(of(series).input(), offset);
        return series instanceof InputMark ? position : new Tail(whole(series), position);
    }

    static Object skip(@Nullable Object series, long elements, Scope scope) {
        InputMark from = of(series);
        int offset = from.moved(elements).offset();
        scope.worked(Math.abs(offset - from.offset()) / ELEMENTS_IN_A_STEP);
        return at(series, offset);
    }

    /** Counts from 1, or back from -1. Returns none outside the series. */
    static @Nullable Object pick(@Nullable Object series, long index, Scope scope) {
        InputMark from = of(series);
        InputBuffer input = from.input();
        long distance = index > 0 ? index - 1 : index;
        if (index == 0 || distance < -from.offset() || distance >= Integer.MAX_VALUE - from.offset()) {
            return null;
        } else if (input.kind != InputKind.TEXT) {
            return new InputMark(input, from.offset() + (int) distance).element();
        }
        InputMark to = of(skip(from, distance, scope));
        return count(input, from.offset(), to.offset(), scope) == distance ? to.element() : null;
    }

    static @Nullable Object last(@Nullable Object series) {
        InputMark from = of(series);
        return from.atEnd()
                ? null
                : from.input().element(from.input().previous(from.input().end()));
    }

    static long length(@Nullable Object series, Scope scope) {
        InputMark from = of(series);
        return count(from.input(), from.offset(), from.input().end(), scope);
    }

    /** Counts from 1, in elements. */
    static long index(@Nullable Object series, Scope scope) {
        InputMark at = of(series);
        if (uneditedText(at.input()) == null || !(at.input().unedited() instanceof StringInputBuffer text)) {
            return 1 + count(at.input(), 0, at.offset(), scope);
        }
        // Marks mostly come in order, so counting on from the last keeps this linear over a text.
        StringInputBuffer.Counted last = text.lastCounted;
        int before = (last == null ? 0 : last.codePoints())
                + (int) count(text, last == null ? 0 : last.index(), at.offset(), scope);
        text.lastCounted = new StringInputBuffer.Counted(at.offset(), before);
        return 1L + before;
    }

    static long offset(@Nullable Object from, @Nullable Object to, Scope scope) {
        return count(of(from).input(), of(from).offset(), offsetIn(from, to), scope);
    }

    /** {@code end} is a count or another place in the series. */
    static Object part(@Nullable Object series, @Nullable Object end, Scope scope) {
        InputMark from = of(series);
        int to = end instanceof Number count
                ? of(skip(from, count.longValue(), scope)).offset()
                : offsetIn(series, end);
        return slice(series, Math.min(from.offset(), to), Math.max(from.offset(), to), scope);
    }

    static Object slice(@Nullable Object series, int from, int to, Scope scope) {
        Object slice = of(series).input().slice(from, to);
        scope.worked((to - from) / ELEMENTS_IN_A_STEP);
        return sameType(whole(series), slice instanceof List<?> block ? MutableBlock.of(block, scope) : slice);
    }

    private static int offsetIn(@Nullable Object series, @Nullable Object place) {
        boolean marks = series instanceof InputMark && place instanceof InputMark;
        if (marks ? of(series).input() != of(place).input() : whole(series) != whole(place)) {
            throw NativeFunction.wrongArgument("a place in the same series", place);
        }
        return of(place).offset();
    }

    private static Object whole(@Nullable Object series) {
        return series instanceof Tail tail ? tail.whole : requireNonNull(series);
    }

    private static Object sameType(Object whole, Object content) {
        return whole instanceof Series wrapper ? wrapper.withContent(content) : content;
    }

    /** Returns how many elements lie between two offsets; negative if they are the other way round. */
    private static long count(InputBuffer input, int from, int to, Scope scope) {
        int first = input.clamp(Math.min(from, to));
        int last = input.clamp(Math.max(from, to));
        long count = (long) last - first;
        if (input.kind == InputKind.TEXT) {
            String text = uneditedText(input);
            scope.worked(count / (text == null ? ELEMENTS_IN_A_STEP : ELEMENTS_IN_A_STEP * ELEMENTS_IN_A_STEP));
            count = text != null
                    ? text.codePointCount(first, last)
                    : input.text(first, last).codePointCount(0, last - first);
        }
        return to < from ? -count : count;
    }

    private static @Nullable String uneditedText(InputBuffer input) {
        boolean unedited = input instanceof StringInputBuffer
                || (input instanceof EditableInputBuffer editable && !editable.edited());
        return unedited && input.content() instanceof String text ? text : null;
    }
}
