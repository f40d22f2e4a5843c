package dev.thru.tools;

import static dev.thru.Rules.BREAK;
import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.END;
import static dev.thru.Rules.LETTER;
import static dev.thru.Rules.SKIP;
import static dev.thru.Rules.WHITESPACE;
import static dev.thru.Rules.action;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.collect;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.keep;
import static dev.thru.Rules.not;
import static dev.thru.Rules.operators;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.range;
import static dev.thru.Rules.recursiveRule;
import static dev.thru.Rules.remove;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.set;
import static dev.thru.Rules.some;
import static dev.thru.Rules.thru;
import static dev.thru.Rules.to;
import static dev.thru.Rules.when;
import static dev.thru.Rules.word;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.Bytes;
import dev.thru.Rule;
import dev.thru.Tokens;
import dev.thru.Var;
import dev.thru.text.Grammar;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class LintTest {
    private static List<Lint.Kind> kinds(Rule rule) {
        return Lint.check(rule).stream().map(Lint.Finding::kind).toList();
    }

    @Test
    void anAlternativeThatAnEarlierOneAlwaysBeatsIsFound() {
        Rule term = recursiveRule(self -> choice(DIGIT, seq("(", self, ")"))).named("term");
        for (Rule rule : List.of(
                choice("<", "<="),
                choice(seq("<", action(c -> {})), ">", seq("<", "=")),
                choice(some(LETTER), "if"),
                choice(opt("a"), "b"),
                choice("a", "b", choice("ax", "by")),
                choice("if", "IFFY").ignoreCase(),
                choice(word("at"), seq(word("at"), Long.class)),
                choice(term, seq(term, "+", term)))) {
            assertThat(kinds(rule)).as(rule.toString()).containsExactly(Lint.Kind.UNREACHABLE_ALTERNATIVE);
        }
    }

    @Test
    void aFindingHasItsRuleAndRemedy() {
        assertThat(Lint.check(choice("<", "<=").named("compare")).get(0))
                .hasToString(
                        "in rule compare: alternative 2 can never match, because alternative 1 matches first\n  remedy: put the longer alternative first, or remove one");
    }

    @Test
    void idleLoopsStrayKeepsAndChoicesOfSearchesAreFound() {
        assertThat(kinds(any(opt("a"), any("b")))).containsExactly(Lint.Kind.EMPTY_LOOP);
        assertThat(kinds(some(to(",")))).containsExactly(Lint.Kind.EMPTY_LOOP);
        assertThat(kinds(seq(collect(keep("a")), keep("b")))).containsExactly(Lint.Kind.KEEP_OUTSIDE_COLLECT);
        assertThat(kinds(choice(thru("a"), thru("b")))).containsExactly(Lint.Kind.CHOICE_OF_SEARCHES);
    }

    @Test
    void whatIsMeantIsLeftAlone() {
        for (Rule rule : List.of(
                choice("<=", "<"),
                choice("if", "IFFY"),
                choice(seq("a", not("b")), "ab"),
                choice(seq(any("a"), "b"), "a"),
                choice(seq("a", when(c -> false)), "ab"),
                choice("a", "ab", Long.class),
                choice(thru("a"), to(END)),
                any(choice("a", BREAK)),
                any(not(END), any("a"), choice("\n", END)),
                any(to(" "), remove(SKIP)),
                recursiveRule(sum -> choice(DIGIT, seq(sum, "+", DIGIT))))) {
            assertThat(Lint.check(rule)).as(rule.toString()).isEmpty();
        }
    }

    @Test
    void aWordOperatorNeedsABoundary() {
        Function<Object, Rule> sum = or -> operators(Tokens.identifier())
                .left(or, 1, String::concat)
                .build()
                .skipping(" ");
        assertThat(kinds(sum.apply("or"))).containsExactly(Lint.Kind.WORD_WITHOUT_BOUNDARY);
        assertThat(kinds(sum.apply(Tokens.keyword("or")))).isEmpty();
        assertThat(kinds(seq("max", "(", LETTER, ")").skipping(" "))).isEmpty();
    }

    @Test
    void aBlankThatSkippingHasTakenIsFound() {
        assertThat(kinds(seq(LETTER, some(WHITESPACE), DIGIT).skipping(WHITESPACE)))
                .containsExactly(Lint.Kind.BLANK_UNDER_SKIPPING);
        assertThat(kinds(Tokens.lines(DIGIT.asInt()).skipping(WHITESPACE))).contains(Lint.Kind.BLANK_UNDER_SKIPPING);
        assertThat(kinds(Tokens.lines(Tokens.indented(DIGIT.asInt())).skipping(" ")))
                .isEmpty();
        assertThat(kinds(seq(seq(LETTER, " ").token(), any(" "), "\n").skipping(" ")))
                .isEmpty();
    }

    @Test
    void charactersBeyondAsciiAreFoundOnBytes() {
        assertThat(kinds(seq(new byte[] {1}, charset("é")))).containsExactly(Lint.Kind.CHARACTERS_ON_BYTES);
        assertThat(Lint.checkOnBytes(some(LETTER))).hasSize(1);
        assertThat(Lint.checkOnBytes(
                        seq(Bytes.utf8(LETTER), range(0x80, 0xFF), charset(",").complement(), Bytes.VARINT)))
                .isEmpty();
    }

    @Test
    void aCaptureThatLosesAValueIsFound() {
        Var<Object> number = Var.named("number");
        assertThat(kinds(set(number, seq(DIGIT.asInt(), ";")))).containsExactly(Lint.Kind.DROPPED_VALUE);
        assertThat(kinds(copy(number, copy(DIGIT).map(Integer::parseInt), ";")))
                .containsExactly(Lint.Kind.DROPPED_VALUE);
        assertThat(kinds(set(number, DIGIT.asInt().followedBy(";")))).isEmpty();
    }

    @Test
    void aRuleThatStartsByCollectingIsNotTakenToMatchNothing() {
        assertThat(Lint.check(Grammar.load("l: [collect [{(} any [keep {x} | l] {)}]]")))
                .isEmpty();
        assertThat(Lint.check(Grammar.load("l: [collect [{(} any [keep {x} | l {!} | l] {)}]]")))
                .extracting(Lint.Finding::kind)
                .containsExactly(Lint.Kind.EXPONENTIAL_TIME);
    }
}
