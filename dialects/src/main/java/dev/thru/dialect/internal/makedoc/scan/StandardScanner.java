package dev.thru.dialect.internal.makedoc.scan;

import static dev.thru.Rules.END;
import static dev.thru.Rules.FAIL;
import static dev.thru.Rules.LETTER;
import static dev.thru.Rules.NONE;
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
import static dev.thru.Rules.times;
import static dev.thru.Rules.to;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.BLANKS;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.ENCLOSURE;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.FILE;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.HAS_TEXT;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.IN_LINE;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.LINE_END;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.LINE_START;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.QUOTABLE;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.REST;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.VISIBLE;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.WORD;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.WORD_END;
import static dev.thru.dialect.internal.makedoc.scan.ScannerRules.keyword;

import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.dialect.internal.makedoc.scan.ScanResult.Found;
import dev.thru.dialect.makedoc.Element;
import dev.thru.dialect.makedoc.Element.Close;
import dev.thru.dialect.makedoc.Element.Code;
import dev.thru.dialect.makedoc.Element.Define;
import dev.thru.dialect.makedoc.Element.Enclosure;
import dev.thru.dialect.makedoc.Element.File;
import dev.thru.dialect.makedoc.Element.Heading;
import dev.thru.dialect.makedoc.Element.Image;
import dev.thru.dialect.makedoc.Element.Item;
import dev.thru.dialect.makedoc.Element.Marker;
import dev.thru.dialect.makedoc.Element.Open;
import dev.thru.dialect.makedoc.Element.Options;
import dev.thru.dialect.makedoc.Element.Output;
import dev.thru.dialect.makedoc.Element.Para;
import dev.thru.dialect.makedoc.Element.Template;
import dev.thru.dialect.makedoc.Element.Url;
import java.util.List;

/** The grammar of the standard flavour, in the order of the manual's table. {@link ProScanner} has what Pro changes. */
sealed class StandardScanner permits ProScanner {
    // === --- +++ ... or -1- to -4-, then one line
    private static final Parser<Integer> LEVEL = choice(
            choice("===", "-1-").as(1),
            choice("---", "-2-").as(2),
            choice("+++", "-3-").as(3),
            choice("...", "-4-").as(4));
    private static final Parser<Element> HEADING = seq(LEVEL, REST, Heading::new);

    // Indented lines, with empty lines between
    private static final Rule INDENTED = seq(some(" "), VISIBLE, thru("\n"));
    private static final Parser<Element> CODE =
            copy(INDENTED, any(any("\n"), INDENTED)).map(lines -> new Code(Whitespace.outdent(lines)));

    // == text, continued by more == lines
    private static final Parser<String> OUTPUT_LINE = seq("==", WORD_END).then(copy(thru("\n")));
    private static final Parser<Element> OUTPUT = ahead("== ", HAS_TEXT)
            .then(OUTPUT_LINE.some())
            .map(lines -> new Output(Whitespace.outdent(String.join("", lines))));

    // * *> ** *>> *** and # #> #>> yield an item's depth
    private static final Parser<Integer> ARROWS = copy(times(0, 2, ">")).map(arrows -> 1 + arrows.length());
    private static final Parser<Integer> BULLET =
            choice(seq("***", HAS_TEXT).as(3), seq("**", HAS_TEXT).as(2), ARROWS.between("*", HAS_TEXT));
    private static final Parser<Integer> NUMBER = ARROWS.between("#", HAS_TEXT);

    // :term - paragraph
    private static final Parser<String> TERM = copy(some(not(" -"), IN_LINE))
            .between(seq(":", any(" ", not("-"))), " -")
            .map(String::strip);

    // \note TITLE, \table, \in, \group, \center, \column, each closed by / and its name
    private static final Parser<Element> OPEN = choice(
            keyword("\\note").then(REST).map(title -> new Open(Enclosure.NOTE, title)),
            keyword("\\table").then(REST).map(text -> new Open(Enclosure.TABLE, text)),
            literal("\\").then(ENCLOSURE).map(enclosure -> new Open(enclosure, "")));
    private static final Parser<Element> CLOSE =
            ENCLOSURE.between("/", LINE_END).map(Close::new);

    // =row, =column
    private static final Parser<Element> DIVIDER =
            choice(keyword("=row").as(Marker.TABLE_ROW), keyword("=column").as(Marker.COLUMN));

