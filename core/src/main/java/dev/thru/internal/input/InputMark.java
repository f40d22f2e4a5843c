package dev.thru.internal.input;

import dev.thru.Location;
import dev.thru.Mark;
import dev.thru.Span;
import org.jspecify.annotations.Nullable;

/** A {@link Mark}: an index into a buffer. */
public record InputMark(InputBuffer input, int offset) implements Mark {
    @Override
    public Location location() {
        return input.locate(offset);
    }

    @Override
    public Mark moved(long elements) {
        int index = input.clamp(offset);
        for (long i = 0; i < elements && input.has(index); i++) {
            index = input.next(index);
        }
        for (long i = 0; i > elements && index > 0; i--) {
            index = input.previous(index);
        }
        return new InputMark(input, index);
    }

    @Override
    public boolean atEnd() {
        return !input.has(offset);
    }

    @Override
    public @Nullable Object element() {
        return atEnd() ? null : input.element(offset);
    }

    @Override
    public Span to(Mark other) {
        int end = indexOf(other, input);
        return new InputSpan(input, Math.min(offset, end), Math.max(offset, end));
    }

    @Override
    public Span rest() {
        return new InputSpan(input, input.clamp(offset), input.end());
    }

    @Override
    public String toString() {
        return location().toString();
    }

    public static int indexOf(Mark mark, InputBuffer input) {
        if (mark instanceof InputMark position && position.input == input) {
            return input.clamp(position.offset);
        }
        throw new IllegalArgumentException("the mark was set in another series");
    }
}
