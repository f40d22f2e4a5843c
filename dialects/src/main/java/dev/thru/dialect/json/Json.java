package dev.thru.dialect.json;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.HEX_DIGIT;
import static dev.thru.Rules.WHITESPACE;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.entries;
import static dev.thru.Rules.joined;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.range;
import static dev.thru.Rules.recursive;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.times;

import dev.thru.Parser;
import dev.thru.Rule;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * JSON, strictly as RFC 8259 has it.
 *
 * <pre>{@code
 * Object tree = Json.DOCUMENT.parse("{\"a\": [1, 2.5, null]}");
 * boolean valid = Json.DOCUMENT.matches(text);
 * }</pre>
 */
public final class Json {
    private static final Rule PLAIN = range(' ', 0x10FFFF).minus(charset("\"\\"));
    private static final Rule CODE = choice(charset("\"\\/bfnrt"), seq("u", times(4, HEX_DIGIT)));
    private static final Parser<String> ESCAPE =
            copy("\\", CODE.named("escape")).map(Json::unescape);
    private static final Parser<String> CHARS = joined(choice(copy(some(PLAIN.named("character"))), ESCAPE));
    private static final Parser<String> STRING = CHARS.between('"', '"').token().named("string");

    private static final Rule WHOLE = seq(opt("-"), choice("0", some(DIGIT)));
    private static final Rule EXPONENT = seq(charset("eE"), opt(charset("+-")), some(DIGIT));
    private static final Rule NUMBER = seq(WHOLE, opt(".", some(DIGIT)), opt(EXPONENT));

    /**
     * A whole JSON text, as maps that keep their order, lists, strings, booleans and null. A whole number is a {@code
     * Long} or, if too large, a {@code BigInteger}; any other a {@code Double} or, if too large, a {@code BigDecimal}.
     */
    public static final Parser<@Nullable Object> DOCUMENT = documentWith(NUMBER.asNumber());

    private Json() {}

    /** As {@link #DOCUMENT}, with numbers made from their spelling by a function such as {@code BigDecimal::new}. */
    public static Parser<@Nullable Object> document(Function<String, ?> numbers) {
        return documentWith(copy(NUMBER).map(numbers));
    }

    private static Parser<@Nullable Object> documentWith(Parser<?> number) {
        Parser<@Nullable Object> json = recursive(value -> {
            Parser<?> members = entries(STRING.followedBy(":"), value, ",");
            Parser<@Nullable Object> anyValue = choice(
                    STRING,
                    number.named("number"),
                    members.between("{", "}").named("object"),
                    value.separatedBy(",").between("[", "]").named("array"),
                    literal("true").as(true),
                    literal("false").as(false),
                    literal("null").asNull());
            return anyValue.named("value");
        });
        return json.skipping(WHITESPACE);
    }

    private static String unescape(String escape) {
        int simple = "\"\\/bfnrt".indexOf(escape.charAt(1));
        return Character.toString(simple >= 0 ? "\"\\/\b\f\n\r\t".charAt(simple) : Integer.parseInt(escape, 2, 6, 16));
    }
}
