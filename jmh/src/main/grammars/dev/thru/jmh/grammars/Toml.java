package dev.thru.jmh.grammars;
import static dev.thru.Rules.*;

import dev.thru.*;
import java.time.*;
import java.util.*;

/** TOML 1.0 to Maps and Lists. */
public final class Toml {
    record Key(List<String> path, Span span) {}
    sealed interface Line {}
    record Pair(Key key, Object value) implements Line {}
    record Header(Key key, boolean array) implements Line {}

    private static final Rule WS = any(charset(" \t")).quiet();
    private static final Rule NL = choice("\n", "\r\n").named("end of line");
    private static final CharSet TEXT = range(' ', 0x10FFFF).union(charset("\t")).minus(charset("\u007f")).minus(range(0xD800, 0xDFFF));
    private static final Rule COMMENT = seq("#", any(TEXT)).quiet();
    private static final Rule GAP = any(choice(charset(" \t"), COMMENT, NL)).quiet();

    private static final Parser<String> UNICODE = choice(literal("u").then(copy(times(4, HEX_DIGIT))), literal("U").then(copy(times(8, HEX_DIGIT))))
            .map(hex -> Long.parseLong(hex, 16))
            .filter("a Unicode scalar value", c -> c < 0xD800 || c > 0xDFFF && c <= 0x10FFFF)
            .map(c -> Character.toString(c.intValue()));
    private static final Parser<String> ESCAPE = literal("\\").then(choice(
            copy(charset("btnfr\"\\")).map(c -> ("\\" + c).translateEscapes()), UNICODE).named("escape"));
    private static final Parser<String> PLAIN = copy(some(TEXT.minus(charset("\"\\")).named("character")));
    private static final Parser<String> BASIC = joined(choice(PLAIN, ESCAPE)).between('"', '"');
    private static final Parser<String> LITERAL = copy(any(TEXT.minus(charset("'")).named("character"))).between("'", "'");
    private static final Parser<String> ML_BASIC = joined(choice(
                    PLAIN, NL.as("\n"), ESCAPE, seq("\\", WS, NL, any(WHITESPACE)).as(""), quotes("\"")))
            .between(seq("\"\"\"", opt(NL)), "\"\"\"");
    private static final Parser<String> ML_LITERAL = joined(choice(copy(some(TEXT.minus(charset("'")))), NL.as("\n"), quotes("'")))
            .between(seq("'''", opt(NL)), "'''");

    private static final Rule SIGN = opt(charset("+-"));
    private static final Rule DECIMAL = seq(SIGN, choice("0", digits(DIGIT)));
    private static final Rule EXPONENT = seq(charset("eE"), SIGN, digits(DIGIT));
    private static final Parser<Long> INTEGER = choice(
            integer(literal("0x").then(copy(digits(HEX_DIGIT))), 16),
            integer(literal("0o").then(copy(digits(range('0', '7')))), 8),
            integer(literal("0b").then(copy(digits(charset("01")))), 2),
            integer(copy(DECIMAL), 10));
    private static final Parser<Double> FLOAT = choice(
            copy(DECIMAL, choice(EXPONENT, seq(".", digits(DIGIT), opt(EXPONENT)))).map(s -> Double.valueOf(s.replace("_", ""))),
            copy(SIGN, "inf").map(s -> s.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY),
            seq(SIGN, "nan").as(Double.NaN));

    private static final Rule D2 = times(2, DIGIT);
    private static final Rule DATE = seq(times(4, DIGIT), "-", D2, "-", D2);
    private static final Rule TIME = seq(D2, ":", D2, ":", D2, opt(".", some(DIGIT)));
    private static final Rule OFFSET = choice(charset("Zz"), seq(charset("+-"), D2, ":", D2));
    private static final Parser<Object> DATE_TIME = choice(
            temporal(copy(DATE, charset("Tt "), TIME, OFFSET), OffsetDateTime::parse),
            temporal(copy(DATE, charset("Tt "), TIME), LocalDateTime::parse),
            temporal(copy(DATE), LocalDate::parse),
            temporal(copy(TIME), LocalTime::parse));

    private static final Parser<String> BARE = copy(some(range('a', 'z').union(range('A', 'Z')).union(DIGIT).union(charset("_-"))));
    private static final Parser<Key> KEY = choice(BARE, BASIC, LITERAL).named("key")
            .someSeparatedBy(seq(WS, ".", WS)).withSpan(Key::new);

