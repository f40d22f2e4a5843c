package dev.thru.internal.input;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/**
 * Input that arrives bit by bit. Bytes come as one in each char.
 *
 * @param owned whether Thru opened the reader, and so must close it
 */
public record StreamSource(InputKind kind, Opener opener, boolean owned) {
    /** Opens a file, or returns the caller's reader. */
    public interface Opener {
        Reader open() throws IOException;
    }

    public Reader open() {
        try {
            return opener.open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void close(Reader reader) {
        try {
            if (owned) {
                reader.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns all of it, as a string or byte array. */
    public Object readAll() {
        Reader reader = open();
        try {
            StringWriter all = new StringWriter();
            reader.transferTo(all);
            return kind == InputKind.TEXT ? all.toString() : all.toString().getBytes(StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            close(reader);
        }
    }
}
