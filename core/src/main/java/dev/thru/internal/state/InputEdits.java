package dev.thru.internal.state;

import dev.thru.Mark;
import dev.thru.internal.input.EditableInputBuffer;
import dev.thru.internal.input.InputMark;
import dev.thru.internal.input.InputUnits;
import dev.thru.value.Char;
import dev.thru.value.Series;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** Applies remove, insert and change to the input, and records them in the journal. */
public final class InputEdits {
    /** Moving the gap is a block copy, which is this many times cheaper than a step. */
    private static final int UNITS_MOVED_IN_A_STEP = 16;

    private InputEdits() {}

    /** Puts {@code value} in place of what lies between two indexes, and returns the index after it. */
    public static int change(ParseState state, int from, int to, @Nullable Object value) {
        int first = state.input.clamp(Math.min(from, to));
        int last = state.input.clamp(Math.max(from, to));
        Object units = InputUnits.toUnits(state.input.kind, value);
        Journal journal = state.journal();
        if (journal != null) {
            journal.add(first);
            journal.add(last - first);
            // The value is mostly a constant, and so costs nothing to hold on to.
            journal.add(value instanceof String || value instanceof Char ? value : units);
        }
        return replace(state, first, last, units);
    }

    /** Inserts at a mark, and returns where the position {@code here} now is. */
    public static int insertAt(ParseState state, Mark mark, int here, @Nullable Object value) {
        int index = indexOf(state, mark);
        int inserted = change(state, index, index, value) - index;
        return index <= here ? here + inserted : here;
    }

    public static int indexOf(ParseState state, Mark mark) {
        return InputMark.indexOf(mark, state.input);
    }

    /** Makes the next edit of the journal again. */
    public static void replay(ParseState state) {
        Journal.Playback playback = state.playback();
        int first = playback.number();
        int last = first + playback.number();
        Object value = playback.object();
        replace(state, first, last, value.getClass().isArray() ? value : InputUnits.toUnits(state.input.kind, value));
    }

    static void writeBack(ParseState state, EditableInputBuffer inner) {
        int index = inner.indexInParent();
        Object content = inner.content();
        state.stepsUntilCheck -= InputUnits.length(content);
        Object edited = state.input.element(index) instanceof Series series ? series.withContent(content) : content;
        replace(state, index, index + 1, new Object[] {edited});
    }

    private static int replace(ParseState state, int first, int last, Object units) {
        int length = Array.getLength(units);
        if (length > 0 || last > first) {
            state.produced(length - (last - first), first);
            state.removals += length < last - first ? 1 : 0;
            state.stepsUntilCheck -=
                    ((EditableInputBuffer) state.input).replace(first, last, units) / UNITS_MOVED_IN_A_STEP;
            state.edited();
        }
        return first + length;
    }
}
