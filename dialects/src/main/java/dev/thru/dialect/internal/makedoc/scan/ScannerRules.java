package dev.thru.dialect.internal.makedoc.scan;

import static dev.thru.Rules.ahead;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.thru;
import static dev.thru.Rules.when;

import dev.thru.CharSet;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.dialect.makedoc.Element;
import dev.thru.dialect.makedoc.Element.Enclosure;
import java.util.Arrays;
import java.util.Locale;

/** The small rules that the scanner's are made of. Every line ends in a line feed, and tabs are spaces by now. */
public final class ScannerRules {
    static final CharSet IN_LINE = charset("\n").complement();
    static final CharSet VISIBLE = charset(" \n").complement();
    static final Rule BLANKS = any(" ");
    static final Rule LINE_START = when(at -> at.end() == 0 || at.peek(at.end() - 1) == '\n');
    static final Rule LINE_END = seq(BLANKS, "\n");
    static final Rule WORD_END = ahead(charset(" \n"));
    static final Rule HAS_TEXT = ahead(BLANKS, VISIBLE);

    static final Parser<String> WORD = BLANKS.then(copy(some(VISIBLE)));
    static final Parser<String> REST = BLANKS.then(copy(thru("\n"))).map(String::stripTrailing);
    static final Parser<String> QUOTABLE = REST.map(ScannerRules::unquoted);
    static final Parser<String> FILE = seq(BLANKS, opt("%"), ahead(VISIBLE)).then(QUOTABLE);

    static final Parser<Enclosure> ENCLOSURE = Arrays.stream(Enclosure.values())
            .map(enclosure -> keyword(wordOf(enclosure)).as(enclosure))
            .reduce((first, second) -> choice(first, second))
            .orElseThrow();

    private ScannerRules() {}

    /** Commands are whole words, in any case. */
    static Rule keyword(String word) {
        return seq(literal(word).ignoreCase(), WORD_END);
    }

    static String lowerCase(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    private static String unquoted(String text) {
        boolean quoted = text.length() > 2 && text.charAt(0) == '"' && text.indexOf('"', 1) == text.length() - 1;
        return quoted ? text.substring(1, text.length() - 1) : text;
    }

    /** Returns what follows the backslash that opens an enclosure. */
    public static String wordOf(Element.Enclosure enclosure) {
        return enclosure == Element.Enclosure.INDENT ? "in" : enclosure.name().toLowerCase(Locale.ROOT);
    }
}
