package dev.thru;

import static dev.thru.Rules.*;

import dev.thru.internal.build.Indentation;
import dev.thru.internal.build.TerminalNodes;
import dev.thru.internal.explain.InputTokens;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tokens and layout that most languages share. Import them statically, beside {@link Rules}.
 *
 * @since 0.2.0
 */
public final class Tokens {
    private static final CharSet WORD_START = LETTER.union(charset("_")).named("letter");
    private static final CharSet WORD_PART = charset("letter or digit", InputTokens::isWordPart);
    private static final Rule WHOLE = seq(opt("-"), some(DIGIT));
    private static final Rule FRACTIONAL =
            seq(WHOLE, opt(".", some(DIGIT)), opt(charset("eE"), opt(charset("+-")), some(DIGIT)));

    /** Reading a {@code BigDecimal} takes time that grows with the square of its length. */
    private static final int LONGEST_DECIMAL = 10_000;

    /** Digits with an optional minus sign. A number that is too large is an ordinary error. */
    public static final Parser<Integer> INT = choice(
                    atMost(9).asInt(), fitting(Integer.SIZE).map(Integer::valueOf))
            .token()
            .named("integer");

    /** As {@link #INT}, for a {@code long}. */
    public static final Parser<Long> LONG = choice(
                    atMost(18).asLong(), fitting(Long.SIZE).map(Long::valueOf))
            .token()
            .named("integer");

    /** A number such as {@code 12}, {@code -0.5} or {@code 6.02e23}. One that is too large is an ordinary error. */
    public static final Parser<Double> DOUBLE = FRACTIONAL
            .asDouble()
            .filter("a number that fits in a double", Double::isFinite)
            .named("number");

    /** As {@link #DOUBLE}, with every digit kept, up to 10,000 characters. */
    public static final Parser<BigDecimal> DECIMAL = copy(FRACTIONAL)
            .filter("a shorter number", text -> text.length() <= LONGEST_DECIMAL)
            .convert("a number in range", BigDecimal::new)
            .named("number");

    /** LF, CR LF or CR, or the end of the input. */
    public static final Rule END_OF_LINE = choice(Indentation.LINE_END, END);

    /** Under {@link Rule#skipping}, matches without moving if the gap just skipped held a line end, even in a comment. */
    public static final Rule LINE_BREAK = new Rule(TerminalNodes.lineBreak());

    /** Goes on to the next line that is not blank, if that is indented as the present {@linkplain #indented block} is. */
    public static final Rule NEXT_LINE = Indentation.NEXT_LINE;

    private Tokens() {}

    /**
     * Matches and yields a word, unless a letter, digit or underscore follows. For either case, add {@link Rule#ignoreCase}.
     *
     * <pre>{@code
     * keyword("not").matchPrefix("notes").matched(); // false
     * }</pre>
     */
    public static Parser<String> keyword(String word) {
        return keyword(word, WORD_PART);
    }

    /**
     * Matches and yields a word, unless one of {@code part} follows.
     *
     * <pre>{@code
     * keyword("let", union(LETTER, "-")).matchPrefix("let-in").matched(); // false
     * }</pre>
     */
    public static Parser<String> keyword(String word, CharSet part) {
        return bounded(word, part).as(word);
    }

    /**
     * Matches and yields letters, digits and underscores that do not start with a digit, and are no reserved word.
     *
     * <pre>{@code
     * identifier("if", "else").matches("iffy"); // true
     * identifier("if", "else").matches("if"); // false
     * }</pre>
     */
    public static Parser<String> identifier(String... reserved) {
        return identifier(WORD_START, WORD_PART, reserved);
    }

    /**
     * Matches and yields one of {@code start} and any number of {@code part}, unless they are a reserved word.
     *
     * <pre>{@code
     * identifier(LETTER, union(LETTER, "-"), "let").parse("let-in"); // let-in
     * }</pre>
     */
    public static Parser<String> identifier(CharSet start, CharSet part, String... reserved) {
        Object[] words =
                Arrays.stream(reserved).map(word -> bounded(word, part)).toArray();
        return not(choice(words)).then(copy(start, any(part))).named("identifier");
    }

