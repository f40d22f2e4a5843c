package dev.thru.dialect.tui;

import dev.thru.Input;
import dev.thru.Parsed;
import dev.thru.dialect.internal.tui.KeyGrammar;
import java.util.Arrays;
import java.util.List;

/**
 * Turns the bytes that a terminal in raw mode sends into keys, however reads divide them. It serves one thread.
 *
 * <pre>{@code
 * KeyDecoder decoder = new KeyDecoder();
 * decoder.feed(new byte[] {'q', 27, '['});   // [q]
 * decoder.feed(new byte[] {'A'});            // [UP]
 * }</pre>
 *
 * <p>Escape is also how a sequence starts, and only time tells them apart. While {@link #isWaiting}, read with a short
 * timeout, such as 50 ms, and call {@link #flush} if nothing comes.
 */
public final class KeyDecoder {
    private byte[] held = {};

    /** A decoder that has seen no bytes. */
    public KeyDecoder() {}

    /** Returns the keys that these bytes complete. A byte that is no UTF-8 is U+FFFD; an unknown sequence is left out. */
    public List<Key> feed(byte[] bytes) {
        byte[] all = Arrays.copyOf(held, held.length + bytes.length);
        System.arraycopy(bytes, 0, all, held.length, bytes.length);
        Parsed<List<Key>> keys = KeyGrammar.FINISHED_KEYS.matchPrefix(Input.of(all));
        held = Arrays.copyOfRange(all, keys.span().end(), all.length);
        return keys.value();
    }

    /** Whether bytes are held back that may be the start of a key. */
    public boolean isWaiting() {
        return held.length > 0;
    }

    /** Stops waiting, and returns the held bytes as keys of their own: most often, a lone Escape. */
    public List<Key> flush() {
        List<Key> keys = KeyGrammar.ALL_KEYS.parse(held);
        held = new byte[0];
        return keys;
    }
}
