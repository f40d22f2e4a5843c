package dev.thru;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.LETTER;
import static dev.thru.Rules.any;
import static dev.thru.Rules.opt;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.set;
import static dev.thru.Rules.thru;
import static dev.thru.Rules.word;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.notation.Notation;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Recovery that the author places. */
class RecoveryTest {
    private static List<String> places(Match match) {
        return match.errors().stream().map(error -> error.location().toString()).toList();
    }

    @BothEngines
    void validInputStaysValid(Engine engine) {
        Rule item = seq(LETTER, "=", DIGIT, ";");
        Input input = Input.of("{a=1;};").using(engine);
        assertThat(seq("{", any(item.recover(thru(";"))), "}", ";").matches(input))
                .isTrue();
        assertThat(seq("{", any(item.recovering()), "}", ";").match(input).diagnostics())
                .isEmpty();
    }

    @BothEngines
    void theFirstErrorIsAsWithoutRecovery(Engine engine) {
        Rule lines = any(seq(LETTER, opt("=", DIGIT)).recover(thru("\n")));
        assertThat(lines.match(Input.of("a=x\n").using(engine)).errors())
                .singleElement()
                .asString()
                .startsWith("1:3: expected digit");
        assertThat(lines.match(Input.of("a=x").using(engine)).errors())
                .singleElement()
                .asString()
                .startsWith("1:3: expected digit");
    }

    @BothEngines
    void aMissingItemIsFilledIn(Engine engine) {
        Parsed<List<Integer>> list = DIGIT.asInt()
                .recovering(0)
                .separatedBy(",")
                .between("[", "]")
                .match(Input.of("[1,,x,4]").using(engine));
        assertThat(places(list)).containsExactly("1:4", "1:5");
        assertThat(list.partialValue()).contains(List.of(1, 0, 0, 4));
    }

    @BothEngines
    void statementsRecoverInsideTheirBlocks(Engine engine) {
        Input input = Input.of("""
    a = = 1
    while a do
      b = (2
      c = 3
    end
    d = * 4
    e = 5
    """).using(engine);
        for (Parser<List<Object>> program : List.of(
                SmallLanguage.program(statement -> statement.recovering("?")),
                SmallLanguage.program(statement -> statement.recover(thru("\n"), "?")))) {
            Parsed<List<Object>> match = program.match(input);
            assertThat(places(match)).containsExactly("1:5", "4:3", "6:5");
            assertThat(match.partialValue().orElseThrow()).hasToString("[?, [while, a, [?, [c, 3]]], ?, [e, 5]]");
        }
    }

    @BothEngines
    void eachActionRunsOnce(Engine engine) {
        List<String> seen = new ArrayList<>();
        Rule items = any(seq(DIGIT.onMatch(c -> seen.add(c.text())), ";").recover(thru(";")));
        assertThat(places(items.match(Input.of("1;x;2;y;3;").using(engine)))).containsExactly("1:3", "1:7");
        assertThat(seen).containsExactly("1", "2", "3");
    }

    @BothEngines
    void blocksAndBytesRecover(Engine engine) {
        Parser<List<Long>> pairs =
                word("at").then(set(Long.class)).recovering(0L).any();
        Parsed<List<Long>> block =
                pairs.match(Input.of(Notation.load("at 1 at {x} at 3")).using(engine));
        assertThat(block.partialValue()).contains(List.of(1L, 0L, 3L));
        assertThat(block.errors()).hasSize(1);
        assertThat(places(any(seq(DIGIT, ";").recovering())
                        .match(Input.of("1;x;2;y;".getBytes(UTF_8)).using(engine))))
                .containsExactly("byte 2", "byte 6");
    }

    @Test
    void theWorkGrowsInProportionToTheMistakes() {
        Parser<List<Object>> program = SmallLanguage.program(statement -> statement.recovering("?"));
        assertThat(program.match(Input.of("a = 1\nb = = 2\n".repeat(2_000)).maxSteps(2_000_000))
                        .errors())
                .hasSize(2_000);
    }
}
