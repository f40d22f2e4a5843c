package dev.thru;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.END;
import static dev.thru.Rules.LETTER;
import static dev.thru.Rules.SKIP;
import static dev.thru.Rules.any;
import static dev.thru.Rules.charset;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.cut;
import static dev.thru.Rules.into;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.range;
import static dev.thru.Rules.recursiveRule;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.set;
import static dev.thru.Rules.some;
import static dev.thru.Rules.thru;
import static dev.thru.Rules.to;
import static dev.thru.Rules.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thru.text.Grammar;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What errors say on a plainly written grammar, and in the author's own words. */
class MessagesTest {
    private static String first(Rule rule, String text) {
        return rule.match(text).diagnostics().get(0).toString();
    }

    private static String line(Rule rule, String text) {
        return first(rule, text).lines().findFirst().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
   if a == b return 1 end  ~ 1:11: expected "then" or an operator, found "return"
   t = [1 23]              ~ 1:8: expected "]", "," or an operator, found "23"
   x = 1 /* 2              ~ 1:11: expected "*/" to close the comment, found end of input
   x = 'abc                ~ 1:9: expected "'" to close the string, found end of input
   x = 1 +                 ~ 1:8: expected expression, found end of input
   if a thne x = 1 end     ~ 1:6: expected "then" or an operator, found "thne"; did you mean "then"?
   whlie a do end          ~ 1:7: expected "=", found "a"; did you mean "while" for "whlie"?
   function f x = 1 end    ~ 1:12: expected parameters ("("), found "x"
   """)
    void aMessageLeadsWithWhatIsNeeded(String program, String message) {
        assertThat(line(SmallLanguage.PROGRAM, program)).isEqualTo(message);
    }

    @Test
    void whatWasLeftOpenOnAnEarlierLineIsShown() {
        assertThat(first(SmallLanguage.PROGRAM, "x = 1\nwhile x do\n  if y then z = 2 end\n"))
                .isEqualTo("""
    4:1: expected "end" or statement, found end of input
      4 |\s
        | ^
    2:1: note: the unfinished statement begins here
      2 | while x do
        | ^^^^^""");
    }

    @Test
    void aCharsetWithoutANameIsSaidInWords() {
        assertThat(line(range('a', 'z').union(range('0', '9')).union(charset("_")), "?"))
                .isEqualTo("1:1: expected a lower-case letter, a digit or \"_\", found \"?\"");
        assertThat(line(charset("\"\\").complement(), "\"")).startsWith("1:1: expected any character but ");
        assertThat(line(range(0, 8).union(range(0xE000, 0xF8FF)), "x")).doesNotContain("\\u");
    }

    @Test
    void quietHidesExpectationsAndDoesNotMoveTheError() {
        assertThat(line(seq("f", opt(seq("(", DIGIT, ")").quiet()), ";"), "f(1x);"))
                .isEqualTo("1:4: unexpected \"x\"");
    }

    @Test
    void aFailedConditionIsReportedAsItself() {
        assertThat(line(seq(some(DIGIT), when(c -> false), ";"), "12;"))
                .isEqualTo("1:3: the condition failed before \";\"");
    }

    @Test
    void aFilterSurvivesANameAndCoversItsText() {
        assertThat(first(some(DIGIT).asInt().filter("a byte", n -> n < 256).named("number"), "300"))
                .isEqualTo("""
    1:1: expected a byte, found "300"
      1 | 300
        | ^^^""");
    }

    @BothEngines
    void aRefusedValueWinsOverWhatWasTriedJustAfterIt(Engine engine) {
        Parser<String> text = copy(some(charset("0123456789-")), opt(" ", DIGIT, ":", DIGIT));
        for (String input : List.of("1988-02-30", "1988-02-30 # leap?")) {
            Input date = Input.of(input).using(engine);
            Parser<String> day = copy(some(charset("0123456789-")));
            assertThat(choice(copy(day, " ", DIGIT), day.filter("a date", unused -> false))
                            .match(date)
                            .errors()
                            .get(0)
                            .expected())
                    .containsExactly("a date");
            assertThat(text.convert("a date", LocalDate::parse)
                            .named("date")
                            .match(date)
                            .diagnostics())
                    .singleElement()
                    .returns("\"1988-02-30\" is not a date", Diagnostic::message)
                    .returns(10L, Diagnostic::endOffset);
            assertThat(text.filter("a leap day", unused -> false)
                            .match(date)
                            .errors()
                            .get(0)
                            .reason())
                    .isEqualTo("expected a leap day, found \"1988-02-30\"");
        }
    }

    @Test
    void aRefusalAfterACutWinsOverWhatLookedFurther() {
        Rule rule = choice(seq(thru("!"), "?"), seq("a", cut(LETTER.check(check -> check.fail("not here")))));
        assertThat(line(rule, "abcdef!")).isEqualTo("1:2: not here");
    }

    @Test
    void anExceptionWithAPlaceInTheInputKeepsIt() {
        Parser<Object> key = copy(LETTER).withSpan((name, span) -> span).some().map(keys -> {
            throw new ParseException(List.of(new ParseError(keys.get(1).location(), List.of("a new key"), "b")));
        });
        assertThatThrownBy(() -> key.parse("ab")).hasMessageStartingWith("1:2: ");
    }

    @BothEngines
    void aCheckCanPointAtASecondPlace(Engine engine) {
        Var<Map<String, Span>> seen = Var.named("seen", HashMap::new);
        Parser<String> key = copy(some(LETTER)).check((name, check) -> {
            Span first = check.get(seen).putIfAbsent(name, check.span());
            if (first != null) {
                check.error("key \"" + name + "\" is already defined").note("the first is here", first);
            }
        });
        Parser<List<String>> keys = key.separatedBy(",");
        Input input = Input.of("a,bb,c,bb,d").using(engine);
        assertThat(keys.match(input).partialValue()).contains(List.of("a", "bb", "c", "bb", "d"));
        assertThat(keys.matches(input)).isFalse();
        assertThatThrownBy(() -> keys.parse(input))
                .isInstanceOf(ParseException.class)
                .hasMessage("""
    1:8: key "bb" is already defined
      1 | a,bb,c,bb,d
        |        ^^
    1:3: note: the first is here
      1 | a,bb,c,bb,d
        |   ^^""");
    }

    @BothEngines
    void aWarningLeavesTheInputValidAndIsDroppedWithItsPath(Engine engine) {
        Rule old = literal("<>").check(check -> check.warning("write !="));
        Rule rule = choice(seq(old, "1"), seq("<>", "2"));
        Match warned = rule.match(Input.of("<>1").using(engine));
        assertThat(warned.matched()).isTrue();
        assertThat(warned.errors()).isEmpty();
        assertThat(warned.diagnostics()).singleElement().asString().startsWith("1:1: warning: write !=");
        assertThat(rule.match(Input.of("<>2").using(engine)).diagnostics()).isEmpty();
    }

    @Test
    void checksWorkOnBytesAndBlocks() {
        assertThat(set(Long.class)
                        .filter(n -> n > 0, n -> n + " is not positive")
                        .any()
                        .match(Input.of(List.of(1L, -2L)))
                        .diagnostics())
                .singleElement()
                .hasToString("item 2: -2 is not positive");
        assertThat(seq("a", SKIP.check(check -> check.fail("bad version")))
                        .match(Input.of(new byte[] {'a', 9}))
                        .diagnostics())
                .singleElement()
                .hasToString("byte 1: bad version");
    }

    @Test
    void anAuthorsMessageCannotDriveTheTerminal() {
        assertThat(line(copy(any(SKIP)).filter(text -> false, text -> "no " + text), "\u001b[2J"))
                .isEqualTo("1:1: no ␛[2J");
    }

    @Test
    void aJoinedEmojiStaysWhole() {
        String family = "👩\u200D👧";
        assertThat(first(literal("a"), family))
                .contains("found \"" + family + "\"")
                .contains("1 | " + family);
    }

    @Test
    void aLimitNamesTheRuleThatTookTheWork() {
        assertThatThrownBy(() -> any("ab", opt("c"))
                        .named("pairs")
                        .matches(Input.of("ab".repeat(500)).maxSteps(50)))
                .hasMessageContaining("in rule pairs");
    }

    @BothEngines
    void unfinishedInputIsToldFromWrongInput(Engine engine) {
        Rule list = recursiveRule(self -> seq("(", any(choice(some(DIGIT), "true", self)), ")"))
                .skipping(" ");
        Predicate<String> incomplete =
                text -> list.match(Input.of(text).using(engine)).incomplete();
        assertThat(List.of("", "(", "(1 tr", "(1 (2) ")).allMatch(incomplete);
        assertThat(List.of("(1 tx", "(1)", "(1))", "x")).noneMatch(incomplete);
        assertThat(SmallLanguage.PROGRAM.match("x = 1 /* a").incomplete()).isTrue();
        assertThat(seq(Long.class, Long.class).match(Input.of(List.of(1L))).incomplete())
                .isTrue();
        assertThat(into(Long.class, Long.class)
                        .match(Input.of(List.of(List.of(1L))))
                        .incomplete())
                .isFalse();
    }

    @Test
    void completionsAreTheLiteralsWithTheirSpansAndTheOtherNames() {
        assertThat(SmallLanguage.PROGRAM.completionsAt("if a th", 7).literals())
                .containsExactly(new Completions.Literal("then", 5, 7));
        assertThat(SmallLanguage.PROGRAM.completionsAt("if a thxx end", 7).literals())
                .containsExactly(new Completions.Literal("then", 5, 9));
        assertThat(SmallLanguage.PROGRAM.completionsAt("x = 1 wh", 8).literals())
                .contains(new Completions.Literal("while", 6, 8));
        Completions start = SmallLanguage.PROGRAM.completionsAt("while a do  end", 11);
        assertThat(start.literals())
                .extracting(Completions.Literal::text)
                .containsExactlyInAnyOrder("if", "while", "function", "return", "end");
        assertThat(start.names()).containsExactly("statement");
        assertThat(SmallLanguage.PROGRAM.completionsAt("= = ", 4)).isEqualTo(new Completions(List.of(), List.of()));
    }

    @Test
    void aLongListOfWordsGivesAShortMessage() {
        List<String> words =
                IntStream.range(10_000, 30_000).mapToObj(n -> "w" + n).toList();
        Rule rule = any(choice(words.toArray()), " ");
        Match match = rule.match(Input.of(String.join(" ", words.subList(19_800, 20_000)) + " ?"));
        assertThat(match.errors().get(0).toString())
                .startsWith("1:1401: expected \"w10000\", ")
                .hasSizeLessThan(400);
    }

    @Test
    void aNameFromASpecificationIsSpelledOutInANote() {
        Rule argument =
                choice("?", "int", "long", some(LETTER).named("Identifier")).named("TypeArgument");
        assertThat(first(seq("<", argument, ">").skipping(" "), "< >"))
                .endsWith("note: also possible here: Identifier \"?\" \"int\" \"long\"");
    }

    @Test
    void aLineEndOfAnotherKindIsSpelledOut() {
        assertThat(line(seq("a", "\r\n"), "a\n")).isEqualTo("1:2: expected \"\\r\\n\", found \"\\n\"");
        assertThat(line(seq("a", choice(";", "\n")), "a\r\n"))
                .startsWith("1:2: expected \";\" or \"\\n\", found \"\\r");
    }

    @Test
    void bytesThatStartRightAreShownAsFarAsTheLiteralGoes() {
        Rule magic = seq(new byte[] {1, 2}, to(END));
        assertThat(magic.match(new byte[] {1, 3, 4}).errors().get(0).reason())
                .isEqualTo("expected #{0102}, found #{0103}");
        assertThat(magic.match(new byte[] {7, 3, 4}).errors().get(0).reason())
                .isEqualTo("expected #{0102}, found #{07}");
    }

    @Test
    void aNameThatIsFarFromAllOthersGetsNoSuggestion() {
        assertThatThrownBy(() -> Grammar.load("a: [item]")).hasMessageStartingWith("1:5: item is not defined\n");
    }

    @Test
    void aRuleGivenAsAGrammarIsToldToGoInBrackets() {
        assertThatThrownBy(() -> Grammar.load("copy v to end")).hasMessageContaining("or one rule in brackets");
    }
}
