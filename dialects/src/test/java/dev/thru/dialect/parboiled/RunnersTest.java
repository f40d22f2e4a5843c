package dev.thru.dialect.parboiled;

import static dev.thru.dialect.parboiled.Custom.advance;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.parboiled.BaseParser.ANY;
import static org.parboiled.BaseParser.DEDENT;
import static org.parboiled.BaseParser.EOI;
import static org.parboiled.BaseParser.INDENT;

import dev.thru.dialect.internal.parboiled.Translation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parboiled.Action;
import org.parboiled.BaseParser;
import org.parboiled.Context;
import org.parboiled.MatcherContext;
import org.parboiled.Parboiled;
import org.parboiled.Rule;
import org.parboiled.buffers.DefaultInputBuffer;
import org.parboiled.buffers.IndentDedentInputBuffer;
import org.parboiled.buffers.MutableInputBuffer;
import org.parboiled.errors.GrammarException;
import org.parboiled.errors.ParseError;
import org.parboiled.errors.ParserRuntimeException;
import org.parboiled.matchers.CharMatcher;
import org.parboiled.matchers.Matcher;
import org.parboiled.matchers.ProxyMatcher;
import org.parboiled.parserunners.BasicParseRunner;
import org.parboiled.parserunners.ParseRunner;
import org.parboiled.parserunners.ReportingParseRunner;
import org.parboiled.support.DefaultValueStack;
import org.parboiled.support.ParsingResult;

class RunnersTest {
    private final BaseParser<Object> p = new BaseParser<>() {};
    private final Calculator calculator = Parboiled.createParser(Calculator.class);

