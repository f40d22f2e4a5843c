package dev.thru.internal.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * A stream from the start of one record on, read as far as the rules look. What has been read never changes, so a
 * match keeps working after the stream has moved on, and what no match holds is garbage.
 */
public final class StreamInputBuffer extends InputBuffer {
    private static final int SMALLEST_BUFFER = 1 << 16;

    /** Null at the end of the stream, and once the next record has taken it over. */
    private @Nullable Reader reader;

    private char[] buffer;
    private int base;
    private int length;

    /** Carries a failure to read past the engine, which would otherwise blame it on an action. */
    public static final class ReadFailure extends RuntimeException {
        private static final long serialVersionUID = 1;

        ReadFailure(RuntimeException cause) {
            super(cause);
        }

        public RuntimeException unwrapped() {
            return (RuntimeException) requireNonNull(getCause());
        }
    }

    public StreamInputBuffer(InputKind kind, Reader reader, Origin origin) {
        this(kind, reader, origin, new char[SMALLEST_BUFFER], 0, 0);
    }

    private StreamInputBuffer(
            InputKind kind, @Nullable Reader reader, Origin origin, char[] buffer, int base, int length) {
        super(kind, origin);
        this.reader = reader;
        this.buffer = buffer;
        this.base = base;
        this.length = length;
    }

    /** Returns the stream from {@code index} on, which stands at {@code there}. This buffer reads no further. */
    public StreamInputBuffer from(int index, Origin there) {
        StreamInputBuffer rest = new StreamInputBuffer(kind, reader, there, buffer, base + index, length - index);
        reader = null;
        return rest;
    }

    @Override
    public int unit(int index) {
        return index < length || readTo(index) ? buffer[base + index] : -1;
    }

    @Override
    public int end() {
        readTo(Integer.MAX_VALUE);
        return length;
    }

    @Override
    public int known() {
        return length;
    }

    @Override
    Object copy(int from, int to) {
        String units = new String(buffer, base + from, to - from);
        return kind == InputKind.TEXT ? units : units.getBytes(StandardCharsets.ISO_8859_1);
    }

    @Override
    public Object content() {
        return copy(0, length);
    }

    @Override
    public int lineEnd(int from) {
        int index = from;
        while (index < length || readTo(index)) {
            char[] units = buffer;
            for (int i = base + index, limit = base + length; i < limit; i++) {
                if (units[i] <= '\r' && LineEnds.includes(units[i])) {
                    return i - base;
                }
            }
            index = length;
        }
        return index;
    }

    private boolean readTo(int index) {
        while (index >= length && reader != null) {
            if (base + length == buffer.length) {
                int size = (int) Math.min(Math.max(SMALLEST_BUFFER, 2L * length), Integer.MAX_VALUE - 8);
                if (size == length) {
                    throw new OutOfMemoryError("a record of more than 2 GB");
                }
                char[] fresh = new char[size];
                System.arraycopy(buffer, base, fresh, 0, length);
                buffer = fresh;
                base = 0;
            }
            int count = read(reader);
            length += Math.max(count, 0);
            reader = count < 0 ? null : reader;
        }
        return index < length;
    }

    private int read(Reader from) {
        try {
            return from.read(buffer, base + length, buffer.length - base - length);
        } catch (IOException e) {
            throw new ReadFailure(new UncheckedIOException(e));
        } catch (RuntimeException e) {
            throw new ReadFailure(e);
        }
    }
}
