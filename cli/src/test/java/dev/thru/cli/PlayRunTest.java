package dev.thru.cli;

import static dev.thru.cli.Playground.at;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.dialect.json.Json;
import dev.thru.internal.tree.ReservedWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the playground makes of a grammar and its input. */
@Timeout(120)
class PlayRunTest {
    private static Playground play;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() throws IOException {
        play = new Playground("--max-seconds", "100");
    }

    @AfterAll
    static void stop() throws InterruptedException {
        play.close();
    }

    private static String within(String text, Object range) {
        return text.substring(((Long) at(range, 0)).intValue(), ((Long) at(range, 1)).intValue());
    }

    private Call test(String grammar, Map<?, ?> outcome) throws IOException {
        Path file = Files.writeString(folder.resolve("grammar"), grammar);
        return Call.withInput((String) outcome.get("cases"), "test", "--grammar", file.toString());
    }

    @Test
    void everyExampleWorksInEveryViewAndItsCasesPass() throws Exception {
        List<?> examples =
                (List<?>) Json.DOCUMENT.parse(play.get("/examples/index.json").body());
        assertThat(examples).hasSizeGreaterThan(3);
        for (Object example : examples) {
            String grammar =
                    play.get("/examples/" + at(example, "key") + ".grammar").body();
            String input = play.get("/examples/" + at(example, "key") + ".txt").body();
            boolean isWrong = at(example, "key").equals("mistakes");
            Map<?, ?> outcome = Map.of();
            for (String view : List.of("tree", "trace", "diagram", "profile")) {
                outcome = play.run(grammar, input, "mode", at(example, "mode"), "view", view);
                assertThat(outcome.get(view)).as(grammar).asString().containsAnyOf("rows=[[", "steps=[[", "<svg");
            }
            assertThat(at(outcome, "status", "state")).as(grammar).isEqualTo(isWrong ? "failed" : "matched");
            assertThat((List<?>) outcome.get("findings")).as(grammar).hasSize(isWrong ? 1 : 0);
            assertThat(test(grammar, outcome).out()).as(grammar).matches("[1-9] passed, 0 failed\n");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            [copy x to {=} to end]                    ~ a}"^=😀 ~ text  ~ ``  ~ false ~ words [x:
            [{A} copy x skip]                         ~ ab      ~ text  ~ ``  ~ true  ~ fails-at 1x1
            a: [{A} copy x skip]                      ~ ab      ~ text  ~ ``  ~ true  ~ fails-at 1x1
            a: [{x}] b: [m: set c skip (d: none)]     ~ y       ~ text  ~ b   ~ false ~ rule [b]
            a: [c/d] c: context [d: [copy e skip]]    ~ y       ~ text  ~ c/d ~ false ~ words [e:
            a: [collect [keep (none) keep (1.5) skip]] ~ y      ~ text  ~ ``  ~ false ~ result [
            a: [change {a} {bb} skip]                 ~ ac      ~ lines ~ ``  ~ false ~ after "bbc"
            a: [#{01} #{02}]                          ~ 01 03   ~ bytes ~ ``  ~ false ~ fails-at 1x2
            a: [set w word! integer!]                 ~ none 1  ~ block ~ ``  ~ false ~ result true
            a: [word! integer!]                       ~ x y     ~ block ~ ``  ~ false ~ result false
            a: [skip (1 / 0)]                         ~ x       ~ text  ~ ``  ~ false ~ result invalid
            a: [error skip {no}]                      ~ x       ~ text  ~ ``  ~ false ~ result false
            """)
    void aCopiedCasePasses(String grammar, String input, String mode, String rule, boolean matchCase, String clause)
            throws Exception {
        Map<?, ?> outcome = play.run(grammar, input, "mode", mode, "rule", rule, "matchCase", matchCase);
        assertThat(outcome.get("cases")).asString().contains(clause);
        assertThat(test(grammar, outcome))
                .as("%s", outcome.get("cases"))
                .isEqualTo(new Call(0, "1 passed, 0 failed\n", ""));
    }

    @Test
    void theResultIsWhatThruParsePrints() throws Exception {
        String grammar = Files.readString(Path.of(System.getProperty("thru.root"), "docs/examples/cookbook/json.r"));
        String input = "{\"a\": [1, 2.5, null]}";
        Call parsed = Call.withInput(
                input, "parse", Files.writeString(folder.resolve("g"), grammar).toString());
        assertThat(at(play.run(grammar, input), "result", "json"))
                .isEqualTo(parsed.out())
                .asString()
                .contains("2.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            a: [some [{😀} {;}]]               ~ 😀;😀😀;        ~ text  ~ 😀
            a: [{x} {=} digit]                 ~ x=1/x2          ~ lines ~ 2
            a: [some [#{CAFE} #{00}]]          ~ CA FE 00 CA FE 7F ~ bytes ~ 7F
            a: [some ['go 'left]]              ~ go left go right ~ block ~ right
            a: [some ['go 'left]]              ~ go left go go left ~ block ~ go
            """)
    void aMistakeIsUnderlinedAndItsFixMendsIt(String grammar, String written, String mode, String underlined)
            throws Exception {
        String input = written.replace('/', '\n');
        Object problem = at(play.run(grammar, input, "mode", mode), "problems", 0);
        assertThat(within(input, at(problem, "range"))).isEqualTo(underlined);
        String mended = new StringBuilder(input)
                .replace(
                        ((Long) at(problem, "fix", "range", 0)).intValue(),
                        ((Long) at(problem, "fix", "range", 1)).intValue(),
                        (String) at(problem, "fix", "text"))
                .toString();
        assertThat(at(play.run(grammar, mended, "mode", mode), "status", "state"))
                .as(mended)
                .isEqualTo("matched");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            a: [skip b] b: [2 skip]            ~ 😀x😀          ~ text  ~ x😀
            a: [skip b] b: [2 skip]            ~ 01 02  03      ~ bytes ~ 02  03
            a: [skip b] b: [2 skip]            ~ x [y] a/b      ~ block ~ [y] a/b
            a: [into [skip b]] b: [2 skip]     ~ [x (y) z]      ~ block ~ (y) z
            a: [into [skip b]] b: [2 skip]     ~ {xyz}          ~ block ~ {xyz}
            """)
    void aNodeHasItsTextInTheEditor(String grammar, String input, String mode, String text) throws Exception {
        Object outcome = play.run(grammar, input, "mode", mode, "view", "tree");
        assertThat(within(input, at(outcome, "tree", "rows", 1, 2))).isEqualTo(text);
        assertThat(within(grammar, at(outcome, "rules", 1, 1))).isEqualTo("b: [2 skip]");
    }

    @Test
    void aParenThatFailsIsShownInBothEditors() throws Exception {
        String grammar = "a: [skip (1 / 0) skip]";
        Object problems = play.run(grammar, "xy").get("problems");
        assertThat(within(grammar, at(problems, 0, "range"))).isEqualTo("/");
        assertThat(within("xy", at(problems, 1, "range"))).isEqualTo("y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            a: [while insert {x}]                          ~ --max-output
            a: [(forever [])]                              ~ --max-steps
            a: [f] f: [(g: does [g] g)]                    ~ --max-depth
            a: [] b: forever []                            ~ steps
            """)
    void aRunawayGrammarGivesAMessage(String grammar, String limit) throws Exception {
        Map<?, ?> outcome = play.run(grammar, "");
        assertThat(at(outcome, "status", "state")).isEqualTo("broken");
        assertThat(at(outcome, "problems", 0, "message")).asString().contains(limit);
    }

    @Test
    void whatIsTooLongToShowIsCutOffAndSaysSo() throws Exception {
        String grammar = "a: [collect any b] b: [keep skip (print {a line})]";
        String input = "x".repeat(60_000);
        Map<?, ?> outcome = play.run(grammar, input, "view", "trace");
        assertThat(at(outcome, "trace", "note"))
                .isEqualTo("Only the first 50,000 steps are shown; shorten the input to see the rest.");
        assertThat(at(outcome, "trace", "complete")).isEqualTo(false);
        assertThat(at(outcome, "result", "json")).asString().endsWith("thru parse prints it.");
        assertThat(outcome.get("printed")).asString().endsWith("and perhaps more\n");
        assertThat(at(play.run(grammar, input, "view", "tree"), "tree", "note"))
                .isEqualTo("Only the first 50,000 nodes are shown.");
    }

    @Test
    void theEditorKnowsEveryKeyword() throws Exception {
        String script = play.get("/syntax.js").body();
        assertThat(script.substring(script.indexOf('`') + 1, script.indexOf("|`"))
                        .strip()
                        .split("\\s+"))
                .containsExactlyInAnyOrder(Stream.of(ReservedWords.CORE, ReservedWords.EXTRA, ReservedWords.READY_MADE)
                        .flatMap(List::stream)
                        .toArray(String[]::new));
    }
}
