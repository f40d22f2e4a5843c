package dev.thru.dialect.internal.validate;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.END;
import static dev.thru.Rules.NONE;
import static dev.thru.Rules.ahead;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.not;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.range;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.times;

import dev.thru.CharSet;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.value.Money;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Numbers as people type them: with their thousands set apart or not, and with a decimal point or comma. */
final class NumberInput {
    /** Beyond any double, and small enough that arithmetic stays quick. */
    private static final int MOST_DIGITS = 400;

    static final CharSet BLANK = charset(" \t\u00a0\u202f\u2009");

    private static final Rule DIGITS = times(1, MOST_DIGITS, DIGIT);
    private static final Rule FIRST_GROUP = seq(range('1', '9'), times(0, 2, DIGIT));
    private static final Rule GROUP = seq(times(3, DIGIT), not(DIGIT));
    private static final Parser<String> SIGN = choice(charset("-\u2212").as("-"), opt("+").as(""));
    private static final Parser<String> EXPONENT = copy(opt(charset("eE"), opt(charset("+-")), times(1, 3, DIGIT)));

    /** One point is a decimal point. One comma before three digits sets thousands apart. */
    private static final Parser<String> UNSIGNED = choice(
            grouped(literal(","), literal(".")),
            ahead(FIRST_GROUP, ".", GROUP, charset(".,")).then(grouped(literal("."), literal(","))),
            grouped(BLANK.union(charset("'\u2019")), charset(".,")),
            seq(copy(DIGITS), fraction(charset(".,")), EXPONENT, (whole, part, power) -> whole + part + power),
            charset(".,").then(copy(DIGITS)).map(digits -> "0." + digits));

    private static final Parser<BigDecimal> NUMBER = seq(SIGN, UNSIGNED, (sign, size) -> new BigDecimal(sign + size));

    /** To some, 1.000 is a thousand; to others, 1,250 is one and a quarter. */
    private static final Parser<Object> POINT_OR_THOUSANDS = unclear(".", END);

    private static final Parser<Object> COMMA_OR_THOUSANDS = unclear(",", END);

    private static final Parser<String> CURRENCY = choice(
            copy(times(3, range('A', 'Z'))).followedBy(opt("$")),
            literal("$").as(""),
            literal("€").as("EUR"),
            literal("£").as("GBP"));

    static final Parser<Object> WHOLE = choice(POINT_OR_THOUSANDS, NUMBER);
    static final Parser<Object> DECIMAL = choice(COMMA_OR_THOUSANDS, NUMBER);
    static final Parser<Object> PERCENT =
            choice(unclear(",", seq(any(BLANK), opt("%"), END)), NUMBER.followedBy(any(BLANK), opt("%")));
    static final Parser<Object> MONEY = choice(
            seq(
                    SIGN,
                    CURRENCY.followedBy(any(BLANK)),
                    NUMBER,
                    (sign, currency, amount) -> new Money(currency, sign.isEmpty() ? amount : amount.negate())),
            seq(NUMBER, any(BLANK).then(CURRENCY).orElse(""), (amount, currency) -> new Money(currency, amount)));

    private NumberInput() {}

    /** Returns any Java number exactly, or null if it is not finite or is absurdly large or small. */
    static @Nullable BigDecimal exactly(Number number) {
        try {
            BigDecimal exact = number instanceof BigDecimal big ? big : new BigDecimal(number.toString());
            return exact.precision() > MOST_DIGITS || Math.abs((long) exact.scale()) > MOST_DIGITS ? null : exact;
        } catch (NumberFormatException e) {
            return null;
        }
    }

    private static Parser<String> grouped(Rule separator, Rule point) {
        Parser<String> whole = copy(FIRST_GROUP, times(1, MOST_DIGITS / 3, seq(separator, GROUP)));
        return seq(whole.map(NumberInput::digitsOf), fraction(point), String::concat);
    }

    private static Parser<String> fraction(Rule point) {
        return choice(point.then(copy(DIGITS)).map(digits -> "." + digits), NONE.as(""));
    }

    private static Parser<Object> unclear(String mark, Rule end) {
        return seq(
                copy(SIGN, FIRST_GROUP).followedBy(mark),
                copy(GROUP).followedBy(end),
                (whole, rest) -> new Ambiguous(
                        "in " + whole + mark + rest + ", the \"" + mark + "\" could mark thousands or decimals; write "
                                + whole + rest + (mark.equals(",") ? " or " + whole + "." + rest : " for thousands")));
    }

    private static String digitsOf(String grouped) {
        StringBuilder digits = new StringBuilder();
        grouped.chars().filter(DIGIT::contains).forEach(digits::appendCodePoint);
        return digits.toString();
    }
}