    private static final Parser<Pair> PAIR = seq(KEY.followedBy(WS, "=", WS), lazy(() -> Toml.VALUE), Pair::new);
    private static final Parser<Object> VALUE = recursive(value -> choice(
            ML_BASIC, BASIC, ML_LITERAL, LITERAL, literal("true").as(true), literal("false").as(false), DATE_TIME, FLOAT, INTEGER,
            value.between(GAP, GAP).someSeparatedBy(",").followedBy(opt(",")).orElse(List.of()).between("[", seq(GAP, "]")),
            PAIR.between(WS, WS).separatedBy(",").between("{", seq(WS, "}")).map(Toml::inline)).named("value"));

    private static final Parser<Line> LINE = choice(
            PAIR,
            KEY.between(seq("[[", WS), seq(WS, "]]")).map(key -> new Header(key, true)),
            KEY.between(seq("[", WS), seq(WS, "]")).map(key -> new Header(key, false)));
    static final Parser<Map<String, Object>> DOCUMENT = seq(opt("\uFEFF"), GAP)
            .then(LINE.followedBy(WS, opt(COMMENT), choice(NL, END), GAP).any())
            .map(Toml::document);

    public static Object parse(String text) { return DOCUMENT.parse(text); }

    /** Syntax only: duplicate keys are found by {@link #parse}. */
    public static boolean matches(String text) { return DOCUMENT.matches(text); }

    private static Rule digits(CharSet digit) { return seq(digit, any(opt("_"), digit)); }

    /** One quote that is not part of the closing three. */
    private static Parser<String> quotes(String q) {
        return choice(copy(q, q).followedBy(ahead(q, q, q)), copy(q).followedBy(choice(not(q, q), ahead(q, q, q))))
                .followedBy(not(q, q, q, q));
    }

    private static Parser<Long> integer(Parser<String> text, int radix) {
        return text.map(s -> new java.math.BigInteger(s.replace("_", ""), radix))
                .filter("a 64-bit integer", n -> n.bitLength() < 64).map(n -> n.longValue());
    }

    private static Parser<Object> temporal(Parser<String> text, java.util.function.Function<String, Object> convert) {
        return text.map(s -> {
            try {
                return Optional.of(convert.apply(s.toUpperCase(Locale.ROOT).replace(' ', 'T').replaceFirst("(\\.\\d{9})\\d+", "$1")));
            } catch (DateTimeException e) {
                return Optional.empty();
            }
        }).filter("a valid date or time", Optional::isPresent).map(Optional::get);
    }

    // What follows is TOML's rules on tables, not parsing.
    private enum Kind { IMPLICIT, HEADER, DOTTED, INLINE }
    private static final class Table extends LinkedHashMap<String, Object> {
        Kind kind;
        Table(Kind kind) { this.kind = kind; }
    }
    private static final class Tables extends ArrayList<Table> {}

    private static Map<String, Object> inline(List<Pair> pairs) {
        Table table = new Table(Kind.INLINE);
        pairs.forEach(pair -> put(table, pair));
        return table;
    }

    private static Map<String, Object> document(List<Line> lines) {
        Table root = new Table(Kind.HEADER), current = root;
        for (Line line : lines) {
            if (line instanceof Pair pair) put(current, pair);
            else current = open(root, (Header) line);
        }
        return root;
    }

    private static void put(Table table, Pair pair) {
        List<String> path = pair.key().path();
        for (String name : path.subList(0, path.size() - 1)) {
            if (table.computeIfAbsent(name, k -> new Table(Kind.DOTTED)) instanceof Table t && t.kind == Kind.DOTTED) table = t;
            else throw clash(pair.key());
        }
        if (table.putIfAbsent(path.get(path.size() - 1), pair.value()) != null) throw clash(pair.key());
    }

    private static Table open(Table table, Header header) {
        List<String> path = header.key().path();
        for (String name : path.subList(0, path.size() - 1)) {
            Object next = table.computeIfAbsent(name, k -> new Table(Kind.IMPLICIT));
            if (next instanceof Tables list) table = list.get(list.size() - 1);
            else if (next instanceof Table t && t.kind != Kind.INLINE) table = t;
            else throw clash(header.key());
        }
        Object last = table.computeIfAbsent(path.get(path.size() - 1), k -> header.array() ? new Tables() : new Table(Kind.IMPLICIT));
        if (header.array() && last instanceof Tables list) {
            list.add(new Table(Kind.HEADER));
            return list.get(list.size() - 1);
        }
        if (header.array() || !(last instanceof Table t) || t.kind != Kind.IMPLICIT) throw clash(header.key());
        t.kind = Kind.HEADER;
        return t;
    }

    private static RuntimeException clash(Key key) {
        return new ParseException(List.of(new ParseError(key.span().location(), List.of("a key not yet defined"), String.join(".", key.path()))));
    }
}
