package dev.thru;

import static dev.thru.Rules.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.text.Grammar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Features that once broke one another. */
class CombinedRulesTest {
    private static final Parser<Integer> NUMBER = some(DIGIT).asInt();

    private static Input input(String text, Engine engine) {
        return Input.of(text).using(engine);
    }

    @BothEngines
    void leftRecursionAssociatesToTheLeftWhateverWrapsAnOperand(Engine engine) {
        List<UnaryOperator<Parser<Integer>>> wrappers = List.of(
                e -> e,
                e -> e.named("operand"),
                e -> e.withSpan((value, span) -> value),
                Parser::memoised,
                Parser::quiet,
                e -> e.map(value -> value),
                e -> e.followedBy(any(" ")),
                e -> e.followedBy(opt(";"), action(c -> {})),
                e -> lazy(() -> e),
                e -> choice(e, literal("x").as(0)));
        for (UnaryOperator<Parser<Integer>> inner : wrappers) {
            for (UnaryOperator<Parser<Integer>> outer : wrappers) {
                Parser<Integer> right = recursive(
                        e -> choice(seq(e.followedBy("-"), outer.apply(inner.apply(e)), (a, b) -> a - b), NUMBER));
                Parser<Integer> whole = recursive(e ->
                        outer.apply(choice(inner.apply(seq(e.followedBy("-"), e, (a, b) -> a - b)), NUMBER)));
                assertThat(right.parse(input("10-3-2", engine))).as("%s", right).isEqualTo(5);
                assertThat(outer.apply(whole).parse(input("10-3-2", engine)))
                        .as("%s", whole)
                        .isEqualTo(5);
            }
        }
    }

    @BothEngines
    void soDoesAnOperandBehindATextRule(Engine engine) {
        Grammar grammar =
                Grammar.load("e: [e {-} operand | n] operand: [e] n: [some digit] digit: charset {0123456789}");
        ParseTree sum = grammar.start().match(input("10-3-2", engine)).trees().get(0);
        assertThat(sum.children()).extracting(tree -> tree.span().text()).containsExactly("10-3", "2");
    }

    @BothEngines
    void anOperandThatIsClosedOrIsAFormOfItsOwnTakesAllThatItCan(Engine engine) {
        Parser<String> name = copy(LETTER);
        Parser<String> indexed = recursive(e ->
                choice(seq(e.followedBy("["), e, (a, b) -> "(" + a + b + ")").followedBy("]"), name));
        assertThat(indexed.parse(input("a[b[c]]", engine))).isEqualTo("(a(bc))");
        Parser<Integer> sum = recursive(e -> {
            Parser<Integer> term = choice(NUMBER, literal("twice ").then(e).map(n -> 2 * n));
            return choice(seq(e.followedBy("-"), term, (a, b) -> a - b), term);
        });
        assertThat(sum.parse(input("10-twice 3-2", engine))).isEqualTo(8);
    }

    @BothEngines
    void aCycleCanBeEnteredAtItsSmallestRule(Engine engine) {
        Map<String, Rule> rules = new HashMap<>();
        Rule increment = seq(lazyRule(() -> rules.get("postfix")), "++");
        rules.put("postfix", choice(increment, LETTER));
        assertThat(seq(increment, ";").matches(input("i++;", engine))).isTrue();
    }

    @BothEngines
    void aConditionSeesTheSamePlaceInsideASpan(Engine engine) {
        Parser<String> onNewLine =
                seq("a", when(c -> c.peek(c.end() - 1) == '\n')).then(copy("b"));
        for (Parser<String> parser : List.of(onNewLine, onNewLine.withSpan((text, span) -> text))) {
            assertThat(parser.skipping(WHITESPACE).matches(input("a\nb", engine)))
                    .isTrue();
            assertThat(parser.skipping(WHITESPACE).matches(input("a b", engine)))
                    .isFalse();
        }
    }

