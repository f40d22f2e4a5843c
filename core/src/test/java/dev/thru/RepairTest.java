package dev.thru;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.END;
import static dev.thru.Rules.LETTER;
import static dev.thru.Rules.WHITESPACE;
import static dev.thru.Rules.any;
import static dev.thru.Rules.choice;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.literal;
import static dev.thru.Rules.some;
import static dev.thru.Rules.word;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.notation.Notation;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepairTest {
    private static Parsed<List<Object>> repaired(String program, Engine engine) {
        return SmallLanguage.PROGRAM.match(Input.of(program).repairing().using(engine));
    }

    private static List<String> fixes(Match match) {
        return match.diagnostics().stream()
                .map(error -> error.location() + " "
                        + error.fix().map(Diagnostic.Fix::description).orElse("none"))
                .toList();
    }

    @BothEngines
    void everyMistakeIsListedOnceWithItsFix(Engine engine) {
        Parsed<List<Object>> match = repaired("""
    if a == b return 1 end
    x = [1,, 2, 3]
    whlie x do y = 2 end
    z = (4 + 5
    """, engine);
        assertThat(fixes(match))
                .containsExactly(
                        "1:11 insert \"then\"",
                        "2:8 delete \",\"",
                        "3:7 replace \"whlie\" at 3:1 with \"while\"",
                        "5:1 insert \")\"");
        assertThat(match.matched()).isFalse();
        assertThat(match.partialValue().orElseThrow())
                .hasToString("[[if, [a, ==, b], [1]], [x, [1, 2, 3]], [while, x, [[y, 2]]], [z, [4, +, 5]]]");
    }

    @BothEngines
    void whatNoSmallEditMendsIsSkipped(Engine engine) {
        Parsed<List<Object>> match = repaired("a = 1\n? ? ? ? ? ?\nb = 2 c = 3", engine);
        assertThat(match.diagnostics())
                .singleElement()
                .matches(error -> error.fix().orElseThrow().skipped());
        assertThat(match.partialValue().orElseThrow()).hasToString("[[a, 1], [b, 2], [c, 3]]");
    }

    @Test
    void allThatIsOpenAtTheEndIsClosed() {
        Parsed<List<Object>> match = repaired("if a then ".repeat(8) + "x = ((", Engine.AUTO);
        assertThat(match.errors()).hasSize(1);
        assertThat(match.partialValue()).isPresent();
        assertThat(match.incomplete()).isTrue();
    }

    @BothEngines
    void spansAreThoseOfTheOriginalText(Engine engine) {
        Parser<List<String>> names = copy(some(LETTER))
                .withSpan((name, span) -> name + "@" + span.start() + "/" + span.line() + ":" + span.column())
                .followedBy(":=", DIGIT, ";")
                .any()
                .skipping(WHITESPACE);
        assertThat(names.match(Input.of("a 1; b := 2;\nc := 3 3; d := 4;")
                                .repairing()
                                .using(engine))
                        .partialValue())
                .contains(List.of("a@0/1:1", "b@5/1:6", "c@13/2:1", "d@23/2:11"));
    }

    @Test
    void actionsRunUpToTheErrorAndThenOnceOnTheRepairedInput() {
        List<String> seen = new ArrayList<>();
        any(DIGIT.onMatch(c -> seen.add(c.text())), ";")
                .skipping(" ")
                .match(Input.of("1; 2;; 3; 4;").repairing());
        assertThat(seen).containsExactly("1", "2", "1", "2", "3", "4");
    }

    @BothEngines
    void bytesBlocksAndLinesAreRepaired(Engine engine) {
        Rule pairs = any("(", DIGIT, ",", DIGIT, ")");
        assertThat(fixes(pairs.match(
                        Input.of("(1,2(3,4)".getBytes(UTF_8)).repairing().using(engine))))
                .containsExactly("byte 4 insert \")\"");
        assertThat(fixes(any(word("at"), Long.class)
                        .match(Input.of(Notation.load("at 1 2 at 3 at 4"))
                                .repairing()
                                .using(engine))))
                .containsExactly("1:6 insert at");
        assertThat(pairs.matchLines(Input.of(new StringReader("(1,2)\n(3,4"))
                                .repairing()
                                .using(engine))
                        .map(RepairTest::fixes))
                .containsExactly(List.of(), List.of("2:5 insert \")\""));
    }

    @Test
    void theWorkIsBoundedInSteps() {
        Parsed<List<Object>> match = SmallLanguage.PROGRAM.match(
                Input.of("a = = 1 ".repeat(3_000)).repairing().maxSteps(300_000));
        assertThat(match.errors()).hasSizeBetween(2, 2_999);
        assertThat(fixes(match)).last().asString().endsWith("none");
    }

    @Test
    void aStringIsMendedWithoutTheGrammarsKeywords() {
        Parser<List<String>> strings =
                choice(Tokens.keyword("func"), Tokens.quoted('"')).any().skipping(WHITESPACE);
        assertThat(strings.match(Input.of("\"C:\\dir\"").repairing()).partialValue())
                .contains(List.of("C:\\dir"));
    }

    @Test
    void whereLineEndsCountACloserGoesAtTheEndOfItsLine() {
        Parser<List<Integer>> list = Tokens.INT.separatedBy(",").between("{", "}");
        Parser<List<List<Integer>>> lists = literal("=")
                .then(list)
                .followedBy(choice(Tokens.LINE_BREAK, END))
                .any()
                .skipping(WHITESPACE);
        assertThat(lists.match(Input.of("= {1, 2\n= {3}").repairing()).partialValue())
                .contains(List.of(List.of(1, 2), List.of(3)));
    }

    @Test
    void aMisspeltKeywordIsPutRightAlthoughAnInsertionWouldDo() {
        assertThat(fixes(repaired("retrun 1", Engine.AUTO)))
                .containsExactly("1:8 replace \"retrun\" at 1:1 with \"return\"");
    }
}
