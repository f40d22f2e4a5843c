package dev.thru.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.thru.Location;
import dev.thru.value.Char;
import dev.thru.value.Series;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Input as the engines read it. An index counts units: chars, bytes or a block's values. */
public abstract class Tape {
    public final Kind kind;
    public final Origin origin;
    /** For a series that into entered, a number that the run's memos know it by, or 0. */
    public int seriesNumber;

    private @Nullable Tape parent;
    private int indexInParent;
    private int depth;
    private @Nullable Tape whole;
    private @Nullable Lines lines;

    Tape(Kind kind, Origin origin) {
        this.kind = kind;
        this.origin = origin;
    }

    /** Returns a tape over a string, byte array or list, up to {@code end}. */
    public static Tape over(Object content, int end, Origin origin) {
        if (content instanceof String text) {
            return new StringTape(text, end, origin);
        }
        return content instanceof byte[] bytes
                ? new BytesTape(bytes, end, origin)
                : new ListTape((List<?>) content, end, origin);
    }

    /** Returns a tape over the series at {@code index}, or null if there is none. */
    public final @Nullable Tape enter(int index, boolean editable) {
        Object element = has(index) ? element(index) : null;
        // A test for a class is much quicker than one for an interface, so the usual block is tried first.
        Object value = !(element instanceof ArrayList) && element instanceof Series series ? series.content() : element;
        Tape inner;
        if (value instanceof ArrayList<?> list) {
            inner = new ListTape(list, list.size(), origin);
        } else if (value instanceof List<?> list) {
            inner = new ListTape(list instanceof RandomAccess ? list : new ArrayList<>(list), list.size(), origin);
        } else if (value instanceof CharSequence text) {
            inner = new StringTape(text.toString(), text.length(), origin);
        } else if (value instanceof byte[] bytes) {
            inner = new BytesTape(bytes, bytes.length, origin);
        } else {
            return null;
        }
        inner = editable ? new EditableTape(inner) : inner;
        inner.parent = this;
        inner.indexInParent = index;
        inner.depth = depth + 1;
        return inner;
    }

    /** Returns the char or byte at {@code index}, 0 for any value of a block, or -1 past the end. */
    public abstract int unit(int index);

    /** Returns the index of the end. A stream is read to find it. */
    public abstract int end();

    /** Returns the units from {@code from} to {@code to}, both in bounds, as a string, byte array or list. */
    abstract Object copy(int from, int to);

    /** Returns all of the input, with what lies outside the range being matched. */
    public abstract Object content();

    /** Returns the tape that compiled code may read directly for as long as nothing is edited. */
    public Tape unedited() {
        return this;
    }

    /** Returns how many units are in memory. */
    public int known() {
        return end();
    }

    /** Returns how much longer edits have made the input. */
    public int growth() {
        return 0;
    }

    public final int kindIndex() {
        return kind.ordinal();
    }

    public final boolean has(int index) {
        return unit(index) >= 0;
    }

    /** Returns the code point or byte at {@code index}, or -1 past the end. */
    public final int codePoint(int index) {
        int unit = unit(index);
        if (unit >= Character.MIN_HIGH_SURROGATE && unit <= Character.MAX_HIGH_SURROGATE) {
            int low = unit(index + 1);
            if (low >= Character.MIN_LOW_SURROGATE && low <= Character.MAX_LOW_SURROGATE) {
                return Character.toCodePoint((char) unit, (char) low);
            }
        }
        return unit;
    }

    /** Returns the index after the element at {@code index}. */
    public final int next(int index) {
        return index + Character.charCount(codePoint(index));
    }

    /** Returns the index of the element before {@code index}. */
    public final int previous(int index) {
        return index >= 2 && next(index - 2) == index ? index - 2 : index - 1;
    }

    /** Returns the element at {@code index} as a value: a Char, a Long, or what the block holds. */
    public @Nullable Object element(int index) {
        return kind == Kind.TEXT ? new Char(codePoint(index)) : (Object) (long) unit(index);
    }

