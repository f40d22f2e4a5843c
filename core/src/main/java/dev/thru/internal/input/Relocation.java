package dev.thru.internal.input;

import java.util.Arrays;

/** Maps the indexes of a copy of the input that has been changed back to the input as the user wrote it. Immutable. */
public final class Relocation {
    private final InputBuffer original;

    /** For each change in order: its start and end in the copy, then in the original. */
    private final int[] changes;

    public Relocation(InputBuffer original) {
        this(original, new int[0]);
    }

    private Relocation(InputBuffer original, int[] changes) {
        this.original = original;
        this.changes = changes;
    }

    InputBuffer original() {
        return original;
    }

    /** Adds a change after all the others, which puts {@code length} units in place of a stretch of the copy. */
    public Relocation with(int from, int to, int length) {
        int[] more = Arrays.copyOf(changes, changes.length + 4);
        System.arraycopy(new int[] {from, from + length, indexOf(from), indexOf(to)}, 0, more, changes.length, 4);
        return new Relocation(original, more);
    }

    /** What a change has put in stands where the change starts. */
    public int indexOf(int index) {
        int low = 0;
        int high = changes.length / 4;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (changes[4 * middle] <= index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        int last = 4 * (low - 1);
        return low == 0
                ? index
                : index < changes[last + 1] ? changes[last + 2] : changes[last + 3] + index - changes[last + 1];
    }
}
