package dev.thru.internal.input;

import dev.thru.value.Char;
import dev.thru.value.Series;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes input and literals into messages, so that a terminal shows them and never obeys them. */
public final class Spelling {
    private static final int CONTROL_PICTURES = 0x2400;
    private static final int LONGEST_VALUE = 40;
    private static final CodePoints DOUBLE_WIDTH = CodePoints.range(0x1100, 0x115F)
            .union(CodePoints.range(0x2E80, 0xA4CF))
            .union(CodePoints.range(0xAC00, 0xD7A3))
            .union(CodePoints.range(0xF900, 0xFAFF))
            .union(CodePoints.range(0xFF00, 0xFF60))
            .union(CodePoints.range(0x1F300, 0x1FAFF))
            .union(CodePoints.range(0x20000, 0x3FFFD));

    private Spelling() {}

    /** Replaces each control character but the tab with one visible sign. */
    public static String visible(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0, c; i < text.length(); i += Character.charCount(c)) {
            c = text.codePointAt(i);
            out.appendCodePoint(c == '\t' || !isHidden(c) ? c : c < ' ' ? CONTROL_PICTURES + c : 0xFFFD);
        }
        return out.toString();
    }

    public static String blanksAsWideAs(String text) {
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0, c; i < text.length(); i += Character.charCount(c)) {
            c = text.codePointAt(i);
            if (Character.getType(c) != Character.NON_SPACING_MARK) {
                out.append(c == '\t' ? "\t" : DOUBLE_WIDTH.contains(c) ? "  " : " ");
            }
        }
        return out.toString();
    }

    /** Quotes text, with Java's escapes. */
    public static String quoted(String text) {
        char quote = text.indexOf('"') >= 0 && text.indexOf('\'') < 0 ? '\'' : '"';
        StringBuilder out = new StringBuilder().append(quote);
        text.codePoints().forEach(c -> out.append(c == quote ? "\\" + quote : escaped(c)));
        return out.append(quote).toString();
    }

    private static String escaped(int c) {
        return switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            case '\\' -> "\\\\";
            default ->
                isHidden(c) || (c != ' ' && Character.isSpaceChar(c))
                        ? String.format("\\u%04X", c)
                        : Character.toString(c);
        };
    }

    /** Describes a literal or a value of a block, briefly. */
    public static String value(@Nullable Object value) {
        if (value instanceof CharSequence || value instanceof Character || value instanceof Char) {
            return quoted(shortened(value.toString()));
        } else if (value instanceof byte[] bytes) {
            return "#{" + shortened(HexFormat.of().withUpperCase().formatHex(bytes)) + "}";
        } else if (value instanceof List || (value instanceof Series series && series.content() instanceof List)) {
            return "a block";
        }
        return visible(shortened(String.valueOf(value)));
    }

    /** Describes the element at {@code index}. */
    public static String found(Tape tape, int index) {
        if (!tape.has(index)) {
            return end(tape);
        }
        return value(tape.kind == Kind.BYTES ? tape.slice(index, index + 1) : tape.element(index));
    }

    public static String end(Tape tape) {
        return tape.parent() == null ? "end of input" : tape.kind == Kind.BLOCK ? "end of block" : "end of value";
    }

    /** Describes a set by its members. */
    public static String set(CodePoints set) {
        int[] edges = set.ranges();
        if (edges == null || edges.length == 0) {
            return edges == null ? "a character of the set" : "nothing";
        } else if (set.equals(CodePoints.ALL)) {
            return "any character";
        } else if (set.contains(Character.MAX_CODE_POINT)) {
            return "any character but " + set(set.complement());
        } else if (edges.length == 2 && edges[1] == edges[0] + 1) {
            return quoted(Character.toString(edges[0]));
        }
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < edges.length; i += 2) {
            int size = edges[i + 1] - edges[i];
            out.append(escaped(edges[i])).append(size > 2 ? "-" : "");
            out.append(size > 1 ? escaped(edges[i + 1] - 1) : "");
        }
        return "[" + shortened(out.toString()) + "]";
    }

    private static String shortened(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_VALUE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_VALUE)) + "…";
    }

    private static boolean isHidden(int c) {
        return switch (Character.getType(c)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }
}
