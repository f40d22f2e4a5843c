package dev.thru.internal.state;

import dev.thru.internal.input.InputBuffer;
import org.jspecify.annotations.Nullable;

/** The farthest place at which something failed, what failed there, and the observer's notes at the time.
 *
 * @param refusal that of a check or filter among what failed, which also counts one unit further on
 */
public record Failure(
        InputBuffer input,
        int index,
        Expectation expected,
        @Nullable PersistentList notes,
        @Nullable Expectation refusal) {
    public Failure(InputBuffer input, int index, Expectation expected, @Nullable PersistentList notes) {
        this(input, index, expected, notes, null);
    }

    Failure withNotes(@Nullable PersistentList others) {
        return new Failure(input, index, expected, others, refusal);
    }

    /** Returns this failure, with the refusal of one that it is only just beyond. */
    Failure over(Failure nearer) {
        boolean justAfter = nearer.input == input && nearer.index + 1 == index;
        return nearer.refusal == null || !justAfter
                ? this
                : new Failure(input, index, new Expectation.Both(nearer.refusal, expected), notes, refusal);
    }

    public Failure within(Expectation.Role role, int start, @Nullable String name) {
        boolean stillFails = role == Expectation.Role.OPEN || role == Expectation.Role.OPEN_TOKEN;
        return new Failure(
                input, index, new Expectation.Within(role, start, name, expected), notes, stillFails ? refusal : null);
    }

    /** Returns a positive number if this is beyond the place, and 0 if it is there. */
    public int compareTo(InputBuffer other, int otherIndex) {
        return InputBuffer.compare(input, index, other, otherIndex);
    }
}
