package dev.thru.dialect.internal.scriptdoc;

import static dev.thru.Rules.END;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.not;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.thru;
import static dev.thru.Rules.to;

import dev.thru.Parser;
import dev.thru.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The text before a script's header, where lines of one word divide it. A part that is missing is empty. */
public record Preface(String title, String summary, String documentation) {
    private static final Rule BLANKS = any(charset(" \t"));
    private static final Parser<String> DIVIDER =
            copy(choice("TITLE", "SUMMARY", "DOCUMENTATION", "SCRIPT")).between(BLANKS, seq(BLANKS, "\n"));
    private static final Parser<String> LINES = copy(any(not(DIVIDER), thru("\n")));
    private static final Parser<List<Map.Entry<String, String>>> PARTS =
            LINES.then(seq(DIVIDER, LINES, Map::entry).any()).followedBy(to(END));

    public static Preface of(String text) {
        Map<String, StringBuilder> parts = new HashMap<>();
        PARTS.parse(text)
                .forEach(part -> parts.computeIfAbsent(part.getKey(), first -> new StringBuilder())
                        .append(part.getValue()));
        Function<String, String> part =
                name -> parts.getOrDefault(name, new StringBuilder()).toString();
        return new Preface(part.apply("TITLE").strip(), part.apply("SUMMARY"), part.apply("DOCUMENTATION"));
    }
}