    /**
     * Matches a string on one line, and yields its content. It knows the escapes of JSON, and those of both quotes.
     *
     * <pre>{@code
     * quoted('"').parse("\"a\\tb\"").length(); // 3
     * }</pre>
     */
    public static Parser<String> quoted(char quote) {
        Parser<String> unicode =
                literal("u").then(copy(times(4, HEX_DIGIT))).map(hex -> Character.toString(Integer.parseInt(hex, 16)));
        return quoted(
                quote,
                choice(
                        copy(charset("\"'\\/" + quote)),
                        literal("n").as("\n"),
                        literal("t").as("\t"),
                        literal("r").as("\r"),
                        literal("b").as("\b"),
                        literal("f").as("\f"),
                        unicode));
    }

    /**
     * Matches a string on one line, and yields its content. {@code escape} reads what follows a backslash.
     *
     * <pre>{@code
     * quoted('/', copy(SKIP)).parse("/a\\/b/"); // a/b
     * }</pre>
     */
    public static Parser<String> quoted(char quote, Parser<String> escape) {
        Parser<String> plain = copy(some(charset(quote + "\\\r\n").complement().quiet()));
        Parser<String> escaped = literal("\\").then(escape.matchCase().named("escape"));
        return joined(choice(plain, escaped))
                .between("" + quote, "" + quote)
                .token()
                .named("string");
    }

    /**
     * Matches a comment up to the end of its line, and not that end.
     *
     * <pre>{@code
     * lineComment("#").matchPrefix("# a\nb").text(); // # a
     * }</pre>
     */
    public static Rule lineComment(Object opener) {
        return seq(opener, any(charset("\r\n").complement())).token().named("comment");
    }

    /**
     * Matches a comment up to its first closer.
     *
     * <pre>{@code
     * blockComment("(:", ":)").matches("(: a (: b :)"); // true
     * }</pre>
     */
    public static Rule blockComment(Object opener, Object closer) {
        return seq(opener, thru(closer)).token().named("comment");
    }

    /**
     * Matches a comment that may hold others.
     *
     * <pre>{@code
     * nestedComment("(:", ":)").matches("(: a (: b :) :)"); // true
     * }</pre>
     */
    public static Rule nestedComment(Object opener, Object closer) {
        return recursiveRule(self -> seq(
                        opener,
                        any(choice(self, seq(not(opener), not(closer), SKIP)).quiet()),
                        closer))
                .token()
                .named("comment");
    }

    /**
     * Matches items that each start a line and are indented alike, and the blank lines around them. An item must leave
     * the end of its last line unread. Under {@link Rule#skipping}, the gap must not hold line ends.
     *
     * <pre>{@code
     * lines(INT).parse("1\n\n2\n"); // [1, 2]
     * }</pre>
     */
    public static <T extends @Nullable Object> Parser<List<T>> lines(Parser<T> item) {
        return Indentation.lines(item);
    }

    /**
     * Matches the end of a line, and then one or more {@linkplain #lines lines} that are indented further than the block
     * around them, by any width.
     *
     * <pre>{@code
     * lines(literal("a:").then(indented(INT))).parse("a:\n  1\n  2\na:\n\t3"); // [[1, 2], [3]]
     * }</pre>
     */
    public static <T extends @Nullable Object> Parser<List<T>> indented(Parser<T> item) {
        return Indentation.indented(item);
    }

    private static Rule bounded(String word, CharSet part) {
        return seq(word, not(part)).token();
    }

    /** So few digits need no check. */
    private static Rule atMost(int digits) {
        return seq(opt("-"), times(1, digits, DIGIT), not(DIGIT));
    }

    private static Parser<String> fitting(int bits) {
        return copy(WHOLE)
                .filter(
                        "an integer that fits in " + bits + " bits",
                        text -> text.length() <= LONGEST_DECIMAL && new BigInteger(text).bitLength() < bits);
    }
}
