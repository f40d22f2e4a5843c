package dev.thru.jmh.json;

import static com.google.common.labs.parse.Parser.anyOf;
import static com.google.common.labs.parse.Parser.bmpCodeUnit;
import static com.google.common.labs.parse.Parser.chars;
import static com.google.common.labs.parse.Parser.digits;
import static com.google.common.labs.parse.Parser.one;
import static com.google.common.labs.parse.Parser.quotedByWithEscapes;
import static com.google.common.labs.parse.Parser.string;
import static com.google.common.labs.parse.Parser.zeroOrMoreDelimited;

import com.google.common.labs.parse.Parser;
import com.google.mu.util.CharPredicate;
import com.google.mu.util.stream.BiCollectors;
import dev.thru.dialect.json.Json;
import dev.thru.dialect.json.JsonWriter;
import dev.thru.jmh.Checks;
import dev.thru.jmh.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** dot-parse builds values whether or not they are used, so it is a peer for the tree. */
@Workload(value = "json-tree", warmUpSeconds = 4)
public class DotParseTree extends JsonState {
    /** Its parsers may not yield null. */
    private static final Object NULL = new JsonWriter.Verbatim("null");

    private static final Parser<String> STRING = quotedByWithEscapes(
            '"',
            '"',
            anyOf(
                    string("u").then(bmpCodeUnit()).map(Character::toString),
                    chars(1).map(c -> String.valueOf("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(c))))));
    private static final Parser<?> EXPONENT = one(CharPredicate.anyOf("eE"), "exponent")
            .followedBy(one(CharPredicate.anyOf("+-"), "sign").optional())
            .then(digits());
    // Not inside literally, which in 9.9.4 also stops the blanks before it from being skipped.
    private static final Parser<Number> NUMBER = anyOf(digits(), string("-").then(digits()))
            .followedBy(string(".").then(digits()).optional())
            .followedBy(EXPONENT.optional())
            .source()
            .map(DotParseTree::number);
    private static final Parser<Object>.Lexical DOCUMENT = Parser.<Object>define(value -> anyOf(
                    STRING,
                    NUMBER,
                    zeroOrMoreDelimited(STRING.followedBy(":"), value, ",", BiCollectors.toMap())
                            .between("{", "}"),
                    value.zeroOrMoreDelimitedBy(",").between("[", "]"),
                    string("true").thenReturn(true),
                    string("false").thenReturn(false),
                    string("null").thenReturn(NULL)))
            .skipping(c -> c == ' ' || c == '\n' || c == '\r' || c == '\t');

    private static Number number(String spelling) {
        boolean whole = spelling.indexOf('.') < 0 && spelling.indexOf('e') < 0 && spelling.indexOf('E') < 0;
        return whole ? (Number) Long.valueOf(spelling) : Double.valueOf(spelling);
    }

    @Setup
    public void check() {
        use(JsonFiles.read(file));
        String expected = JsonWriter.COMPACT.toString(Json.DOCUMENT.parse(text));
        Checks.same("dot-parse", expected, JsonWriter.COMPACT.toString(dotParse()));
    }

    @Benchmark
    public Object dotParse() {
        return DOCUMENT.parse(text);
    }
}
