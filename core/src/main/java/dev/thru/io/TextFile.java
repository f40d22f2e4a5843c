package dev.thru.io;

import dev.thru.internal.encoding.DecodingReader;
import dev.thru.internal.encoding.Encoding;
import dev.thru.internal.input.LineEnds;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, however it was saved.
 *
 * <pre>{@code
 * TextFile file = TextFile.decode(Files.readAllBytes(path));
 * Match match = rule.match(file.text());
 * Files.write(path, file.encode((String) match.edited()));
 * }</pre>
 *
 * <p>UTF-8 and UTF-16 are recognised with or without a byte-order mark. Other bytes are read as Windows-1252.
 */
public final class TextFile {
    private final Encoding encoding;
    private final String raw;

    private TextFile(Encoding encoding, String raw) {
        this.encoding = encoding;
        this.raw = raw;
    }

    /**
     * Decodes bytes in the encoding that they show.
     *
     * @throws EncodingException if they break the encoding that their byte-order mark names
     */
    public static TextFile decode(byte[] bytes) {
        return decode(bytes, null);
    }

    /**
     * Decodes bytes in {@code charset}, unless that is null or they start with a byte-order mark.
     *
     * @throws EncodingException if they are not valid in it
     */
    public static TextFile decode(byte[] bytes, @Nullable Charset charset) {
        Encoding encoding = Encoding.of(bytes, charset, true);
        return new TextFile(encoding, encoding.decode(bytes));
    }

    /**
     * Decodes a stream as {@link #decode} would, but bit by bit. Every line end is read as a line feed. If the text
     * turns out to be Windows-1252, {@code onGuess} is run once.
     */
    public static Reader reader(InputStream in, @Nullable Charset charset, Runnable onGuess) {
        return new DecodingReader(in, charset, onGuess, true);
    }

    /** As {@link #reader}, with line ends as they are. */
    public static Reader rawReader(InputStream in, @Nullable Charset charset, Runnable onGuess) {
        return new DecodingReader(in, charset, onGuess, false);
    }

    /** Returns the text with every line end, be it LF, CR LF or CR, as a line feed. */
    public String text() {
        return LineEnds.asLineFeeds(raw);
    }

    /** Returns the text with its line ends as they are. */
    public String rawText() {
        return raw;
    }

    public Charset charset() {
        return encoding.charset();
    }

    /** Whether the bytes were not Unicode, and so Windows-1252 is a guess that the user should hear of. */
    public boolean guessed() {
        return encoding.guessed();
    }

    /**
     * Returns an edited {@link #text} as this file was saved: in its encoding, with its byte-order mark and line ends.
     *
     * @throws EncodingException if the encoding lacks one of the characters
     */
    public byte[] encode(String edited) {
        return encoding.encode(LineEnds.restore(raw, edited));
    }
}