    // =image [left] FILE
    private static final Rule SIDE = choice("left", "center", "right", "float").ignoreCase();
    private static final Parser<String> ALIGNMENT = copy(SIDE)
            .between(BLANKS, seq(" ", HAS_TEXT))
            .map(ScannerRules::lowerCase)
            .orElse("center");
    private static final Parser<Element> IMAGE =
            keyword("=image").then(seq(ALIGNMENT, FILE, (alignment, file) -> new Image(file, alignment)));

    // =options WORDS, =template FILE
    private static final Parser<Element> OPTIONS =
            keyword("=options").then(WORD.map(ScannerRules::lowerCase).any()).map(Options::new);
    private static final Parser<Element> TEMPLATE =
            keyword("=template").then(FILE).map(Template::new);

    // =url ADDRESS text, =toc, =include FILE, =file NAME
    private static final Parser<Element> URL = keyword("=url").then(seq(WORD, QUOTABLE, Url::new));
    private static final Parser<Element> TOC = seq(keyword("=toc"), thru("\n")).as(Marker.TOC);
    private static final Parser<ScanResult> INCLUDE =
            keyword("=include").then(FILE).map(ScanResult.Include::new);
    private static final Parser<Element> NEXT_FILE = keyword("=file").then(FILE).map(File::new);

    // ###, after which all is ignored
    private static final Parser<Element> THE_END = seq("###", to(END)).as(Marker.END);

    // Commands that get a warning
    private static final Parser<ScanResult> RUNS_CODE =
            ahead(choice(keyword("=view"), keyword("=fonts"))).then(REST).map(ScanResult.Unsupported::new);
    private static final Parser<String> ANY_COMMAND = copy(charset("=\\"), LETTER, any(VISIBLE));

    private final Parser<Element> added;

    /** The commands that a user has added are tried first, the latest before the others. */
    StandardScanner(List<Parser<? extends Element>> commands) {
        Parser<Element> all = FAIL.as(Marker.END);
        for (Parser<? extends Element> command : commands) {
            all = choice(command, all);
        }
        added = all;
    }

    final Parser<List<Found>> document() {
        Parser<ScanResult> inColumnOne = choice(
                choice(beforeCommand().then(command()), item(), definition(), CODE)
                        .map(ScanResult.Written::new),
                INCLUDE,
                RUNS_CODE,
                seq(ahead(ANY_COMMAND), paragraph(FAIL), ScanResult.Unknown::new));
        Parser<ScanResult> finding =
                choice(LINE_START.then(inColumnOne), inAnyColumn().map(ScanResult.Written::new));
        Rule gap = any(choice(LINE_END, seq(ahead(";"), LINE_START, comment())));
        return gap.then(finding.withSpan((found, span) -> new Found(found, span.start()))
                .followedBy(gap)
                .any());
    }

    Parser<Element> command() {
        return choice(
                added, HEADING, OUTPUT, OPEN, CLOSE, DIVIDER, IMAGE, OPTIONS, TEMPLATE, URL, TOC, NEXT_FILE, THE_END);
    }

    /** Runs once for each line at which an element starts, and never in a look-ahead. */
    Rule beforeCommand() {
        return NONE;
    }

    Parser<Element> inAnyColumn() {
        return BLANKS.then(paragraph(FAIL)).map(Para::new);
    }

    /** A paragraph runs until a blank or indented line, a closing command, or the {@code next} item of its list. */
    Parser<String> paragraph(Rule next) {
        return copy(VISIBLE, thru("\n"), any(not(choice(next, CLOSE)), VISIBLE, thru("\n")))
                .map(String::stripTrailing);
    }

    Rule comment() {
        return paragraph(FAIL);
    }

    Parser<Integer> bullet() {
        return BULLET;
    }

    Parser<Integer> number() {
        return NUMBER;
    }

    /** Matches a line that starts something other than a paragraph or code. */
    final Rule marker() {
        return choice(command(), bullet(), number(), TERM, ANY_COMMAND);
    }

    private Parser<Element> item() {
        return choice(
                seq(bullet(), BLANKS.then(paragraph(bullet())), (depth, text) -> new Item(false, depth, text)),
                seq(number(), BLANKS.then(paragraph(number())), (depth, text) -> new Item(true, depth, text)));
    }

    private Parser<Element> definition() {
        Rule toText = seq(BLANKS, opt("\n", not(marker())));
        return seq(TERM, toText.then(paragraph(TERM).orElse("")), Define::new);
    }
}
