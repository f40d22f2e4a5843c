package dev.thru.jmh.java;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.HEX_DIGIT;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.not;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.range;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.thru;
import static dev.thru.Rules.times;
import static dev.thru.jmh.java.Nodes.node;

import dev.thru.CharSet;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.jmh.java.Tree.Literal;
import dev.thru.jmh.java.Tree.LiteralKind;
import java.util.List;

/** Tokens (JLS 3). Unicode escapes count only in identifiers and literals. */
final class Lexical {
    private static final List<String> OPERATORS = words(
            "= > < ! ~ ? : :: -> == >= <= != && || ++ -- + - * / & | ^ % << >> >>> += -= *= /= &= |= ^= %= <<= >>= >>>=");

    private static final CharSet LINE_TERMINATOR = charset("\r\n");
    static final Rule WHITE_SPACE = some(charset(" \t\f").union(LINE_TERMINATOR));
    static final Rule COMMENT = choice(seq("/*", thru("*/")), seq("//", any(LINE_TERMINATOR.complement())));

    private static final Rule UNICODE_ESCAPE = seq("\\", some("u"), times(4, HEX_DIGIT));
    private static final Rule JAVA_LETTER = choice(charset("letter", Character::isJavaIdentifierStart), UNICODE_ESCAPE);
    private static final Rule JAVA_LETTER_OR_DIGIT =
            choice(charset("letter or digit", Character::isJavaIdentifierPart), UNICODE_ESCAPE);

    private static final Rule RESERVED_KEYWORD = keywords("""
            abstract assert boolean break byte case catch char class const continue default do double else enum
            extends final finally float for goto if implements import instanceof int interface long native new
            package private protected public return short static strictfp super switch synchronized this throw
            throws transient try void volatile while _""");
    private static final Rule BOOLEAN_LITERAL = keywords("true false");
    private static final Rule NULL_LITERAL = keyword("null");

    private static final Rule IDENTIFIER_CHARS = seq(JAVA_LETTER, any(JAVA_LETTER_OR_DIGIT));
    static final Parser<String> IDENTIFIER = copy(
                    not(choice(RESERVED_KEYWORD, BOOLEAN_LITERAL, NULL_LITERAL)), IDENTIFIER_CHARS)
            .named("Identifier");
    static final Parser<String> TYPE_IDENTIFIER =
            not(keywords("permits record sealed var yield")).then(IDENTIFIER).named("TypeIdentifier");
    static final Parser<String> UNQUALIFIED_METHOD_IDENTIFIER =
            not(keyword("yield")).then(IDENTIFIER).named("UnqualifiedMethodIdentifier");

    private static final CharSet OCTAL_DIGIT = range('0', '7');
    private static final Rule DIGITS = digits(DIGIT);
    private static final Rule HEX_DIGITS = digits(HEX_DIGIT);
    private static final Rule HEX_PREFIX = choice("0x", "0X");
    private static final Rule HEX_NUMERAL = seq(HEX_PREFIX, HEX_DIGITS);
    private static final Rule BINARY_NUMERAL = seq(choice("0b", "0B"), digits(charset("01")));
    private static final Rule OCTAL_NUMERAL = seq("0", any("_"), digits(OCTAL_DIGIT));
    private static final Rule DECIMAL_NUMERAL = choice("0", DIGITS);
    private static final Rule INTEGER_LITERAL =
            seq(choice(HEX_NUMERAL, BINARY_NUMERAL, OCTAL_NUMERAL, DECIMAL_NUMERAL), opt(charset("lL")));

