package dev.thru.internal.notation;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.END;
import static dev.thru.Rules.HEX_DIGIT;
import static dev.thru.Rules.ahead;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.times;
import static dev.thru.internal.notation.NotationTokens.ASCII_LETTER;
import static dev.thru.internal.notation.NotationTokens.BLANK;

import dev.thru.ActionException;
import dev.thru.Parsed;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Rules;
import dev.thru.value.Construct;
import dev.thru.value.DecimalPair;
import dev.thru.value.Money;
import dev.thru.value.Pair;
import dev.thru.value.Percent;
import dev.thru.value.Tuple;
import dev.thru.value.Word;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;

/** The tokens that start like a number. A grammar of its own, which data with only plain integers never builds. */
final class ScalarLiterals {
    private static final Rule SIGN = opt(charset("+-"));
    private static final Rule DIGITS = seq(DIGIT, any(DIGIT.union(charset("'"))));
    private static final Rule POINT = charset(".,");
    private static final Rule FIXED = choice(seq(DIGITS, opt(POINT, opt(DIGITS))), seq(POINT, DIGITS));

    private static final Parser<Double> DECIMAL = choice(
            seq(opt("+"), "1.#INF").ignoreCase().as(Double.POSITIVE_INFINITY),
            literal("-1.#INF").ignoreCase().as(Double.NEGATIVE_INFINITY),
            seq(SIGN, "1.#NaN").ignoreCase().as(Double.NaN),
            copy(SIGN, FIXED, opt(charset("eE"), SIGN, some(DIGIT))).map(ScalarLiterals::decimal));

    private static final Parser<Money> MONEY = seq(
            copy(SIGN),
            copy(times(0, 3, ASCII_LETTER)).followedBy("$"),
            copy(opt("-"), FIXED, opt(charset("eE"), SIGN, times(1, 2, DIGIT))),
            (sign, currency, digits) -> {
                BigDecimal amount = new BigDecimal(plain(digits));
                return new Money(currency, sign.equals("-") ? amount.negate() : amount);
            });

    private static final Parser<Tuple> TUPLE = ahead(some(DIGIT), ".", any(DIGIT), ".")
            .then(copy(any(DIGIT)).someSeparatedBy("."))
            .followedBy(END)
            .map(ScalarLiterals::tuple);

    private static final Parser<Object> NUMERIC = Rules.<Object>choice(
            copy(SIGN, DIGITS).followedBy(END).map(ScalarLiterals::integer),
            copy(times(2, 8, HEX_DIGIT)).followedBy("h", END).map(hex -> (long) Integer.parseUnsignedInt(hex, 16)),
            inBase("0#", 16),
            inBase("16#", 16),
            inBase("10#", 10),
            inBase("8#", 8),
            inBase("2#", 2),
            TUPLE,
            MONEY,
            DECIMAL.followedBy(END),
            DECIMAL.followedBy("%").map(Percent::new),
            seq(DECIMAL.followedBy(charset("xX")), DECIMAL, ScalarLiterals::pair));

    private static final Parser<List<Double>> COORDINATES = copy(some(NotationTokens.UNBROKEN.minus(charset(","))))
            .map(token -> DECIMAL.parse(token))
            .someSeparatedBy(",")
            .between("(", ")")
            .skipping(BLANK);

    private ScalarLiterals() {}

    static Object valueOf(String token) {
        try {
            Parsed<?> parsed = NUMERIC.match(token);
            Object value = (parsed.matched() ? parsed : DateTimeLiterals.TIME_OR_DATE.match(token))
                    .partialValue()
                    .orElse(null);
            if (value == null) {
                throw LoadErrors.misspelt(token, "a number, pair, tuple, time or date");
            }
            return value;
        } catch (ActionException e) {
            Throwable cause = e.getCause();
            throw LoadErrors.misspelt(
                    token, cause instanceof DateTimeException ? "a date and time that exist" : "numbers in range");
        }
    }

    /** Red's {@code (1, 2)}. */
    static Construct point(String token) {
        try {
            List<Object> items = new ArrayList<>(COORDINATES.parse(token));
            items.add(0, new Word("point" + items.size() + "D!"));
            return new Construct(items);
        } catch (ActionException e) {
            throw LoadErrors.misspelt(token, "a point of plain numbers");
        }
    }

    private static Parser<Long> inBase(String prefix, int radix) {
        return copy(some(HEX_DIGIT)).between(prefix, END).map(digits -> Long.parseUnsignedLong(digits, radix));
    }

    private static String plain(String digits) {
        return digits.replace("'", "").replace(',', '.');
    }

    private static Object integer(String digits) {
        try {
            return Long.valueOf(plain(digits));
        } catch (NumberFormatException tooLarge) {
            return decimal(digits);
        }
    }

    private static Double decimal(String digits) {
        double value = Double.parseDouble(plain(digits));
        if (Double.isInfinite(value)) {
            throw new ArithmeticException();
        }
        return value;
    }

    private static Object pair(double x, double y) {
        return x == (int) x && y == (int) y ? new Pair((int) x, (int) y) : new DecimalPair(x, y);
    }

    /** REBOL 2 reads a missing part as 0. */
    private static Tuple tuple(List<String> parts) {
        boolean endsInDot = parts.size() > 3 && parts.get(parts.size() - 1).isEmpty();
        return new Tuple(parts.subList(0, parts.size() - (endsInDot ? 1 : 0)).stream()
                .map(part -> Integer.valueOf("0" + part))
                .toList());
    }
}
