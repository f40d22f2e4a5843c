package dev.thru.dialect.internal.makedoc.scan;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.LETTER;
import static dev.thru.Rules.ahead;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.not;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.thru;
import static dev.thru.Rules.when;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.BLANKS;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.HAS_TEXT;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.IN_LINE;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.LINE_END;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.REST;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.VISIBLE;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.WORD_END;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.keyword;

import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Var;
import dev.thru.dialect.makedoc.Element;
import dev.thru.dialect.makedoc.Element.Marker;
import dev.thru.dialect.makedoc.Element.Title;
import java.util.List;

/** The grammar of the Pro flavour: the standard one, except for this. */
final class ProScanner extends StandardScanner {
    // ~~~ marks a title, and =- is a rule
    private static final Parser<Element> TITLE = literal("~~~").then(REST).map(Title::new);
    private static final Parser<Element> RULE = seq("=", some("-"), WORD_END).as(Marker.RULE);

    // ; hides one line
    private static final Rule HIDDEN_LINE = seq(";", thru("\n"));

    // A bullet's depth is its number of stars, but a line that opens with *words* is no bullet
    private static final Rule WORDS = some(BLANKS, some(VISIBLE.minus(charset("*"))));
    private static final Rule BOLD = seq("*", not(charset(" >")), WORDS, "*", not(LETTER.union(DIGIT)));
    private static final Parser<Integer> STARS =
            copy("*", any(charset("*>"))).between(not(BOLD), HAS_TEXT).map(String::length);

    // In a table, | starts the next cell and || the next row
    private static final Var<Integer> TABLES = Var.named("open tables", () -> 0);
    private static final Rule IN_TABLE = when(at -> at.get(TABLES) > 0);
    private static final Parser<Element> BAR = BLANKS.then(
                    choice(literal("||").as(Marker.TABLE_ROW), literal("|").<Element>as(Marker.TABLE_CELL)))
            .followedBy(IN_TABLE);
    private static final Rule LINE =
            seq(ahead(VISIBLE), some(choice(some(IN_LINE.minus(charset("|"))), seq(not(IN_TABLE), "|"))), opt("\n"));

    ProScanner(List<Parser<? extends Element>> commands) {
        super(commands);
    }

    @Override
    Parser<Element> command() {
        return choice(super.command(), TITLE, RULE, BAR);
    }

    @Override
    Parser<Element> inAnyColumn() {
        return choice(BAR, super.inAnyColumn());
    }

    @Override
    Rule beforeCommand() {
        return opt(choice(counting(keyword("\\table"), 1), counting(seq(keyword("/table"), LINE_END), -1)));
    }

    private static Rule counting(Rule command, int change) {
        return ahead(command).onMatch(at -> at.set(TABLES, Math.max(0, at.get(TABLES) + change)));
    }

    /** Every line is tested for a marker. */
    @Override
    Parser<String> paragraph(Rule next) {
        Parser<String> nextLine = seq(any(HIDDEN_LINE), not(marker())).then(copy(LINE));
        return seq(copy(LINE), nextLine.any(), (first, more) -> (first + String.join("", more)).stripTrailing());
    }

    @Override
    Rule comment() {
        return HIDDEN_LINE;
    }

    @Override
    Parser<Integer> bullet() {
        return STARS;
    }

    @Override
    Parser<Integer> number() {
        return choice(seq("##", HAS_TEXT).as(2), super.number());
    }
}
