package dev.thru.internal.input;

import dev.thru.Location;
import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/**
 * A buffer with edits laid over it. Only the stretch between the first and the last edit is copied, into a gap buffer,
 * so edits made while moving forward cost constant time each.
 */
public final class EditableInputBuffer extends InputBuffer {
    private final InputBuffer original;

    /** The buffer stands in for the original's units from here to {@link #replacedTo}. */
    private int replacedFrom;

    private int replacedTo;

    /** An Object[] for a block, otherwise a char[]. */
    private Object buffer;

    private int size;
    private int gapStart;
    private int gapSize;
    private boolean edited;

    public EditableInputBuffer(InputBuffer original) {
        super(original.kind, original.origin);
        this.original = original;
        this.relocation = original.relocation;
        this.buffer = allocate(0);
    }

    public boolean edited() {
        return edited;
    }

    @Override
    public InputBuffer unedited() {
        return original;
    }

    @Override
    public int growth() {
        return size - (replacedTo - replacedFrom);
    }

    @Override
    public int unit(int index) {
        if (!edited && original instanceof StringInputBuffer text) {
            return text.unit(index);
        } else if (!buffered(index)) {
            return original.unit(inOriginal(index));
        }
        return buffer instanceof char[] units ? units[inBuffer(index)] : 0;
    }

    @Override
    public @Nullable Object element(int index) {
        if (kind != InputKind.BLOCK) {
            return super.element(index);
        }
        return buffered(index) ? ((Object[]) buffer)[inBuffer(index)] : original.element(inOriginal(index));
    }

    @Override
    public int end() {
        return original.end() + growth();
    }

    @Override
    public int known() {
        return original.known() + growth();
    }

    @Override
    public int find(String units, int from) {
        return from >= replacedFrom + size ? original.find(units, from - growth()) + growth() : super.find(units, from);
    }

    @Override
    Object copy(int from, int to) {
        if (from >= replacedFrom + size) {
            return original.copy(from - growth(), to - growth());
        }
        return InputUnits.toContent(kind, read(this, from, to));
    }

    @Override
    public Object content() {
        Object whole = original.content();
        if (!edited) {
            return whole;
        }
        InputBuffer unbounded = InputBuffer.over(whole, InputUnits.length(whole), origin);
        Object units = allocate(unbounded.end() + growth());
        int length = known();
        System.arraycopy(read(this, 0, length), 0, units, 0, length);
        Object beyondRange = read(unbounded, original.known(), unbounded.end());
        System.arraycopy(beyondRange, 0, units, length, Array.getLength(beyondRange));
        return InputUnits.toContent(kind, units);
    }

    @Override
    @Nullable
    Location written(int index) {
        return original.written(buffered(index) ? replacedFrom : inOriginal(index));
    }

    /** Before the first edit, a place is shown as the user wrote it. */
    @Override
    InputBuffer asReadUpTo(int index) {
        return !edited || index <= replacedFrom ? original.asReadUpTo(index) : this;
    }

    /** Puts {@code units}, made by {@link InputUnits}, in place of a stretch. Returns how many units had to move. */
    public int replace(int from, int to, Object units) {
        if (!edited) {
            edited = true;
            replacedFrom = from;
            replacedTo = from;
        }
        int moved = 0;
        if (from < replacedFrom) {
            moved += splice(0, 0, read(original, from, replacedFrom));
            replacedFrom = from;
        }
        int missing = to - (replacedFrom + size);
        if (missing > 0) {
            moved += splice(size, size, read(original, replacedTo, replacedTo + missing));
            replacedTo += missing;
        }
        forgetLinesFrom(from);
        return moved + splice(from - replacedFrom, to - replacedFrom, units);
    }

    private int splice(int from, int to, Object units) {
        int moved = Math.abs(to - gapStart);
        if (to < gapStart) {
            System.arraycopy(buffer, to, buffer, to + gapSize, moved);
        } else {
            System.arraycopy(buffer, gapStart + gapSize, buffer, gapStart, moved);
        }
        int length = Array.getLength(units);
        gapSize += to - from;
        size -= to - from;
        if (gapSize < length) {
            int wider = length + size / 2 + 16;
            Object grown = allocate(size + wider);
            System.arraycopy(buffer, 0, grown, 0, from);
            System.arraycopy(buffer, from + gapSize, grown, from + wider, size - from);
            buffer = grown;
            gapSize = wider;
        }
        System.arraycopy(units, 0, buffer, from, length);
        gapStart = from + length;
        gapSize -= length;
        size += length;
        return moved;
    }

    private Object read(InputBuffer input, int from, int to) {
        Object units = allocate(to - from);
        for (int i = from; i < to; i++) {
            if (units instanceof char[] chars) {
                chars[i - from] = (char) input.unit(i);
            } else {
                ((@Nullable Object[]) units)[i - from] = input.element(i);
            }
        }
        return units;
    }

    private Object allocate(int length) {
        return kind == InputKind.BLOCK ? new Object[length] : new char[length];
    }

    private boolean buffered(int index) {
        return index >= replacedFrom && index - replacedFrom < size;
    }

    private int inOriginal(int index) {
        return index < replacedFrom ? index : index - growth();
    }

    private int inBuffer(int index) {
        int offset = index - replacedFrom;
        return offset < gapStart ? offset : offset + gapSize;
    }
}