    private static final Rule SIGNED_INTEGER = seq(opt(charset("+-")), DIGITS);
    private static final Rule EXPONENT_PART = seq(charset("eE"), SIGNED_INTEGER);
    private static final Rule FLOAT_TYPE_SUFFIX = charset("fFdD");
    private static final Rule DECIMAL_FLOATING_POINT_LITERAL = choice(
            seq(DIGITS, ".", opt(DIGITS), opt(EXPONENT_PART), opt(FLOAT_TYPE_SUFFIX)),
            seq(".", DIGITS, opt(EXPONENT_PART), opt(FLOAT_TYPE_SUFFIX)),
            seq(DIGITS, EXPONENT_PART, opt(FLOAT_TYPE_SUFFIX)),
            seq(DIGITS, FLOAT_TYPE_SUFFIX));
    private static final Rule HEX_SIGNIFICAND =
            choice(seq(HEX_PREFIX, opt(HEX_DIGITS), ".", HEX_DIGITS), seq(HEX_NUMERAL, opt(".")));
    private static final Rule HEXADECIMAL_FLOATING_POINT_LITERAL =
            seq(HEX_SIGNIFICAND, charset("pP"), SIGNED_INTEGER, opt(FLOAT_TYPE_SUFFIX));
    private static final Rule FLOATING_POINT_LITERAL =
            choice(DECIMAL_FLOATING_POINT_LITERAL, HEXADECIMAL_FLOATING_POINT_LITERAL);

    private static final Rule BACKSLASH = choice(seq("\\", some("u"), "005", charset("cC")), "\\");
    private static final Rule OCTAL_ESCAPE =
            choice(seq(range('0', '3'), OCTAL_DIGIT, OCTAL_DIGIT), times(1, 2, OCTAL_DIGIT));
    private static final Rule ESCAPE_SEQUENCE =
            choice(seq(BACKSLASH, choice(charset("bstnfr\"'"), BACKSLASH, OCTAL_ESCAPE)), UNICODE_ESCAPE);
    private static final Rule CHARACTER_LITERAL =
            seq("'", choice(charset("'\\\r\n").complement(), ESCAPE_SEQUENCE), "'");
    private static final Rule STRING_CHARACTER = choice(charset("\"\\\r\n").complement(), ESCAPE_SEQUENCE);
    private static final Rule STRING_LITERAL = seq("\"", any(STRING_CHARACTER), "\"");
    private static final String TRIPLE_QUOTE = "\"\"\"";
    private static final Rule TEXT_BLOCK_CHARACTER =
            choice(charset("\\").complement(), ESCAPE_SEQUENCE, seq(BACKSLASH, LINE_TERMINATOR));
    private static final Rule TEXT_BLOCK = seq(
            TRIPLE_QUOTE,
            any(charset(" \t\f")),
            LINE_TERMINATOR,
            any(not(TRIPLE_QUOTE), TEXT_BLOCK_CHARACTER),
            TRIPLE_QUOTE);

    static final Parser<Literal> LITERAL = choice(
                    literalOf(LiteralKind.FLOATING_POINT, FLOATING_POINT_LITERAL),
                    literalOf(LiteralKind.INTEGER, INTEGER_LITERAL),
                    literalOf(LiteralKind.BOOLEAN, BOOLEAN_LITERAL),
                    literalOf(LiteralKind.CHARACTER, CHARACTER_LITERAL),
                    literalOf(LiteralKind.TEXT_BLOCK, TEXT_BLOCK),
                    literalOf(LiteralKind.STRING, STRING_LITERAL),
                    literalOf(LiteralKind.NULL, NULL_LITERAL))
            .named("Literal");

    private Lexical() {}

    static Rule keyword(String word) {
        return seq(word, not(JAVA_LETTER_OR_DIGIT)).token();
    }

    /** Matches one of the words, which are separated by blanks, and yields it. */
    static Parser<String> keywords(String words) {
        return copy(choice(words(words).stream().map(Lexical::keyword).toArray()));
    }

    /** Matches the symbol unless it starts a longer operator. */
    static Parser<String> operator(String symbol) {
        Object[] longer = OPERATORS.stream()
                .filter(other -> other.startsWith(symbol) && !other.equals(symbol))
                .toArray();
        return longer.length == 0 ? copy(symbol) : copy(not(choice(longer)), symbol);
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+"));
    }

    private static Rule digits(CharSet digit) {
        return seq(digit, any(any("_"), digit));
    }

    private static Parser<Literal> literalOf(LiteralKind kind, Rule token) {
        return node(copy(token), (line, text) -> new Literal(line, kind, text));
    }
}
