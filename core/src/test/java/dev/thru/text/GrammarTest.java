package dev.thru.text;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.some;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.thru.ActionException;
import dev.thru.GrammarException;
import dev.thru.Input;
import dev.thru.LimitException;
import dev.thru.Match;
import dev.thru.Rule;
import dev.thru.Var;
import dev.thru.expression.Environment;
import dev.thru.notation.Notation;
import dev.thru.value.Char;
import dev.thru.value.Word;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarTest {
    private static Rule rule(String text) {
        return Grammar.loadRule(text).start();
    }

    @Test
    void definitionsStandInAnyOrderAfterAHeader() {
        Grammar grammar = Grammar.load("""
                Red [Title: "Names"]
                names: copy []
                list:  [name any ["," name]]
                name:  [copy n some LETTER (append names n)]
                letter: union lower charset "_"
                lower: charset [#"a" - #"z"]
                """);
        assertThat(grammar.start().match("a,b_").get(grammar.variable("names"))).isEqualTo(List.of("a", "b_"));
        assertThat(grammar.rule("Name").matches("a,b")).isFalse();
        assertThat(grammar.variables()).map(Var::name).containsExactly("n", "names");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " ==> ", quoteCharacter = '`', textBlock = """
            a: [some digti] digit: charset "1" ==> 1:10: digti is not defined; did you mean digit?
            a: [skip] b: [thur "x"] ==> 1:15: thur is not defined; did you mean thru?
            a: [copy total skip (totla + 1)] ==> 1:22: totla is not defined; did you mean total?
            a: [change skip valeu] value: 1 ==> 1:17: valeu is not defined; did you mean value?
            a: [start: :strat] ==> 1:12: strat is not defined; did you mean start?
            a: ["x" some | "y"] ==> 1:9: some needs a rule after it
            a: [copy "x" skip] ==> 1:10: copy needs a word, found "x"
            a: [3 2 skip] ==> 1:5: cannot repeat 3 to 2 times
            a: ["x" 7] ==> 1:9: the count 7 has nothing to repeat; to match a number, write quote 7
            a: [if "x"] ==> 1:5: if needs a paren after it
            a: [opt cut "x"] ==> 1:9: cut commits its alternative, so it cannot follow a keyword or count
            a: [operators skip [lft "+"]] ==> 1:21: expected left, right, none, prefix or postfix, and then its operators
            a: [copy x skip charset x] ==> 1:17: x changes while parsing; set a word in a paren, and use that
            a: ["x" ==> 1:4: expected "]" to close this block, found end of input
            a: [skip] a: [end] ==> 1:11: a is defined twice
            a: [skip end] end: ["end"] ==> 1:15: end is a keyword, so no rule can use this definition; give it another name
            a [skip] ==> 1:1: expected a definition such as name: [...], found a
            a: 1 ==> 1:1: the grammar has no rule; define one as name: [...]
            a: [b] b: charset [#"z" - #"a"] ==> 1:11: charset: there is no range from 122 to 97
            """)
    void aMistakeIsReportedWhereItWasWritten(String text, String message) {
        assertThatThrownBy(() -> Grammar.load(text))
                .isInstanceOf(GrammarException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aBlockThatIsOnlyDataIsNotReadAsARule() {
        Grammar grammar = Grammar.load("main: [copy k skip (v: select table k)] table: [{a} one {b} two] spare: [end]");
        assertThat(grammar.start().match("b").get(grammar.variable("v"))).isEqualTo(new Word("two"));
        assertThat(grammar.definitions())
                .map(d -> d.name() + " " + d.rule().isPresent() + " " + d.used() + " " + d.location())
                .containsExactly("main true true 1:1", "table false true 1:41", "spare true false 1:66");
    }

    @Test
    void textNamesJavasRulesVariablesAndFunctions() {
        Var<Long> sum = Var.named("sum", () -> 0L);
        Environment java = Environment.STANDARD
                .with("number", copy(some(DIGIT)).map(Long::valueOf))
                .with("unit", literal("kg"))
                .with("sum", sum)
                .withFunction("square", 1, arguments -> (Long) arguments.get(0) * (Long) arguments.get(0));
        Rule rule = Grammar.load("main: [some [{w} set n number unit (sum: sum + square n)]]", java)
                .start();
        assertThat(rule.match("W3kgw4kg").get(sum)).isEqualTo(25);
        assertThat(rule.matches("w3KG")).isFalse();
    }

    @Test
    void javaUsesARuleFromTextWhichKeepsIgnoringCase() {
        Grammar grammar = Grammar.load("verb: [{get} | {put}]");
        assertThat(copy(grammar.start()).followedBy(" x").parse("PUT x")).isEqualTo("PUT");
        assertThat(grammar.matchCase().start().matches("PUT")).isFalse();
    }

    @Test
    void aBlockBuiltAtRunTimeMayHoldJavasValues() {
        List<Object> block = List.of(2, Integer.class, new Word("some"), DIGIT, 'x', new Word("integer!"));
        Rule rule = Grammar.ofRule(block, Environment.STANDARD).start();
        assertThat(rule.matches(List.of(1, 2, '3', 'X', 4))).isTrue();
        assertThatThrownBy(() -> Grammar.ofRule(List.of("a", new Word("sum")), Environment.STANDARD))
                .hasMessageStartingWith("item 2: sum is not defined");
    }

    @Test
    void eachRunHasItsOwnVariables() {
        Grammar grammar =
                Grammar.load("main: [(alias: seen) any [set c skip (append alias c append s c)]] seen: [] s: {}");
        assertThat(IntStream.range(0, 400).parallel()).allMatch(i -> {
            Match match = grammar.start().match("ab");
            return match.get(grammar.variable("seen")).equals(List.of(new Char('a'), new Char('b')))
                    && match.get(grammar.variable("s")).equals("ab");
        });
    }

    @Test
    void aParenCannotChangeTheCallersInput() {
        List<Object> inner = new ArrayList<>(List.of(1));
        assertThat(rule("set b block! (append b 2 b/1: 0)").matches(List.of(inner)))
                .isTrue();
        assertThat(inner).containsExactly(1);
        assertThatThrownBy(() -> rule("p: (append p {x})").match("")).hasMessageContaining("cannot change the input");
    }

    @Test
    void explainingAFailureRunsNoParenAgain() {
        List<String> printed = new ArrayList<>();
        Input text = Input.of("collect [(print 1) keep (print 2) insert (print 3) if (not print 4) {a}]");
        Match match = Grammar.loadRule(text, Environment.STANDARD.printingTo(printed::add))
                .start()
                .match("b");
        assertThat(match.errors()).hasSize(1);
        assertThat(printed).containsExactly("1", "2", "3", "4");
    }

    @Test
    void aFailingParenGivesBothPlaces() {
        assertThatThrownBy(() -> rule("skip (1 / 0)").match(Input.of("a").named("in")))
                .isInstanceOf(ActionException.class)
                .hasMessageStartingWith("in:1:2: /: cannot divide by zero (at 1:9)");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while insert {x}",
                "(s: {x}) while [(append s s)]",
                "(s: {x}) while [(s: join s s)]",
                "(b: [x]) while [(append b b)]",
                "while [(print {x})]"
            })
    void outputIsBounded(String text) {
        Rule rule = Grammar.loadRule(Input.of(text), Environment.STANDARD.printingTo(line -> {}))
                .start();
        assertThatThrownBy(() -> rule.match(Input.of("a").maxOutput(10_000))).isInstanceOf(LimitException.class);
    }

    @Test
    void workStaysLinearWhereParensAppendAndCount() {
        Grammar grammar = Grammar.loadRule("(s: {}) any [p: set c skip (append s c i: index? p)]");
        Match match = grammar.start().match(Input.of("😀".repeat(200_000)).maxSteps(2_000_000));
        assertThat(match.get(grammar.variable("i"))).isEqualTo(200_000L);
        assertThat(match.get(grammar.variable("s")).equals("😀".repeat(200_000)))
                .isTrue();
    }

    @Test
    void deepAndLongGrammarsNeedLittleStack() throws InterruptedException {
        List<Object> outcomes = new ArrayList<>();
        Runnable task = () -> {
            outcomes.add(rule("[".repeat(5_000) + "{a}" + "]".repeat(5_000)).matches("a"));
            outcomes.add(rule("(" + "not ".repeat(98) + "1)" + " cut {a}".repeat(500))
                    .matches("a".repeat(500)));
            for (String text : List.of("opt ".repeat(50_000) + "skip", "(".repeat(5_000) + ")".repeat(5_000))) {
                assertThatThrownBy(() -> rule(text)).isInstanceOf(GrammarException.class);
                outcomes.add(true);
            }
        };
        Thread thread = new Thread(null, task, "small stack", 256 * 1024);
        thread.start();
        thread.join();
        assertThat(outcomes).containsExactly(true, true, true, true);
    }

    @Test
    void manyWordsOfUnknownMeaningDoNotMultiplyTheWork() {
        String nested = "set n skip " + "n [".repeat(28) + "%s" + "]".repeat(28);
        assertThat(rule(nested.formatted("n n n n n n n n n n n n n n n n n n n n"))
                        .matches("a".repeat(49)))
                .isTrue();
        assertThatThrownBy(() -> rule(nested.formatted("wrong"))).hasMessageContaining("wrong is not defined");
    }

    @Test
    void aRowOfTermsNeedsNoDeepStack() {
        Match match = rule("collect operators [keep {1}] [left {+}]").match("1" + "+1".repeat(15_000));
        assertThat(Notation.mold(match.collected().orElseThrow()))
                .startsWith("[".repeat(15_001) + "#\"1\" \"+\" #\"1\"]");
    }

    @Test
    void theStepsOfAMatchDoNotDependOnEarlierMatches() {
        for (int steps = 0; steps < 700; steps += 25) {
            Rule rule = Grammar.loadRule("(r: [skip]) r r").start();
            Input input = Input.of("ab").maxSteps(steps);
            Throwable first = catchThrowable(() -> rule.matches(input));
            assertThat(String.valueOf(catchThrowable(() -> rule.matches(input))))
                    .isEqualTo(String.valueOf(first));
        }
    }

    @Test
    void aGrammarCanRefuseReportAndWarnInItsOwnWords() {
        Rule units = Grammar.load("""
   units:  [any [unit opt ","]]
   unit:   [refuse [copy u some letter] (if not find ["m" "kg" "l"] u [rejoin [u " is not a unit"]]) | old]
   old:    [warning "°" "write deg" | error "?" "a unit is missing"]
   letter: charset [#"a" - #"z"]
   """).start();
        assertThat(units.match("m,°,?,kg,lb").diagnostics())
                .map(each -> each.toString().lines().findFirst().orElseThrow())
                .containsExactly("1:3: warning: write deg", "1:5: a unit is missing", "1:10: lb is not a unit");
        assertThat(rule("first: skip refuse skip (reduce [{again} first {the first}])")
                        .match("aa")
                        .diagnostics()
                        .get(0)
                        .toString())
                .startsWith("1:2: again")
                .contains("1:1: note: the first");
    }

    @Test
    void theWordsForMessagesYieldToAGrammarsOwn() {
        assertThat(Grammar.load("log: [error | copy warning skip] error: [{E} skip]")
                        .start()
                        .matches("E1"))
                .isTrue();
    }
}
