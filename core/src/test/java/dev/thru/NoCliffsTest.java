package dev.thru;

import static dev.thru.Rules.*;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.tools.Lint;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Plain grammars take steps in proportion to their input. Steps are counted, not time. */
class NoCliffsTest {
    private static Input within(long steps, String text, Engine engine) {
        return Input.of(text).maxSteps(steps).using(engine);
    }

    private static String nested(String open, String inside, String close, int depth) {
        return open.repeat(depth) + inside + close.repeat(depth);
    }

    /** Each level is tried as the form that ends with "!" first. */
    private static Parser<Integer> twoForms(Rule open, UnaryOperator<Parser<Integer>> wrapper) {
        return recursive(self -> {
            Parser<Integer> inner = wrapper.apply(self);
            return choice(
                            inner.someSeparatedBy(",").between(open, ")!").map(list -> -1),
                            inner.someSeparatedBy(",").between(open, ")").map(list -> list.get(0) + 1),
                            literal("x").as(0))
                    .named("form");
        });
    }

    @BothEngines
    void alternativesThatStartAlikeTakeNoExponentialTime(Engine engine) {
        Var<String> bracket = Var.named("bracket");
        Var<String> fixed = Var.named("fixed", () -> "(");
        Var<Integer> once = Var.named("once", () -> 1);
        List<UnaryOperator<Parser<Integer>>> wrappers = List.of(
                p -> p,
                p -> p.filter("a depth", n -> n >= 0),
                p -> p.withSpan((n, span) -> n),
                p -> p.flatMap(n -> NONE.as(n)),
                p -> p.followedBy(opt("?", action(c -> {}))),
                p -> p.followedBy(opt("?", cut("?"))),
                p -> p.recover("?", 0));
        for (Rule open : List.of(
                literal("("),
                copy(bracket, "("),
                seq(ahead(copy(bracket, "(")), bracket),
                seq(fixed),
                times(once, "("))) {
            for (UnaryOperator<Parser<Integer>> wrapper : wrappers) {
                Parser<Integer> parser = twoForms(open, wrapper);
                assertThat(parser.parse(within(500_000, nested("(", "x", ",x)", 200), engine)))
                        .isEqualTo(200);
                assertThat(parser.match(within(500_000, nested("(", "x", ")", 200) + "]", engine))
                                .errors())
                        .extracting(error -> error.location().column())
                        .containsExactly(402L);
            }
        }
    }

    @BothEngines
    void norDoUnclosedBracketsTallGrammarsOrBlocks(Engine engine) {
        Rule spans = any(recursiveRule(span -> choice(seq("[", any(not("]"), span), "]"), SKIP)));
        assertThat(spans.matches(within(2_000_000, "[".repeat(300), engine))).isTrue();
        Rule tall = literal("x");
        for (int i = 0; i < 60; i++) {
            tall = choice(seq(charset("(["), tall, "!"), seq("(", tall, ")"));
        }
        assertThat(tall.matches(within(500_000, nested("(", "x", ")", 60), engine)))
                .isTrue();
        List<Object> block = List.of();
        for (int i = 0; i < 200; i++) {
            block = List.of(block, 1L);
        }
        Rule tree = recursiveRule(self -> opt(choice(seq(into(self), "end"), seq(into(self), Long.class))));
        assertThat(tree.matches(Input.of(block).maxSteps(100_000).using(engine)))
                .isTrue();
    }

    @BothEngines
    void norDoesRecursionByWayOfFlatMap(Engine engine) {
        AtomicInteger calls = new AtomicInteger();
        Parser<String> tag = copy(some(LETTER)).between("<", ">");
        Parser<String> element = recursive(self -> choice(
                        tag.flatMap(name -> {
                            calls.incrementAndGet();
                            return self.any().followedBy("</", name, ">").as(name);
                        }),
                        tag)
                .named("element"));
        Parsed<List<String>> match =
                element.some().match(Input.of("<p>".repeat(40) + "</q>").using(engine));
        assertThat(match.errors())
                .extracting(error -> error.location().column())
                .containsExactly(123L);
        assertThat(calls).hasValueLessThan(2_000);
    }

    @Test
    void memosHoldOnToFewCopiesOfTheInput() {
        Var<String> inside = Var.named("inside");
        List<java.lang.ref.WeakReference<String>> copies = new ArrayList<>();
        Rule sum = recursiveRule(self -> {
            Rule note = compute(c -> copies.add(new java.lang.ref.WeakReference<>(c.get(inside))))
                    .filter("noted", added -> added);
            Rule term = choice(seq("(", copy(inside, self), note, ")"), some(LETTER));
            return choice(seq(term, "+", self), term);
        });
        Rule counted = seq(
                sum,
                compute(c -> {
                            System.gc();
                            return copies.stream()
                                    .filter(copy -> copy.get() != null)
                                    .count();
                        })
                        .filter("few copies", alive -> alive < 40));
        assertThat(counted.matches(nested("(", "a".repeat(100_000), ")+b", 300)))
                .isTrue();
    }

