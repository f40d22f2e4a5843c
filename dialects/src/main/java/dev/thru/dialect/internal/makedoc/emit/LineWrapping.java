package dev.thru.dialect.internal.makedoc.emit;

import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.range;
import static dev.thru.Rules.some;

import dev.thru.CharSet;
import dev.thru.Parser;
import dev.thru.dialect.internal.makedoc.html.LinkTargets;
import dev.thru.dialect.makedoc.Inline;
import java.util.ArrayList;
import java.util.List;

/** Breaks text into lines for a terminal. */
final class LineWrapping {
    /** Deeply indented text overflows rather than get narrower than this. */
    static final int NARROWEST = 20;

    private static final Parser<List<String>> WORDS = any(" ").then(
                    copy(some(charset(" ").complement())).followedBy(any(" ")).any());

    private static final CharSet WIDE = range(0x1100, 0x115F)
            .union(range(0x2E80, 0xA4CF))
            .union(range(0xAC00, 0xD7A3))
            .union(range(0xF900, 0xFAFF))
            .union(range(0xFF00, 0xFF60))
            .union(range(0x1F300, 0x1FAFF))
            .union(range(0x20000, 0x3FFFD));

    private LineWrapping() {}

    /** Returns content as text, with a line feed for each break and the address after each link. */
    static String text(List<Inline> content) {
        StringBuilder out = new StringBuilder();
        for (Inline inline : content) {
            if (inline instanceof Inline.Text text) {
                out.append(text.text().replace('\n', ' ').replace('\t', ' '));
            } else if (inline instanceof Inline.Tag tag) {
                out.append(text(tag));
            }
        }
        return out.toString();
    }

    private static String text(Inline.Tag tag) {
        if (tag.name().equals("br")) {
            return "\n";
        } else if (tag.name().equals("img")) {
            String alt = tag.attributes().getOrDefault("alt", "");
            return "[image: "
                    + (alt.isEmpty() ? LinkTargets.fileName(tag.attributes().getOrDefault("src", "")) : alt) + "]";
        }
        String inside = text(tag.content());
        String address = tag.attributes().getOrDefault("href", "#");
        return address.startsWith("#") || address.equals(inside) ? inside : inside + " <" + address + ">";
    }

    /** A word that is longer than the width gets a line of its own, whole, so that an address can be copied. */
    static List<String> lines(String text, int width) {
        List<String> lines = new ArrayList<>();
        text.strip().lines().forEach(unbroken -> {
            StringBuilder line = new StringBuilder();
            int used = 0;
            for (String word : words(unbroken)) {
                if (!line.isEmpty() && used + 1 + width(word) > width) {
                    lines.add(line.toString());
                    line.setLength(0);
                }
                used = (line.isEmpty() ? 0 : used + 1) + width(word);
                line.append(line.isEmpty() ? "" : " ").append(word.replace('\u00A0', ' '));
            }
            lines.add(line.toString());
        });
        return lines;
    }

    static List<String> words(String line) {
        return WORDS.parse(line);
    }

    /** Returns the columns that text takes. */
    static int width(String text) {
        return text.codePoints()
                .map(c -> WIDE.contains(c) ? 2 : Character.getType(c) == Character.NON_SPACING_MARK ? 0 : 1)
                .sum();
    }
}
