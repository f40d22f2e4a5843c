package dev.thru.dialect.internal.validate;

import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.some;

import dev.thru.CharSet;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.ThruException;
import dev.thru.dialect.validate.DateOrder;
import dev.thru.notation.Block;
import dev.thru.notation.Notation;
import dev.thru.value.Char;
import dev.thru.value.Datatype;
import dev.thru.value.Email;
import dev.thru.value.FileName;
import dev.thru.value.Issue;
import dev.thru.value.Money;
import dev.thru.value.Percent;
import dev.thru.value.Url;
import dev.thru.value.Values;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what arrives into a field's type. */
final class FieldConversions {
    /** What is neither blank nor a control character. */
    static final CharSet VISIBLE = charset("a visible character", c -> !isBlank(c) && !Character.isISOControl(c));

    private static final CharSet ALPHANUMERIC = charset(
            "a letter or digit",
            c -> Character.isLetterOrDigit(c)
                    || Character.getType(c) == Character.NON_SPACING_MARK
                    || Character.getType(c) == Character.COMBINING_SPACING_MARK);
    private static final Rule ATOM = some(ALPHANUMERIC.union(charset("!#$%&'*+/=?^_`{|}~-")));
    private static final Rule LABEL = some(ALPHANUMERIC).followedBy(any(some("-"), some(ALPHANUMERIC)));
    private static final Parser<Email> EMAIL =
            copy(ATOM, any(".", ATOM), "@", LABEL, some(".", LABEL)).map(Email::new);
    private static final Rule SCHEME = some(ALPHANUMERIC).followedBy(any(charset("+-."), some(ALPHANUMERIC)));
    private static final Parser<Url> URL =
            copy(choice("mailto:", SCHEME.followedBy("://")), some(VISIBLE)).map(Url::new);
    private static final Parser<Issue> ISSUE =
            opt("#").then(copy(some(VISIBLE))).map(Issue::new);
    private static final Parser<Boolean> LOGIC = choice(
                    choice("yes", "true", "on", "y", "1").as(true),
                    choice("no", "false", "off", "n", "0").as(false))
            .ignoreCase();

    private FieldConversions() {}

    /** Returns the value in the type; or an {@link Ambiguous}; or null if it cannot be one. */
    static @Nullable Object convert(FieldType type, Object value, DateOrder order) {
        if (type == FieldType.BLOCK) {
            // A form sends a list of one as that one.
            return value instanceof List ? value : value instanceof Map ? null : List.of(value);
        } else if (value instanceof List || value instanceof Map) {
            return null;
        }
        Object read;
        if (value instanceof Number number && type.isNumeric()) {
            read = NumberInput.exactly(number);
        } else if (type.datatype.includes(value) && !Datatype.ANY_STRING.includes(value) && type != FieldType.NUMBER) {
            read = value instanceof Character c ? new Char(c) : value;
        } else {
            read = read(type, spelling(value), order);
        }
        return read instanceof BigDecimal number ? narrowed(type, number) : read;
    }

    /** Returns a value as text, without the blanks around it. */
    static String spelling(Object value) {
        String text = value instanceof BigDecimal ? value.toString() : Values.form(value);
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Text that is pasted from a page often has no-break or zero-width spaces. */
    static boolean isBlank(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }

    private static @Nullable Object read(FieldType type, String text, DateOrder order) {
        return switch (type) {
            case STRING -> text;
            case INTEGER -> parsed(NumberInput.WHOLE, text);
            case DECIMAL, FLOAT, NUMBER -> parsed(NumberInput.DECIMAL, text);
            case PERCENT -> parsed(NumberInput.PERCENT, text);
            case MONEY -> parsed(NumberInput.MONEY, text);
            case DATE -> DateInput.date(text, order);
            case TIME -> parsed(DateInput.TIME, text);
            case LOGIC -> parsed(LOGIC, text);
            case EMAIL -> parsed(EMAIL, text);
            case URL -> parsed(URL, text);
            case ISSUE -> parsed(ISSUE, text);
            case FILE -> text.chars().anyMatch(Character::isISOControl) ? null : new FileName(text);
            case CHAR -> text.codePointCount(0, text.length()) == 1 ? new Char(text.codePointAt(0)) : null;
            case PAIR -> loaded(type, text.replace(" ", "").replace('×', 'x'));
            case WORD, TUPLE, BLOCK -> loaded(type, text);
        };
    }

    private static @Nullable Object narrowed(FieldType type, BigDecimal number) {
        if (type == FieldType.MONEY) {
            return new Money("", number);
        } else if (type == FieldType.INTEGER || (type == FieldType.NUMBER && number.scale() == 0)) {
            try {
                return number.longValueExact();
            } catch (ArithmeticException e) {
                return type == FieldType.INTEGER ? null : narrowed(FieldType.DECIMAL, number);
            }
        }
        double near = number.doubleValue();
        return Double.isInfinite(near) ? null : type == FieldType.PERCENT ? new Percent(near) : (Object) near;
    }

    private static @Nullable Object parsed(Parser<?> parser, String text) {
        return parser.match(text).partialValue().orElse(null);
    }

    private static @Nullable Object loaded(FieldType type, String text) {
        try {
            Block values = Notation.load(text);
            boolean whole = values.size() == 1 && values.start(0) == 0 && values.end(0) == text.length();
            return whole && type.datatype.includes(values.get(0)) ? values.get(0) : null;
        } catch (ThruException e) {
            return null;
        }
    }
}
