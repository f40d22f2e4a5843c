package dev.thru;

import static dev.thru.Rules.END;
import static dev.thru.Rules.NONE;
import static dev.thru.Rules.SKIP;
import static dev.thru.Rules.action;
import static dev.thru.Rules.any;
import static dev.thru.Rules.change;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.collect;
import static dev.thru.Rules.insert;
import static dev.thru.Rules.into;
import static dev.thru.Rules.keep;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.not;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.recursive;
import static dev.thru.Rules.recursiveRule;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.times;
import static dev.thru.Rules.to;
import static dev.thru.Rules.whilst;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.thru.LimitException.Limit;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static final Parser<Integer> BRACKETS =
            recursive(self -> self.between("[", "]").map(n -> n + 1).orElse(0));

    private static Limit limitOf(Rule rule, Input input) {
        return catchThrowableOfType(LimitException.class, () -> rule.match(input))
                .limit();
    }

    private static <T> T onSmallStack(Callable<T> task) throws Exception {
        FutureTask<T> result = new FutureTask<>(task);
        new Thread(null, result, "small stack", 256 * 1024).start();
        return result.get();
    }

    @BothEngines
    void nestingIsLimitedAndARaisedLimitIsHonouredOnASmallStack(Engine engine) throws Exception {
        Input deep = Input.of("[".repeat(100_000) + "]".repeat(100_000)).using(engine);
        assertThat(onSmallStack(() -> BRACKETS.parse(deep.maxDepth(100_000)))).isEqualTo(100_000);
        assertThat(onSmallStack(() -> limitOf(BRACKETS, deep.maxDepth(99_999)))).isEqualTo(Limit.DEPTH);
        assertThat(onSmallStack(
                        () -> limitOf(BRACKETS, Input.of("[".repeat(1_000_000)).using(engine))))
                .isEqualTo(Limit.DEPTH);
    }

    @BothEngines
    void deepBlocksAndChosenRulesNeedNoStackEither(Engine engine) throws Exception {
        List<Object> block = List.of();
        for (int i = 0; i < 9_000; i++) {
            block = List.of(block);
        }
        Input blocks = Input.of(block).using(engine);
        assertThat(onSmallStack(() -> recursiveRule(r -> opt(into(r))).matches(blocks)))
                .isTrue();

        Var<Rule> next = Var.named("next");
        Rule chain = opt("a", next);
        for (int round = 0; round < 3; round++) {
            assertThat(onSmallStack(() -> chain.matches(
                            Input.of("a".repeat(9_000)).with(next, chain).using(engine))))
                    .isTrue();
        }
    }

    @BothEngines
    void runawayBacktrackingIsStoppedWithTheNameOfTheRuleToMemoise(Engine engine) {
        Rule open = literal("[").onMatch(c -> {});
        Function<UnaryOperator<Rule>, Rule> spans = wrap -> any(recursiveRule(span ->
                wrap.apply(choice(seq(open, any(not("]"), span), "]"), SKIP)).named("span")));
        Input unclosed = Input.of("[".repeat(300)).maxSteps(1_000_000).using(engine);
        assertThatThrownBy(() -> spans.apply(rule -> rule).match(unclosed))
                .isInstanceOf(LimitException.class)
                .hasMessageContainingAll("more than 1000000 steps", "rule span", "memoise it");
        assertThat(spans.apply(Rule::memoised).matches(unclosed)).isTrue();
    }

    @BothEngines
    void everyKindOfEndlessWorkCounts(Engine engine) {
        Rule doubled = action(c -> {});
        for (int i = 0; i < 60; i++) {
            doubled = seq(doubled, doubled);
        }
        Input input = Input.of("a".repeat(20_000)).maxSteps(1_000_000).using(engine);
        for (Rule rule : List.of(
                doubled,
                times(2_000_000_000, NONE),
                any(choice(to("x"), SKIP)),
                any(choice(seq(any("a"), "b"), SKIP)))) {
            assertThat(limitOf(rule, input)).isEqualTo(Limit.STEPS);
        }
    }

    @BothEngines
    void outputCannotGrowWithoutBound(Engine engine) {
        assertThat(limitOf(whilst(insert("x")), Input.of("").using(engine))).isEqualTo(Limit.OUTPUT);
        assertThat(limitOf(
                        collect(whilst(keep(NONE.as(1)))),
                        Input.of("").maxOutput(10).using(engine)))
                .isEqualTo(Limit.OUTPUT);
        assertThatThrownBy(() ->
                        whilst(opt("a")).named("loop").match(Input.of("ab").using(engine)))
                .hasMessageContaining("in rule loop: a pass of while changed nothing at 1:2");
    }

    @BothEngines
    void anInterruptStopsAParse(Engine engine) {
        Rule endless = seq(action(c -> Thread.currentThread().interrupt()), times(2_000_000_000, NONE));
        assertThat(limitOf(endless, Input.of("").using(engine))).isEqualTo(Limit.INTERRUPT);
        assertThat(Thread.interrupted()).isTrue();
    }

    @BothEngines
    void aMillionEditsStayWithinALinearBudget(Engine engine) {
        Input input = Input.of("a,".repeat(1_000_000)).maxSteps(5_000_000).using(engine);
        assertThat(any(choice(change(",", "--"), SKIP)).match(input).edited()).isEqualTo("a--".repeat(1_000_000));
    }

    @BothEngines
    void twoThousandRulesWorkOnASmallStack(Engine engine) throws Exception {
        Parser<Integer> chain = END.as(0);
        Rule[] keywords = new Rule[2_000];
        for (int i = 0; i < keywords.length; i++) {
            int step = i % 2;
            keywords[i] = seq("key" + i + ";", action(c -> {})).named("key" + i);
            chain = choice(
                            literal("x").then(chain).map(n -> n + step),
                            literal("y" + i).as(-i))
                    .named("rule" + i);
        }
        Parser<Integer> grammar = any(choice((Object[]) keywords)).then(chain);
        Parsed<Integer> match = onSmallStack(() ->
                grammar.match(Input.of("key1999;key7;" + "x".repeat(2_000)).using(engine)));
        assertThat(match.value()).isEqualTo(1_000);
        assertThat(match.engine()).isEqualTo(engine);
    }

    @Test
    void explainingAFailureIsBoundedWhereTheOptimiserSavedEndlessWork() {
        Match match = choice(seq(times(2_000_000_000, any("a", "b")), "c"), "d").match("x");
        assertThat(match.errors().get(0).expected()).contains("\"a\"");
    }
}
