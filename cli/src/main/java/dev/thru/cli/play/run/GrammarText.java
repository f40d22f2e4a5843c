package dev.thru.cli.play.run;

import dev.thru.Location;
import dev.thru.text.Grammar;
import dev.thru.value.Issue;
import dev.thru.value.SetWord;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds places of a grammar in its editor. What is written in an included file has none. */
final class GrammarText {
    private final String name;
    private final String text;
    private final Optional<WrittenValues> values;

    GrammarText(String name, String text) {
        this.name = name;
        this.text = text;
        values = WrittenValues.of(text);
    }

    boolean has(Location place) {
        return place.source().equals(name) && place.line() > 0;
    }

    /** Returns the range of the value that starts there, or else of one character. */
    @Nullable
    TextRange valueAt(Location place) {
        int from = (int) Math.min(place.offset(), text.length());
        return has(place)
                ? siteOf(place)
                        .map(site -> site.range(1))
                        .orElse(new TextRange(from, Math.min(from + 1, text.length())))
                : null;
    }

    @Nullable
    TextRange between(Location first, Location last) {
        TextRange start = valueAt(first);
        TextRange end = valueAt(last);
        return start == null || end == null ? start : new TextRange(start.from(), Math.max(start.to(), end.to()));
    }

    /** Returns the range from a definition's name up to the next definition or directive. */
    @Nullable
    TextRange of(Grammar.Definition definition) {
        return siteOf(definition.location()).map(GrammarText::definitionAt).orElse(null);
    }

    private static TextRange definitionAt(WrittenValues.Site name) {
        int count = 2;
        while (name.index() + count < name.block().size()) {
            Object next = name.block().get(name.index() + count);
            boolean chained = name.block().get(name.index() + count - 1) instanceof SetWord;
            if (!chained && (next instanceof SetWord || next instanceof Issue)) {
                break;
            }
            count++;
        }
        return name.range(count);
    }

    private Optional<WrittenValues.Site> siteOf(Location place) {
        return has(place) ? values.flatMap(all -> all.at(place.offset())) : Optional.empty();
    }

    String textOf(TextRange range, int longest) {
        return range.to() - range.from() <= longest
                ? text.substring(range.from(), range.to())
                : text.substring(range.from(), range.from() + longest) + "…";
    }
}
