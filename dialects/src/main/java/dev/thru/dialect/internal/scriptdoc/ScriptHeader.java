package dev.thru.dialect.internal.scriptdoc;

import static dev.thru.Rules.END;
import static dev.thru.Rules.SKIP;
import static dev.thru.Rules.any;
import static dev.thru.Rules.not;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.set;
import static dev.thru.Rules.thru;
import static dev.thru.Rules.to;
import static dev.thru.Rules.value;
import static dev.thru.Rules.word;

import dev.thru.Input;
import dev.thru.Match;
import dev.thru.Parsed;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.notation.Block;
import dev.thru.value.SetWord;
import dev.thru.value.Word;
import dev.thru.value.WordPath;
import java.util.Locale;
import java.util.Set;

/** The fields of a script's header that its page shows. One that is missing is empty. */
public record ScriptHeader(String title, String version, String purpose) {
    private static final Set<String> LANGUAGES = Set.of("rebol", "red", "red/system");

    private static final Parser<Block> HEADER = value(
                    "REBOL or Red",
                    Object.class,
                    name -> (name instanceof Word || name instanceof WordPath)
                            && LANGUAGES.contains(name.toString().toLowerCase(Locale.ROOT)))
            .then(set(Block.class))
            .followedBy(to(END));

    public static ScriptHeader of(Block script, String text) {
        Parsed<Block> header = HEADER.match(script);
        if (!header.matched()) {
            return new ScriptHeader("", "", "");
        }
        Block fields = header.value();
        return new ScriptHeader(
                field("title", fields, text), field("version", fields, text), field("purpose", fields, text));
    }

    /** A value other than a string keeps its spelling: version 1.10 is not 1.1. */
    private static String field(String name, Block fields, String text) {
        Rule label = value(name + ":", SetWord.class, word -> word.name().equalsIgnoreCase(name));
        Match found = seq(thru(label), any(SetWord.class), not(word("none").ignoreCase()), SKIP)
                .matchPrefix(Input.of(fields));
        if (!found.matched()) {
            return "";
        }
        int at = found.span().end() - 1;
        return fields.get(at) instanceof String string
                ? string.strip()
                : text.substring(fields.start(at), fields.end(at));
    }
}
