package dev.thru;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.SKIP;
import static dev.thru.Rules.WHITESPACE;
import static dev.thru.Rules.any;
import static dev.thru.Rules.category;
import static dev.thru.Rules.change;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.into;
import static dev.thru.Rules.keep;
import static dev.thru.Rules.lazyRule;
import static dev.thru.Rules.not;
import static dev.thru.Rules.recursiveRule;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static dev.thru.Rules.thru;
import static dev.thru.Rules.times;
import static dev.thru.Rules.to;
import static dev.thru.Rules.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class ErrorsTest {
    private static final Parser<Integer> NUMBER =
            copy(some(DIGIT)).map(Integer::parseInt).named("number");
    private static final Rule POINTS =
            seq(NUMBER, ",", NUMBER, any(some(WHITESPACE).quiet(), NUMBER, ",", NUMBER));

    private static String error(Rule rule, Input input) {
        return rule.match(input).errors().get(0).toString();
    }

    @BothEngines
    void aFailureReadsLikeACompilers(Engine engine) {
        assertThat(error(
                        POINTS,
                        Input.of("1,2\r\n10,20 x,4\n5,6").named("points.txt").using(engine)))
                .isEqualTo("""
                points.txt:2:7: expected number, found "x"
                  2 | 10,20 x,4
                    |       ^""");
    }

    @Test
    void everyAlternativeAtTheFarthestPlaceIsListed() {
        assertThat(error(POINTS, Input.of("1,2;"))).startsWith("1:4: expected end of input, found \";\"");
        assertThat(error(seq("a", not("b"), SKIP), Input.of("ab"))).startsWith("1:2: unexpected \"b\"");
        assertThat(error(NUMBER.filter("a small number", n -> n < 10), Input.of("123")))
                .startsWith("1:1: expected a small number");
    }

    @Test
    void theCaretFollowsTabsAndWideCharactersAndControlsAreShown() {
        assertThat(error(to("!"), Input.of("\t漢😀\u001b!")))
                .endsWith("  1 | \t漢😀␛!\n    | \t     ^")
                .startsWith("1:5: ");
        assertThat(error(to("!"), Input.of("a".repeat(9_000) + "!" + "b".repeat(9_000))))
                .hasSizeLessThan(300)
                .startsWith("1:9001: ");
    }

    @Test
    void bytesAndBlocksHavePlacesToo() {
        assertThat(error(seq("ab", " "), Input.of(new byte[] {'a', 'b', -1})))
                .isEqualTo("byte 2: expected \" \", found #{FF}");
        assertThat(error(seq(SKIP, into(any(Long.class))), Input.of(List.of(0, List.of(1L, "x")))))
                .isEqualTo("item 2.2: expected Long or end of block, found \"x\"");
    }

    @BothEngines
    void explainingAFailureRunsNoActionAgain(Engine engine) {
        AtomicInteger calls = new AtomicInteger();
        Rule rule = seq(any(when(c -> calls.incrementAndGet() < 3), change("a", "bb")), "!");
        assertThat(error(rule, Input.of("aaa").using(engine)))
                .startsWith("1:5: expected \"!\"")
                .contains("bbbba");
        assertThat(calls).hasValue(3);
    }

    @BothEngines
    void anExceptionFromAnActionKeepsItsCauseAndGainsAPosition(Engine engine) {
        ActionException thrown = catchThrowableOfType(
                ActionException.class,
                () -> NUMBER.separatedBy("\n").parse(Input.of("1\n99999999999").using(engine)));
        assertThat(thrown)
                .hasCauseInstanceOf(NumberFormatException.class)
                .hasMessageStartingWith("2:1: For input string");
    }

    @BothEngines
    void recoveryGivesEveryErrorAndThePartialResult(Engine engine) {
        Parser<List<Integer>> numbers =
                NUMBER.followedBy(";").recover(thru(";"), -1).any();
        Parsed<List<Integer>> match = numbers.match(Input.of("1;x;2;3y;4").using(engine));
        assertThat(match.errors()).extracting(e -> e.location().column()).containsExactly(3L, 8L, 11L);
        assertThat(match.matched()).isFalse();
        assertThat(numbers.match(Input.of("1;x;2;").using(engine)).partialValue())
                .contains(List.of(1, -1, 2));
        assertThat(numbers.matches(Input.of("x;").using(engine))).isFalse();
    }

    @BothEngines
    void anErrorOnAPathThatWasGivenUpIsNoError(Engine engine) {
        assertThat(choice(seq(NUMBER.recover(SKIP), "!"), "ab")
                        .matches(Input.of("ab").using(engine)))
                .isTrue();
    }

    @Test
    void mistakesInAGrammarAreReportedByNameBeforeAnyInputIsRead() {
        Map<Rule, String> mistakes = Map.of(
                seq("a", lazyRule(() -> null)).named("r"), "in rule r: a lazy rule is used before it is defined",
                seq("a", keep("b")).named("r"), "in rule r: keep is outside collect",
                seq("a", Long.class).named("r"), "in rule r: Long cannot match in text",
                seq("a", into("b")).named("r"), "in rule r: into cannot match in text",
                recursiveRule(r -> seq(r, "a").named("r")),
                        "in rule r: it starts with itself and has no alternative that ends the recursion");
        mistakes.forEach((rule, message) -> assertThatThrownBy(() -> rule.matches(""))
                .isInstanceOf(GrammarException.class)
                .hasMessage(message));
    }

    @Test
    void whatIsNoRuleIsRefusedAtOnce() {
        assertThatThrownBy(() -> seq(3, "a")).hasMessageContaining("times(n, ...)");
        assertThatThrownBy(() -> seq("a", null)).hasMessageContaining("use lazy");
        assertThatThrownBy(() -> times(3, 2, "a")).hasMessage("cannot repeat 3 to 2 times");
        assertThatThrownBy(() -> category("Xx")).hasMessageContaining("not a Unicode category");
    }

    @Test
    void askingAFailedMatchForACaptureGivesItsError() {
        Var<String> title = Var.named("title");
        assertThatThrownBy(() -> seq("<", copy(title, to(">"))).match("x").get(title))
                .isInstanceOf(ParseException.class);
    }

    @Test
    void slipsThatWouldGiveAWrongResultAreRefused() {
        UnaryOperator<String> upper = text -> text.toUpperCase(Locale.ROOT);
        Parser<Integer> later = null;
        assertThatThrownBy(() -> change("a", upper)).hasMessageContaining("cannot insert a function");
        assertThatThrownBy(() -> seq(NUMBER, ",", NUMBER, upper)).hasMessageContaining("followedBy");
        assertThatThrownBy(() -> seq(NUMBER, later, Integer::sum)).hasMessageContaining("use lazy");
        assertThatThrownBy(() -> keep(NUMBER, ";")).hasMessageContaining("followedBy");
        assertThatThrownBy(() -> seq(int.class)).hasMessageContaining("wrapper");
        assertThat(times(2, '-', DIGIT).matches("-1-2")).isTrue();
    }

    @Test
    void anUnclosedCommentIsReportedAsOne() {
        Rule numbers = some(NUMBER).skipping(WHITESPACE, seq("/", "*", thru("*/")));
        assertThat(error(numbers, Input.of("1 /* 2")))
                .startsWith("1:7: expected \"*/\" to close the comment, found end of input");
        assertThat(error(numbers, Input.of("1 / 2"))).startsWith("1:3: expected number or end of input");
    }

    @Test
    void aBackslashIsToldFromAnEscape() {
        assertThat(error(seq("\\n"), Input.of("\n"))).startsWith("1:1: expected \"\\\\n\", found end of line");
    }
}