    /** Brings back an index that a removal has left beyond the end. */
    public final int clamp(int index) {
        return index <= known() ? index : has(index - 1) ? index : end();
    }

    public final Object slice(int from, int to) {
        int last = clamp(to);
        return copy(Math.min(from, last), last);
    }

    public String text(int from, int to) {
        Object slice = slice(from, to);
        return slice instanceof byte[] bytes ? new String(bytes, UTF_8) : slice.toString();
    }

    public final boolean startsWith(String units, int index) {
        for (int i = 0; i < units.length(); i++) {
            if (unit(index + i) != units.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Returns where {@code units} next stand, or the end if nowhere. */
    public int find(String units, int from) {
        int index = from;
        while (has(index) && !startsWith(units, index)) {
            index++;
        }
        return index;
    }

    /** Returns where the next CR or LF stands, or the end. */
    public int lineEnd(int from) {
        int index = from;
        for (int unit = unit(index); unit >= 0 && unit != '\n' && unit != '\r'; unit = unit(index)) {
            index++;
        }
        return index;
    }

    public final @Nullable Tape parent() {
        return parent;
    }

    public final int indexInParent() {
        return indexInParent;
    }

    /** Orders two places as a reader meets them, one inside a nested series coming after the series itself. */
    public static int compare(Tape a, int indexInA, Tape b, int indexInB) {
        int order = Integer.compare(a.depth, b.depth);
        while (a != b) {
            int depthOfA = a.depth;
            int depthOfB = b.depth;
            if (depthOfA == depthOfB && indexInA != indexInB) {
                order = Integer.compare(indexInA, indexInB);
            }
            if (depthOfA >= depthOfB) {
                indexInA = a.indexInParent;
                a = requireNonNull(a.parent);
            }
            if (depthOfB >= depthOfA) {
                indexInB = b.indexInParent;
                b = requireNonNull(b.parent);
            }
        }
        return indexInA != indexInB ? Integer.compare(indexInA, indexInB) : order;
    }

    /** Returns where the element at {@code index} was written, if this is a block that knows. */
    @Nullable
    Location written(int index) {
        return null;
    }

    /** Returns the tape whose lines give the place of {@code index}. */
    Tape asReadUpTo(int index) {
        return whole == null ? this : whole;
    }

    /** Returns the same input with another end. The two share what they know of lines. */
    public final Tape upTo(int end) {
        Tape part = over(content(), end, origin);
        part.whole = asReadUpTo(0);
        return part;
    }

    public final long lineAt(int index) {
        int at = clamp(index);
        return hasLines() ? asReadUpTo(at).lines().line(at) : locate(at).line();
    }

    public final long columnAt(int index) {
        int at = clamp(index);
        return hasLines() ? asReadUpTo(at).lines().column(at) : locate(at).column();
    }

    private boolean hasLines() {
        return kind == Kind.TEXT && parent == null;
    }

    public final Location locate(int index) {
        int at = clamp(index);
        if (hasLines()) {
            return asReadUpTo(at).lines().locate(at);
        }
        List<Integer> path = new ArrayList<>();
        for (Tape tape = this; tape != null; tape = tape.parent) {
            Location written = tape.written(at);
            if (written != null) {
                return written;
            }
            path.add(at);
            at = tape.indexInParent;
        }
        Collections.reverse(path);
        boolean bytes = kind == Kind.BYTES && parent == null;
        return new Location(origin.source(), origin.offset() + path.get(0), 0, 0, bytes ? List.of() : path, "");
    }

    /** A race only makes it twice. */
    private Lines lines() {
        Lines known = lines;
        if (known == null) {
            known = new Lines(this);
            lines = known;
        }
        return known;
    }

    final void forgetLinesFrom(int index) {
        if (lines != null) {
            lines.forgetFrom(index);
        }
    }
}
