package dev.thru.dialect.internal.makedoc.layout;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.END;
import static dev.thru.Rules.LETTER;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.not;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.times;

import dev.thru.Parsed;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.dialect.makedoc.Block;
import dev.thru.dialect.makedoc.Element;
import dev.thru.dialect.makedoc.Inline;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Numbers the sections of one document, and gathers its contents. */
final class Sections {
    private static final int LEVELS_IN_CONTENTS = 2;

    private static final Parser<String> ANCHOR =
            copy(some(LETTER.union(DIGIT).union(charset("-_.:")))).between("[", seq("]", any(" "), not(END)));

    /** One or two characters could be an operator's name. */
    private static final Rule ORNAMENT = opt(times(3, charset("=-+.")), any(charset("=-+.")));

    private final InlineMarkup markup;
    private final Anchors anchors;
    private final boolean numbered;
    private final int[] counters = new int[4];
    private final SortedMap<Integer, Block.Section> contents = new TreeMap<>();
    private int started;

    Sections(InlineMarkup markup, Anchors anchors, boolean numbered) {
        this.markup = markup;
        this.anchors = anchors;
        this.numbered = numbered;
    }

    /** A row of dashes or dots is scanned as a heading, but nobody meant one. */
    static boolean isOrnament(Element.Heading heading) {
        return ORNAMENT.matches(heading.text());
    }

    Block section(Element.Heading heading, Supplier<List<Block>> body) {
        int level = heading.level();
        if (isOrnament(heading)) {
            return level < 4
                    ? Block.Marker.RULE
                    : new Block.Paragraph(List.of(new Inline.Text("..." + heading.text())));
        }
        counters[level - 1]++;
        Arrays.fill(counters, level, counters.length, 0);
        String number =
                Arrays.stream(counters, 0, level).mapToObj(Integer::toString).collect(Collectors.joining("."));
        String numberedAnchor = anchors.claim("section-" + number);
        String anchor = numberedAnchor;
        String text = heading.text();
        if (text.startsWith("[")) {
            Parsed<String> name = ANCHOR.matchPrefix(text);
            if (name.matched()) {
                anchor = anchors.claim(name.value());
                text = text.substring(name.span().end());
            }
        }
        int order = started++;
        Block.Section section =
                new Block.Section(level, numbered ? number : "", anchor, numberedAnchor, markup.line(text), body.get());
        if (level <= LEVELS_IN_CONTENTS) {
            contents.put(order, section);
        }
        return section;
    }

    List<Block.Section> contents() {
        return List.copyOf(contents.values());
    }
}
