package dev.thru.internal.grammar;

import static java.util.Objects.requireNonNull;

import dev.thru.Bytes;
import dev.thru.CharSet;
import dev.thru.GrammarException;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.Tokens;
import dev.thru.internal.build.RuleAccess;
import dev.thru.internal.expression.Expression;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.tree.Node;
import dev.thru.internal.tree.ValueExtractor;
import dev.thru.internal.value.LazyValue;
import dev.thru.internal.value.WordNames;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the words that stand for the members of {@link Tokens} and {@link Bytes}. */
final class ReadyMadeParser {
    /** The words that yield a value, with the number of values that follow each. */
    private static final Map<String, Integer> YIELDING = Map.of(
            "keyword",
            1,
            "identifier",
            1,
            "integer",
            0,
            "decimal",
            0,
            "quoted",
            1,
            "unsigned",
            2,
            "signed",
            2,
            "floating",
            2,
            "varint",
            0,
            "zigzag",
            0);

    private final RuleBlockParser parser;
    private final String word;

    private ReadyMadeParser(RuleBlockParser parser) {
        this.parser = parser;
        this.word = parser.key();
    }

    static Node read(RuleBlockParser parser) {
        int start = parser.index();
        GrammarPosition position = parser.position();
        ReadyMadeParser reader = new ReadyMadeParser(parser);
        parser.next();
        try {
            return parser.spelled(RuleAccess.nodeOf(reader.rule()), start);
        } catch (GrammarException e) {
            throw e.location().isPresent() ? e : position.error(e.reason());
        }
    }

    private Rule rule() {
        return switch (word) {
            case "keyword" -> Tokens.keyword(argument(String.class, "a string"));
            case "identifier" ->
                Tokens.identifier(items(String.class, "a block of reserved words, as strings")
                        .toArray(String[]::new));
            case "integer" -> Tokens.LONG;
            case "decimal" -> Tokens.DOUBLE;
            case "quoted" -> Tokens.quoted(quote());
            case "line-comment" -> Tokens.lineComment(operand());
            case "block-comment" -> Tokens.blockComment(operand(), operand());
            case "nested-comment" -> Tokens.nestedComment(operand(), operand());
            case "end-of-line" -> Tokens.END_OF_LINE;
            case "next-line" -> Tokens.NEXT_LINE;
            case "lines" -> Tokens.lines(operand());
            case "indented" -> Tokens.indented(operand());
            case "separated" -> operand().separatedOrEndedBy(operand());
            case "unsigned" -> Bytes.unsigned(width(), order());
            case "signed" -> Bytes.signed(width(), order());
            case "floating" -> Bytes.floating(width(), order());
            case "bits" ->
                Bytes.bits(items(Long.class, "a block of widths").stream()
                                .mapToInt(ReadyMadeParser::narrowed)
                                .toArray())
                        .map(fields -> new ArrayList<>(
                                fields.stream().map(Integer::longValue).toList()));
            case "varint" -> Bytes.VARINT;
            case "zigzag" -> Bytes.ZIGZAG;
            default -> utf8();
        };
    }

    /** Whether the next rule is a word that yields a value, or the name of a block with only such a word in it. */
    static boolean yieldsValue(RuleBlockParser parser) {
        String key = parser.key();
        if (!key.isEmpty() && !parser.symbols.isAssigned(key) && parser.symbols.defines(key)) {
            if (!(parser.symbols.bindings.value(key) instanceof List<?> block) || block.isEmpty()) {
                return false;
            }
            String first = WordNames.keyOf(block.get(0));
            return !parser.symbols.defines(first) && block.size() - 1 == argumentsOf(first);
        }
        return argumentsOf(key) >= 0 && parser.isExtension(key);
    }

    private static int argumentsOf(String key) {
        return key.equals("bits") ? 1 : YIELDING.getOrDefault(key, -1);
    }

    /** Reads the length of a sized field: a rule that yields it, or else a number, a word or a paren. */
    static Node length(RuleBlockParser parser) {
        if (yieldsValue(parser)) {
            return parser.operand("sized");
        }
        Expression code = OperandParser.code(parser, "sized");
        GrammarSymbols symbols = parser.symbols;
        return new Node.Compute(Node.NONE, new ValueExtractor.Computed(context -> {
            Object length = LazyValue.force(code.run(symbols.scope((ParseState) context, context.end())));
            if (!(length instanceof Long)) {
                throw new IllegalArgumentException("sized needs an integer, found " + MessageText.value(length));
            }
            return length;
        }));
    }

    private Parser<?> operand() {
        return RuleAccess.parserOf(parser.operand(word));
    }

    private <T> T argument(Class<T> type, String what) {
        parser.require(what, word);
        GrammarPosition position = parser.position();
        Object value = OperandParser.constant(parser, false);
        if (!type.isInstance(value)) {
            throw position.error(word + " needs " + what + ", found " + MessageText.value(value));
        }
        return type.cast(requireNonNull(value));
    }

    private <T> List<T> items(Class<T> type, String what) {
        GrammarPosition position = parser.position();
        List<?> block = argument(List.class, what);
        if (!block.stream().allMatch(type::isInstance)) {
            throw position.error(word + " needs " + what);
        }
        return block.stream().map(type::cast).toList();
    }

    private char quote() {
        GrammarPosition position = parser.position();
        String text = argument(Object.class, "a character").toString();
        if (text.length() != 1) {
            throw position.error("quoted needs one character, found " + MessageText.value(text));
        }
        return text.charAt(0);
    }

    private int width() {
        return narrowed(argument(Long.class, "a number of bits"));
    }

    private static int narrowed(long number) {
        return (int) Math.max(-1, Math.min(number, Integer.MAX_VALUE));
    }

    private ByteOrder order() {
        if (parser.skip("big")) {
            return ByteOrder.BIG_ENDIAN;
        } else if (parser.skip("little")) {
            return ByteOrder.LITTLE_ENDIAN;
        }
        throw new GrammarException(word + " needs a number of bits, and then big or little", null);
    }

    private Rule utf8() {
        parser.require("a charset", word);
        Object value =
                OperandParser.constant(parser, parser.isExtension("charset") || parser.isExtension("complement"));
        if (!(value instanceof CharSet set)) {
            throw new GrammarException("utf8 needs a charset, found " + MessageText.value(value), null);
        }
        return Bytes.utf8(set);
    }
}