    @BothEngines
    void actionsAndConditionsStillRunEachTime(Engine engine) {
        AtomicInteger calls = new AtomicInteger();
        for (Rule counted : List.of(
                action(c -> calls.incrementAndGet()),
                when(c -> calls.incrementAndGet() > 0),
                primitive("counted", c -> calls.incrementAndGet() > 0 ? c.end() : -1))) {
            calls.set(0);
            twoForms(seq("(", counted), p -> p)
                    .parse(Input.of(nested("(", "x", ")", 12)).using(engine));
            assertThat(calls).hasValue((2 << 12) - 2);
        }
    }

    @Test
    void lintNamesTheRuleThatItsActionsKeepFromBeingRemembered() {
        Rule open = literal("(").onMatch(c -> {});
        Function<UnaryOperator<Rule>, Rule> forms =
                wrap -> recursiveRule(self -> wrap.apply(choice(seq(open, self, ")!"), seq(open, self, ")"), "x"))
                        .named("form"));
        Rule plain = recursiveRule(self -> choice(seq("(", self, ")!"), seq("(", self, ")"), "x"));
        assertThat(Lint.check(forms.apply(rule -> rule)))
                .extracting(Lint.Finding::kind, Lint.Finding::rule)
                .containsExactly(org.assertj.core.api.Assertions.tuple(Lint.Kind.EXPONENTIAL_TIME, "form"));
        assertThat(Lint.check(forms.apply(Rule::memoised))).isEmpty();
        assertThat(Lint.check(plain)).isEmpty();
    }

    @BothEngines
    void aRememberedRuleSetsItsVariablesAgainAndIsNotUsedWhereTheyDiffer(Engine engine) {
        Var<String> quote = Var.named("quote");
        Var<String> last = Var.named("last");
        Rule items = any(copy(last, LETTER), quote).named("items");
        Rule rule = choice(
                seq(copy(quote, "'"), "\"", items, "!"),
                seq("'", copy(quote, "\""), items, "?"),
                seq(copy(last, "'"), copy(quote, "\""), items, "."));
        Match match = rule.match(Input.of("'\"" + "a\"".repeat(300) + "z\".").using(engine));
        assertThat(match.orThrow().get(last)).isEqualTo("z");
    }

    @BothEngines
    void aListThatAFunctionAddedToIsNotHandedOutAgain(Engine engine) {
        Parser<List<String>> names = copy(some(LETTER)).someSeparatedBy(",");
        Parser<List<String>> extended = names.map(list -> {
            list.add("more");
            return list;
        });
        assertThat(choice(extended.followedBy("!"), names).parse(Input.of("a,b").using(engine)))
                .containsExactly("a", "b");
    }

    @BothEngines
    void aValueIsMadeAgainAfterAnAction(Engine engine) {
        Set<String> types = new HashSet<>();
        Parser<String> kind =
                copy(some(LETTER)).followedBy(any(" "), any(DIGIT)).map(name -> types.contains(name) ? "type" : "name");
        Parser<String> parser = choice(kind.followedBy(action(c -> types.add("t")), "!"), kind);
        assertThat(parser.parse(Input.of("t").using(engine))).isEqualTo("type");
    }

    @BothEngines
    void anOperatorTableCostsByTheOperatorsInTheInput(Engine engine) {
        Operators<Integer> table = operators(some(DIGIT).asInt());
        Parser<Integer> byHand = some(DIGIT).asInt();
        for (int level = 0; level < 40; level++) {
            String operator = Character.toString(0xC0 + level);
            table = level % 3 == 1
                    ? table.right(operator, level, Integer::sum)
                    : table.left(operator, level, Integer::sum);
            Parser<Integer> tighter = byHand;
            byHand = recursive(self -> choice(seq(self.followedBy(operator), tighter, Integer::sum), tighter));
        }
        for (Parser<Integer> sum : List.of(table.build(), byHand)) {
            String text = "1À1ç1,".repeat(1_000) + "1";
            assertThat(sum.someSeparatedBy(",").parse(within(16_000, text, engine)))
                    .hasSize(1_001)
                    .contains(3);
        }
    }

    @BothEngines
    void aGapIsSkippedOnceHoweverManyAlternativesFollowOrPrecedeIt(Engine engine) {
        Rule[] forms = new Rule[40];
        Arrays.setAll(forms, i -> copy("go").withSpan((text, span) -> text).followedBy(copy("x" + i + ";")));
        Rule statement = choice((Object[]) forms)
                .skipping(WHITESPACE, seq("#", any(charset("\n").complement())));
        for (String gap : List.of(" ".repeat(10_000), "#\n".repeat(5_000))) {
            assertThat(statement.matches(within(25_000, "go" + gap + "x39;", engine)))
                    .isTrue();
        }
    }

