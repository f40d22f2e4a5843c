package dev.thru.internal.run;

import dev.thru.Mark;
import dev.thru.internal.input.EditableTape;
import dev.thru.internal.input.Splices;
import dev.thru.value.Char;
import dev.thru.value.Series;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** PARSE's remove, insert and change. */
public final class Edits {
    /** Moving the gap is a block copy, which is this many times cheaper than a step. */
    private static final int UNITS_MOVED_IN_A_STEP = 16;

    private Edits() {}

    /** Puts {@code value} in place of what lies between two indexes, and returns the index after it. */
    public static int change(Run run, int from, int to, @Nullable Object value) {
        int first = run.tape.clamp(Math.min(from, to));
        int last = run.tape.clamp(Math.max(from, to));
        Object units = Splices.toUnits(run.tape.kind, value);
        Journal journal = run.journal();
        if (journal != null) {
            journal.add(first);
            journal.add(last - first);
            // The value is mostly a constant, and so costs nothing to hold on to.
            journal.add(value instanceof String || value instanceof Char ? value : units);
        }
        return replace(run, first, last, units);
    }

    /** Inserts at a mark, and returns where the position {@code here} now is. */
    public static int insertAt(Run run, Mark mark, int here, @Nullable Object value) {
        int index = indexOf(run, mark);
        int inserted = change(run, index, index, value) - index;
        return index <= here ? here + inserted : here;
    }

    public static int indexOf(Run run, Mark mark) {
        return Position.indexOf(mark, run.tape);
    }

    /** Makes the next edit of the journal again. */
    static void replay(Run run) {
        Journal.Playback playback = run.playback();
        int first = playback.number();
        int last = first + playback.number();
        Object value = playback.object();
        replace(run, first, last, value.getClass().isArray() ? value : Splices.toUnits(run.tape.kind, value));
    }

    static void writeBack(Run run, EditableTape inner) {
        int index = inner.indexInParent();
        Object content = inner.content();
        run.fuel -= Splices.length(content);
        Object edited = run.tape.element(index) instanceof Series series ? series.withContent(content) : content;
        replace(run, index, index + 1, new Object[] {edited});
    }

    private static int replace(Run run, int first, int last, Object units) {
        int length = Array.getLength(units);
        if (length > 0 || last > first) {
            run.produced(length - (last - first), first);
            run.removals += length < last - first ? 1 : 0;
            run.fuel -= ((EditableTape) run.tape).replace(first, last, units) / UNITS_MOVED_IN_A_STEP;
            run.edited();
        }
        return first + length;
    }
}