    @BothEngines
    void backtrackingRestoresWhatAGapAssigned(Engine engine) {
        Grammar grammar =
                Grammar.load("main: [restore n skipping gap [{go} {=} | {go} {(}]] gap: [{#} (n: n + 1)] n: 0");
        assertThat(grammar.start().match(input("go#(", engine)).orThrow().variables())
                .containsEntry("n", 1L);
    }

    @BothEngines
    void recoveryFromACutGoesOnAfterAGapWithABackReference(Engine engine) {
        Var<String> level = Var.named("level");
        Rule lines = any(seq(LETTER, "=", cut(DIGIT)).recover(thru("\n")));
        for (Rule gap :
                List.of(seq("--", copy(level, any("=")), level), seq("--", chosen(c -> NONE)), seq("--", cut("=")))) {
            assertThat(lines.skipping(gap).match(input("a=x\nb=y\n", engine)).errors())
                    .extracting(error -> error.location().line())
                    .containsExactly(1L, 2L);
        }
    }

    @BothEngines
    void theLongerOperatorWinsWhateverItIsMadeOf(Engine engine) {
        Parser<String> operand = copy(DIGIT);
        for (Parser<String> less : List.of(
                copy("<"),
                copy(charset("<>")),
                copy(choice("<<=", "<")).named("less"),
                literal("<").as("<"))) {
            Parser<String> comparison = operators(operand)
                    .left(less, 1, (a, operator, b) -> "short" + operator)
                    .left(copy(choice("<=", "<<")).withSpan((text, span) -> text), 1, (a, operator, b) -> operator)
                    .build();
            assertThat(comparison.parse(input("1<=2", engine))).isEqualTo("<=");
            assertThat(comparison.parse(input("1<2", engine))).isEqualTo("short<");
        }
        Parser<String> nested = operators(operand)
                .left(copy(choice("<<=", "<")), 2, (a, operator, b) -> operator)
                .left(copy("<<"), 1, (a, operator, b) -> operator)
                .build();
        assertThat(Stream.of("1<2", "1<<2", "1<<=2").map(text -> nested.parse(input(text, engine))))
                .containsExactly("<", "<<", "<<=");
    }

    @BothEngines
    void aCutBeforeARejectIsFinal(Engine engine) {
        assertThat(choice(seq(cut("a"), REJECT), "b").matches(input("b", engine)))
                .isFalse();
    }

    @BothEngines
    void aRunOfASetIsOneTokenUnderAnyMark(Engine engine) {
        for (Rule digit : List.of(DIGIT, DIGIT.quiet(), DIGIT.memoised())) {
            assertThat(some(digit).skipping(" ").matches(input("1 2", engine))).isFalse();
        }
    }

    @BothEngines
    void aGapKeepsTheCaseOfItsSkipping(Engine engine) {
        Rule rule = seq(literal("a").ignoreCase(), "b").skipping("x");
        assertThat(rule.matches(input("Axb", engine))).isTrue();
        assertThat(rule.matches(input("AXb", engine))).isFalse();
    }

    @BothEngines
    void whatAGapKeepsComesAfterTheRuleBeforeIt(Engine engine) {
        Rule pair = seq(LETTER, ":", DIGIT).named("pair");
        Parser<List<Object>> kept = collect(any(keep(pair), ahead(opt(pair))).skipping(" ", keep("##")));
        assertThat(kept.parse(input("a : 1 ## b:2 ", engine))).containsExactly("a : 1", "##", "b:2");
    }

    @BothEngines
    void aSpanEndsAtItsLastTokenThatIsNotEmpty(Engine engine) {
        Parser<String> text = copy(LETTER).followedBy(opt("(", ")"), any(DIGIT)).withSpan((name, span) -> span.text());
        assertThat(text.followedBy("(").skipping(" ").parse(input("f  ( ", engine)))
                .isEqualTo("f");
    }
}