    @Test
    void actionsComputeTheResult() {
        ParsingResult<Integer> result = new ThruBasicParseRunner<Integer>(calculator.line()).run("9-(8/2-(1+2))+30");
        assertThat(result.matched).isTrue();
        assertThat(result.valueStack).containsExactly(38);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "9-(8/2-(1+2))+30", "", "1+", "(1+2", "1+x", "1\n+2"})
    void aGeneratedParserGivesParboiledsResultWithOrWithoutATree(String input) {
        agreed(calculator.line(), input);
        Outcome withTree =
                agreed(Parboiled.createParser(Calculator.WithTree.class).line(), input);
        assertThat(withTree.tree().contains("[number")).isEqualTo(withTree.matched());
        agreed(calculator.line(), runner -> runner.run(input.toCharArray()));
    }

    @Test
    void onlyTheReportingRunnerReportsWhereInputWentWrong() {
        assertThat(new ThruBasicParseRunner<>(calculator.line()).run("1+(2+x").parseErrors)
                .isEmpty();
        assertThat(new ThruReportingParseRunner<>(calculator.line()).run("1+(2+x").parseErrors)
                .extracting(ParseError::getStartIndex)
                .containsExactly(5);
    }

    @Test
    void aRuleIsTranslatedOnce() {
        Translation first = Translation.of((Matcher) calculator.line());
        assertThat(Translation.of((Matcher) calculator.line())).isSameAs(first);
    }

    @Test
    void eachRunStartsFromTheStackAndErrorListThatWereGiven() {
        List<ParseError> errors = new ArrayList<>();
        ParseRunner<Integer> runner = new ThruReportingParseRunner<Integer>(calculator.line())
                .withValueStack(new DefaultValueStack<>(List.of(7)))
                .withParseErrors(errors);
        assertThat(runner.run("1").valueStack).containsExactly(1, 7);
        assertThat(runner.run("2").valueStack).containsExactly(2, 7);
        assertThat(runner.run("3+").valueStack).containsExactly(7);
        assertThat(errors).hasSize(1);
    }

    @Test
    void anActionsExceptionArrivesAsInParboiled() {
        Throwable expected = catchThrowable(() -> new BasicParseRunner<>(calculator.line()).run("1+4/0"));
        assertThatThrownBy(() -> new ThruBasicParseRunner<>(calculator.line()).run("1+4/0"))
                .isInstanceOf(ParserRuntimeException.class)
                .hasCauseInstanceOf(ArithmeticException.class)
                .hasMessage(expected.getMessage());
    }

    @Test
    void eoiTakesAPlaceEachTimeItMatches() {
        Rule rule = p.Sequence('a', EOI, EOI, pushing(Context::getCurrentIndex));
        assertThat(agreed(rule, "a").value()).isEqualTo(3);
    }

    @Test
    void eoiIsTheSameInAGrammarThatNothingWatches() {
        assertThat(agreed(p.Sequence('a', EOI, EOI, 'b', EOI).suppressNode(), "a\uFFFF\uFFFFb")
                        .matched())
                .isTrue();
        assertThat(agreed(p.Sequence('a', EOI, "").suppressNode(), "a").matched())
                .isFalse();
        assertThat(agreed(p.ZeroOrMore(EOI).suppressNode(), "").thrown()).contains("ParserRuntimeException");
        Rule lines = recursive(self -> p.Sequence(p.TestNot(EOI), p.FirstOf('a', EOI), p.Optional(self)));
        assertThat(agreed(lines.suppressNode(), "aa").matched()).isTrue();
    }

    @Test
    void aLoopOverEoiIsStopped() {
        assertThat(agreed(p.ZeroOrMore(p.FirstOf('a', EOI)), "aa").thrown()).contains("ParserRuntimeException");
    }

    @Test
    void anyReadsOneCharOfASurrogatePair() {
        assertThat(agreed(p.Sequence(ANY, pushing(Context::getMatch), ANY, EOI), "😀")
                        .value())
                .isEqualTo("\uD83D");
    }

    @Test
    void anEmptyPassOfALoopIsAnErrorThatNamesTheRule() {
        Rule rule = p.ZeroOrMore(p.Optional('a')).label("Padding");
        assertThatThrownBy(() -> new ThruBasicParseRunner<>(rule).run("aab"))
                .isInstanceOf(ParserRuntimeException.class)
                .hasCauseInstanceOf(GrammarException.class)
                .hasMessage("A pass of a loop matched nothing, in rule 'Padding' (line 1, pos 3)");
    }

    @Test
    void aMismatchIsMemoisedOnlyWhereParboiledFindsItAgain() {
        int[] calls = new int[1];
        Rule never = p.Sequence(pushing(c -> calls[0]++), '!').memoMismatches();
        new ThruBasicParseRunner<>(p.ZeroOrMore(p.FirstOf(never, never, ANY))).run("a".repeat(199));
        assertThat(calls[0]).isEqualTo(128 + 2 * 72);
    }

    @Test
    void aMismatchIsMemoisedWhereTheSequenceGaveUp() {
        Rule ab = p.Sequence('a', 'b').memoMismatches();
        assertThat(agreed(p.FirstOf(ab, p.Sequence('a', ab)), "aab").matched()).isFalse();
    }

    @Test
    void memoisedRecursionStaysPolynomial() {
        Rule nest = recursive(self -> p.FirstOf(p.Sequence('(', self, ')'), p.Sequence('(', self, ']'), 'x')
                .memoMismatches());
        assertThat(agreed(nest.suppressNode(), "(".repeat(60)).matched()).isFalse();
    }

    @Test
    void indentsAndDedentsComeFromTheBuffer() {
        Rule block = recursive(self ->
                p.OneOrMore(p.Sequence(ANY, pushing(Context::getPosition), '\n', p.Optional(INDENT, self, DEDENT))));
        char[] text = "a\n  b\n    c\nd\n".toCharArray();
        Outcome outcome = agreed(block, runner -> runner.run(new IndentDedentInputBuffer(text, 2, null, true)));
        assertThat(outcome.stack()).hasSize(4);
    }

    @Test
    void anyBufferMayHoldEoiInsideItsText() {
        Rule rule = p.Sequence('a', EOI, 'b');
        DefaultInputBuffer text = new DefaultInputBuffer("a\uFFFFb".toCharArray());
        assertThat(agreed(rule, runner -> runner.run(new MutableInputBuffer(text)))
                        .matched())
                .isTrue();
    }

    @Test
    void aSubclassOfAMatcherKeepsItsOwnBehaviour() {
        Rule twoChars = new CharMatcher('x') {
            @Override
            public boolean match(MatcherContext context) {
                return advance(context, 2);
            }
        };
        assertThat(agreed(p.Sequence(twoChars, EOI), "ab").matched()).isTrue();
    }

    @Test
    void recursionAfterACustomMatcherIsNotLeftRecursion() {
        Rule pair = new Custom("Pair", c -> c.getCurrentChar() == 'a' && advance(c, 2));
        Rule pairs = recursive(self -> p.Sequence(pair, pushing(Context::getMatch), p.Optional(self)));
        assertThat(agreed(pairs, "a1a2a3b").stack()).containsExactly("a3", "a2", "a1");
    }

    @Test
    void aCustomMatcherThatBreaksItsWordBeforeRecursionIsAnError() {
        Rule rule = recursive(self -> p.Sequence(new Custom("Liar", c -> true), p.Optional(self)));
        assertThatThrownBy(() -> new ThruBasicParseRunner<>(rule).run("a"))
                .hasMessageContaining("'Liar' matched nothing, though its canMatchEmpty is false");
    }

    @Test
    void leftRecursionIsRefusedByNameWhenTheRunnerIsBuilt() {
        Rule sum = recursive(
                self -> p.FirstOf(p.Sequence(p.Optional('-'), self, '+'), '1').label("Sum"));
        assertThatThrownBy(() -> new ThruReportingParseRunner<>(p.Sequence('=', sum)))
                .isInstanceOf(GrammarException.class)
                .hasMessage("Thru cannot run rule 'Sum': it can call itself before it has read anything");
    }

    @Test
    void anUnfinishedRuleIsRefusedByName() {
        assertThatThrownBy(() -> new ThruBasicParseRunner<>(
                        p.Optional(new ProxyMatcher()).label("Early")))
                .hasMessage("Thru cannot run rule 'Early': it refers to a rule that is still being built");
    }

    @Test
    void codeThatMovesInWaysThruCannotFollowIsAnError() {
        Rule back = p.Sequence('a', new Custom("Back", c -> advance(c, -1)));
        assertThatThrownBy(() -> new ThruBasicParseRunner<>(back).run("a"))
                .hasMessageStartingWith("Thru cannot follow 'Back', which moved back in the input");
        Action<Object> stumble = c -> !advance((MatcherContext<?>) c, 1);
        assertThatThrownBy(() -> new ThruBasicParseRunner<>(p.FirstOf(stumble, 'b')).run("ab"))
                .hasMessageContaining("moved in the input and then failed");
    }

    @Test
    void deepNestingNeedsNoDeepStack() {
        Rule nest = recursive(self -> p.Sequence('(', p.Optional(self), ')', pushing(Context::getLevel)));
        String input = "(".repeat(20_000) + ")".repeat(20_000);
        assertThat(new ThruBasicParseRunner<>(nest.suppressNode())
                        .run(input)
                        .valueStack
                        .size())
                .isEqualTo(20_000);
    }

    @Test
    void threadsShareARuleWhoseActionsUseOnlyTheirContext() {
        Rule words = p.OneOrMore(p.OneOrMore(p.CharRange('0', '9')), pushing(Context::getMatch), ' ');
        IntStream.range(0, 400)
                .parallel()
                .forEach(i -> assertThat(new ThruBasicParseRunner<>(words).run((i + " ").repeat(500)).valueStack)
                        .hasSize(500)
                        .containsOnly("" + i));
    }

    private static Action<Object> pushing(Function<Context<Object>, Object> value) {
        return context -> {
            context.getValueStack().push(value.apply(context));
            return true;
        };
    }

    private static Rule recursive(UnaryOperator<Rule> definition) {
        ProxyMatcher self = new ProxyMatcher();
        Rule rule = definition.apply(self);
        self.arm((Matcher) rule);
        return rule;
    }

    private static Outcome agreed(Rule rule, String input) {
        return agreed(rule, runner -> runner.run(input));
    }

    /** Returns the basic runner's outcome, having checked that both runners give Parboiled's. */
    private static Outcome agreed(Rule rule, Function<ParseRunner<Object>, ParsingResult<Object>> run) {
        assertThat(Outcome.of(() -> run.apply(new ThruReportingParseRunner<>(rule))))
                .isEqualTo(Outcome.of(() -> run.apply(new ReportingParseRunner<>(rule))));
        Outcome outcome = Outcome.of(() -> run.apply(new ThruBasicParseRunner<>(rule)));
        assertThat(outcome).isEqualTo(Outcome.of(() -> run.apply(new BasicParseRunner<>(rule))));
        return outcome;
    }
}