    @BothEngines
    void keywordsAreFoundInAnyCase(Engine engine) {
        List<String> words = IntStream.range(0, 3_000)
                .mapToObj(i -> "ks" + Integer.toString(i, 36))
                .toList();
        Rule part = choice(LETTER.union(DIGIT), "\\u");
        Rule keyword = choice(words.stream().map(word -> seq(word, not(part))).toArray())
                .ignoreCase();
        assertThat(Stream.of("ks2a", "KS2A", "\u212a\u017f2a", "ks2a\\", "ks2aaa", "ks2aж", "ks2a\\u", "ks")
                        .map(text -> keyword.matchPrefix(Input.of(text).using(engine))
                                .matched()))
                .containsExactly(true, true, true, true, false, false, false, false);
    }

    @BothEngines
    void aKeywordAtTheEndOfWhatAStreamHasDeliveredIsNotHeldBack(Engine engine) {
        List<String> commands =
                IntStream.range(0, 12).mapToObj(i -> "go" + i + ";").toList();
        for (Rule command : List.of(
                choice(commands.toArray()),
                choice(commands.stream().map(Rules::copy).toArray()).as(0))) {
            java.io.Reader waiting = new StringReader("go7;") {
                @Override
                public int read(char[] buffer, int offset, int length) throws IOException {
                    int count = super.read(buffer, offset, length);
                    assertThat(count).as("read beyond the record").isPositive();
                    return count;
                }
            };
            assertThat(command.matchEach(Input.of(waiting).using(engine))
                            .findFirst()
                            .orElseThrow()
                            .text())
                    .isEqualTo("go7;");
        }
    }

    @Test
    void compiledCodeReadsTheStringItselfAroundBackReferencesAndChosenRules() {
        Var<String> tag = Var.named("tag");
        Rule plain = any(LETTER)
                .onMatch(c -> assertThat(callers()).anyMatch(type -> type.contains("Ljava/lang/String;III")));
        for (Rule corner : List.of(
                seq(copy(tag, "<"), tag), chosen(c -> literal("<<")), copy("<").flatMap(Rules::copy))) {
            assertThat(seq(plain, corner, plain).matches(Input.of("ab<<cd").using(Engine.COMPILER)))
                    .isTrue();
        }
    }

    private static List<String> callers() {
        return StackWalker.getInstance(
                        Set.of(StackWalker.Option.SHOW_HIDDEN_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE))
                .walk(frames -> frames.map(frame -> frame.getClassName() + frame.getDescriptor())
                        .toList());
    }

    @Test
    void aChosenRuleMayStillEdit() {
        Rule rule = any(choice(seq("!", chosen(c -> change("b", "xyz"))), some(LETTER)));
        for (int round = 0; round < 2; round++) {
            assertThat(rule.match(Input.of("a!bc!bd").using(Engine.COMPILER))
                            .orThrow()
                            .edited())
                    .isEqualTo("a!xyzc!xyzd");
        }
    }

    @Test
    void nestingStaysInCompiledCodeWhereTheStackAllows() throws Exception {
        Rule innermost =
                literal("x").onMatch(c -> assertThat(callers()).noneMatch(type -> type.contains("Interpreter")));
        Rule brackets = recursiveRule(self -> choice(seq("(", self, ")"), innermost));
        FutureTask<Boolean> result = new FutureTask<>(
                () -> brackets.matches(Input.of(nested("(", "x", ")", 1_000)).using(Engine.COMPILER)));
        new Thread(null, result, "ordinary stack", 1024 * 1024).start();
        assertThat(result.get()).isTrue();
    }

    @BothEngines
    void aLongRunEndsAtItsFirstNonMember(Engine engine) {
        Map<CharSet, String> sets = Map.of(
                charset("\"\n\\").complement(),
                "aé\"",
                charset(",").complement(),
                "aж,",
                range('0', '9'),
                "09:",
                range('b', 'y'),
                "bya");
        sets.forEach((set, samples) -> {
            Parser<String> run = copy(any(set));
            for (int length : new int[] {0, 1, 127, 511, 512, 513, 519, 520, 1_023, 1_024, 1_025, 9_001}) {
                String members = (samples.substring(0, 1).repeat(6) + samples.charAt(1))
                        .repeat(length)
                        .substring(0, length);
                for (String text : List.of(members, members + samples.charAt(2) + members)) {
                    assertThat(run.matchPrefix(Input.of(text).using(engine)).value())
                            .isEqualTo(members);
                    assertThat(run.matchPrefix(Input.of(text.getBytes(StandardCharsets.UTF_8))
                                            .using(engine))
                                    .value())
                            .isEqualTo(members);
                    assertThat(run.parse(Input.of(text).range(0, length / 2).using(engine)))
                            .hasSize(length / 2);
                }
            }
        });
    }
}
