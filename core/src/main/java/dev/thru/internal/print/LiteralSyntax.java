package dev.thru.internal.print;

import static java.util.Objects.requireNonNull;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.tree.ReservedWords;
import dev.thru.notation.Notation;
import dev.thru.value.Char;
import dev.thru.value.Word;
import java.util.BitSet;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes the values in a rule as PARSE text. */
final class LiteralSyntax {
    private LiteralSyntax() {}

    /** Returns a name as a word. */
    static String word(String name) {
        StringBuilder word = new StringBuilder();
        name.codePoints()
                .forEach(c ->
                        word.appendCodePoint(Character.isLetterOrDigit(c) || "-_?!*+.&=~".indexOf(c) >= 0 ? c : '-'));
        String key = word.toString().toLowerCase(Locale.ROOT);
        boolean taken = ReservedWords.CORE.contains(key) || ReservedWords.EXTRA.contains(key);
        return taken || word.isEmpty() || Character.isDigit(word.charAt(0)) ? "_" + word : word.toString();
    }

    static String literal(@Nullable Object value) {
        if (value instanceof Word word) {
            return "'" + word.name();
        }
        boolean plain = value instanceof CharSequence
                || value instanceof Character
                || value instanceof Char
                || value instanceof byte[];
        return (plain ? "" : "quote ") + value(value);
    }

    static String label(@Nullable Object value) {
        return value instanceof CharSequence || value instanceof Character || value instanceof Char
                ? MessageText.value(value)
                : value(value);
    }

    static String value(@Nullable Object value) {
        return Notation.mold(value);
    }

    static String charset(CodePointSet set) {
        CodePointSet listed = set.ranges() != null ? set : listed(set);
        boolean negated = listed.contains(Character.MAX_CODE_POINT);
        int[] edges = requireNonNull((negated ? listed.complement() : listed).ranges());
        StringJoiner members = new StringJoiner(" ");
        StringBuilder singles = new StringBuilder();
        for (int i = 0; i < edges.length; i += 2) {
            if (edges[i + 1] - edges[i] > 3 || Character.getType(edges[i]) == Character.SURROGATE) {
                members.add(bound(edges[i]) + " - " + bound(edges[i + 1] - 1));
            } else {
                IntStream.range(edges[i], edges[i + 1]).forEach(singles::appendCodePoint);
            }
        }
        if (members.length() == 0 && !negated) {
            return "charset " + value(singles.toString());
        }
        if (!singles.isEmpty()) {
            members.add(value(singles.toString()));
        }
        return "charset [" + (negated ? "not " : "") + members + "]";
    }

    private static String bound(int c) {
        return c > ' ' && c < 0x7F ? value(new Char(c)) : Integer.toString(c);
    }

    private static CodePointSet listed(CodePointSet set) {
        BitSet members = new BitSet();
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT).filter(set::contains).forEach(members::set);
        return CodePointSet.of(members);
    }
}
