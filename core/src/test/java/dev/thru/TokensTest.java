package dev.thru;

import static dev.thru.Rules.*;
import static dev.thru.Tokens.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class TokensTest {
    private static final Parser<Object> OUTLINE = recursive(self -> seq(
            identifier(),
            literal(":").then(indented(self)).orElse(List.of()),
            (name, inner) -> inner.isEmpty() ? name : List.of(name, inner)));

    private static String error(Rule rule, String text) {
        Diagnostic first = rule.match(text).diagnostics().get(0);
        return first.location() + ": " + first.message();
    }

    private static <T> T parse(Parser<T> parser, String text, Engine engine) {
        return parser.parse(Input.of(text).using(engine));
    }

    @BothEngines
    void keywordsHaveABoundaryAndIdentifiersExcludeThem(Engine engine) {
        Parser<List<String>> words =
                choice(keyword("or").as("|"), identifier("or")).any().skipping(" ");
        assertThat(parse(words, "order or or_ Zoë OR", engine)).containsExactly("order", "|", "or_", "Zoë", "OR");
        assertThat(parse(words.ignoreCase(), "Or ORDER", engine)).containsExactly("|", "ORDER");
        assertThat(error(identifier("if"), "if")).isEqualTo("1:1: expected identifier, found \"if\"");
    }

    @BothEngines
    void numbersReachTheirLimits(Engine engine) {
        assertThat(parse(INT.separatedBy(" "), "0 -2147483648 2147483647 00000000007", engine))
                .containsExactly(0, Integer.MIN_VALUE, Integer.MAX_VALUE, 7);
        assertThat(parse(LONG, "-9223372036854775808", engine)).isEqualTo(Long.MIN_VALUE);
        assertThat(parse(DOUBLE.separatedBy(".."), "1..-2.5e3", engine)).containsExactly(1.0, -2500.0);
        assertThat(parse(DECIMAL, "0.10", engine)).hasToString("0.10");
    }

    @Test
    void overflowIsAnOrdinaryError() {
        assertThat(error(INT, "2147483648"))
                .isEqualTo("1:1: expected an integer that fits in 32 bits, found \"2147483648\"");
        assertThat(error(LONG, "9223372036854775808")).startsWith("1:1: expected an integer that fits in 64 bits");
        assertThat(error(DOUBLE, "1e999")).startsWith("1:1: expected a number that fits in a double");
        assertThat(error(DECIMAL, "1e99999999999")).isEqualTo("1:1: \"1e99999999999\" is not a number in range");
        assertThat(error(INT, "x")).isEqualTo("1:1: expected integer, found \"x\"");
    }

    @BothEngines
    void stringsKeepTheirBlanksAndReadTheirEscapes(Engine engine) {
        assertThat(parse(quoted('\'').any().skipping(" ").ignoreCase(), "' a\\'\\n\\u00e9' ''", engine))
                .containsExactly(" a'\né", "");
        assertThat(error(quoted('"'), "\"a\\q\"")).isEqualTo("1:4: expected escape, found \"q\"");
        assertThat(error(quoted('"'), "\"a\nb\"")).contains("to close the string, found end of line");
    }

    @BothEngines
    void commentsOfEachKindAreSkipped(Engine engine) {
        Parser<List<Integer>> numbers =
                INT.any().skipping(WHITESPACE, lineComment("#"), blockComment("/*", "*/"), nestedComment("(*", "*)"));
        assertThat(parse(numbers, "1 # a\r\n2 /* /* */ 3 (* (* *) 4 *) 5 #", engine))
                .containsExactly(1, 2, 3, 5);
        assertThat(error(numbers, "1 (* (* *) 2"))
                .isEqualTo("1:13: expected \"*)\" to close the comment, found end of input");
    }

    @BothEngines
    void aLineBreakInTheGapCanEndAStatement(Engine engine) {
        Parser<List<String>> statements = identifier()
                .followedBy(choice(";", LINE_BREAK, END))
                .any()
                .skipping(WHITESPACE, blockComment("/*", "*/"));
        assertThat(parse(statements, "a; b\n  c /*\n*/ d", engine)).containsExactly("a", "b", "c", "d");
        assertThat(error(statements, "a\nb c"))
                .isEqualTo("2:3: expected \";\", line break or end of input, found \"c\"");
        assertThat(error(statements, "abc\n".repeat(5_000) + "b c")).startsWith("5001:3: ");
    }

    @BothEngines
    void skippingBetweenLeavesTheBlanksAround(Engine engine) {
        Parser<String> field =
                identifier().between("{", "}").skippingBetween(" ").named("field");
        Parser<String> template =
                joined(choice(field, copy(some(charset("{").complement())).named("text")));
        assertThat(parse(template, "Dear { a } { b } and", engine)).isEqualTo("Dear a b and");
        assertThat(template.match("{ a } { b }").trees())
                .map(tree -> tree.span().text())
                .containsExactly("{ a }", " ", "{ b }");
    }

    @BothEngines
    void aLocalVariableBelongsToOneCall(Engine engine) {
        Var<String> tag = Var.named("tag");
        Rule element = recursiveRule(self -> seq("<", copy(tag, some(LETTER)), ">", any(self), "</", tag, ">")
                .withLocal(tag));
        assertThat(element.matches(Input.of("<a><b></b><c></c></a>").using(engine)))
                .isTrue();
        assertThat(error(element, "<a><b></b></b>")).isEqualTo("1:13: expected \"a\", found \"b\"");
    }

    @BothEngines
    void blocksAreIndentedByAnyWidth(Engine engine) {
        String text = "\n# top\na:\n   b:  # c\n\n   \tc\n # odd\n   \td\n   e\nf:\n g\n\n";
        Parser<List<Object>> file = lines(OUTLINE).skipping(" ", lineComment("#"));
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            assertThat(parse(file, text.replace("\n", lineEnd), engine))
                    .hasToString("[[a, [[b, [c, d]], e]], [f, [g]]]");
        }
        assertThat(parse(lines(OUTLINE), "a:\n  b\nc", engine)).hasToString("[[a, [b]], c]");
        assertThat(parse(file, " \n", engine)).isEmpty();
    }

    @Test
    void wrongIndentationIsExplained() {
        Parser<List<Object>> file = lines(OUTLINE).skipping(" ");
        assertThat(error(file, "a:\n    b\n  c")).isEqualTo("3:3: this line's indentation matches no block around it");
        assertThat(error(file, "a:\n    b\n\tc")).startsWith("3:2: this line mixes tabs and spaces");
        assertThat(error(file, "a\n  b")).isEqualTo("2:3: this line is indented, but no block starts here");
        assertThat(error(file, "a:\nb")).startsWith("2:1: expected an indented block");
        assertThat(file.match("a:\n").incomplete()).isTrue();
    }

    @Test
    void eachNamedGapIsInTheTreeOnce() {
        Rule call = seq(identifier(), "(", INT, ")").named("call");
        Rule calls = any(choice(seq(call, "!"), call)).skipping(" ", blockComment("<", ">"));
        List<ParseTree> trees = calls.match("<0> f <1>( 1 <2>) <3>g(2)!<4>").treesWithGaps();
        assertThat(trees).map(tree -> tree.span().text()).containsExactly("<0>", "f <1>( 1 <2>)", "<3>", "g(2)", "<4>");
        assertThat(trees.get(1).children())
                .map(ParseTree::rule)
                .containsExactly("identifier", "comment", "integer", "comment");
        assertThat(calls.match("<0> f(1)").trees()).hasSize(1);
    }

    @BothEngines
    void operatorsGetTheSpanOfTheWholeOperation(Engine engine) {
        Parser<String> sum = spannedOperators(identifier())
                .left(copy("+"), 1, (a, plus, b, span) -> a + "," + b + "=" + span)
                .prefix(copy("-"), 2, (minus, a, span) -> span.text())
                .postfix(copy("++"), 3, (a, plus, span) -> span.text())
                .build()
                .skipping(" ");
        assertThat(parse(sum, " - a + b ++ ", engine)).isEqualTo("- a,b ++=1..11");
    }

    @Test
    void aVariableOfTheWrongTypeIsNamed() {
        Var<Integer> typed = Var.named("count", Integer.class);
        assertThatThrownBy(() -> copy(typed, DIGIT).match("1"))
                .hasMessageStartingWith("1:1: the variable count is for Integer, but was given String");
        Var<Integer> untyped = Var.named("width");
        assertThatThrownBy(() -> seq(copy(untyped, DIGIT), times(untyped, "a")).match("1a"))
                .hasMessageContaining("the variable width holds a String");
    }

    @BothEngines
    void anOperatorCanBeKeptToItsLineAndTheLongerStillWins(Engine engine) {
        Parser<String> sum = operators(identifier())
                .left(seq(not(LINE_BREAK), "&"), 2, (a, b) -> a + " bit " + b)
                .left(seq(not(LINE_BREAK), "&&"), 1, (a, b) -> a + " and " + b)
                .prefix("&", 3, a -> "address " + a)
                .build();
        assertThat(parse(sum.followedBy(choice(LINE_BREAK, END)).any().skipping(WHITESPACE), "a &&\n b\n& c", engine))
                .containsExactly("a and b", "address c");
    }

    @Test
    void aFractionTellsADoubleFromALong() {
        assertThat(Rules.<Number>choice(LONG.followedBy(not(charset(".eE"))).token(), DOUBLE)
                        .any()
                        .skipping(" ")
                        .parse("2 2.5 1e1"))
                .containsExactly(2L, 2.5, 10.0);
    }
}
