package dev.thru.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParseCommandTest {
    private static final String RECOLOUR = "any [change {red} {rosé} | skip]";

    @TempDir
    Path folder;

    private static String compact(Call call) {
        assertThat(call.err()).isEmpty();
        return String.join("", call.out().lines().map(String::strip).toList());
    }

    @Test
    void printsTheVariablesThatWereSet() {
        String rule = "copy k to {=} skip set v skip opt [{!} copy never skip] set nothing none rest: to end";
        assertThat(compact(Call.withInput("a=1;", "parse", "-e", rule)))
                .isEqualTo("{\"k\": \"a\",\"v\": \"1\",\"nothing\": null,\"rest\": \";\"}");
        assertThat(Call.withInput("a=1;", "parse", "--to", "block", "-e", rule).out())
                .isEqualTo("[k: \"a\" v: #\"1\" nothing: #[none] rest: \";\"]\n");
    }

    @Test
    void printsTheCollectedBlockForEachKindOfInput() {
        String rule = "collect any keep skip";
        assertThat(compact(Call.withInput("a\r\n", "parse", "-e", rule))).isEqualTo("[\"a\",\"\\n\"]");
        assertThat(compact(Call.withInput("a\r\n", "parse", "--as", "bytes", "-e", rule)))
                .isEqualTo("[97,13,10]");
        assertThat(compact(Call.withInput("a [1.5] 5-May-2007", "parse", "--as", "block", "-e", rule)))
                .isEqualTo("[\"a\",[1.5],\"2007-05-05\"]");
    }

    @Test
    void takesARuleAndItsCaseFromTheOptions() throws IOException {
        String grammar = Files.writeString(folder.resolve("g.r"), "one: [{a}] two: [{b}]")
                .toString();
        assertThat(Call.withInput("B", "parse", grammar).status()).isEqualTo(1);
        assertThat(Call.withInput("B", "parse", grammar, "--rule", "two").status())
                .isZero();
        assertThat(Call.withInput("B", "parse", grammar, "--rule", "two", "--case")
                        .status())
                .isEqualTo(1);
        assertThat(Call.withInput("B", "parse", grammar, "--rule", "tow"))
                .isEqualTo(new Call(2, "", "the rule tow is not defined; did you mean two?\n"));
    }

    @Test
    void aBadGrammarIsReportedAtItsOwnPlace() throws IOException {
        Path grammar = Files.writeString(folder.resolve("g.r"), "digit: charset {1}\r\nmain: [some digti]");
        Call call = Call.withInput("1", "parse", grammar.toString());
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).startsWith(grammar + ":2:13: digti is not defined; did you mean digit?");
        assertThat(Call.of("parse", "-e", "[".repeat(1_000_000)).status()).isEqualTo(2);
    }

    @Test
    void printsEveryErrorThatWasRecoveredFrom() {
        Call call = Call.withInput("a\nx\na\ny\n", "parse", "-e", "any recover [{a} lf] [thru lf]");
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err()).contains("<stdin>:2:1: expected \"a\"", "<stdin>:4:1: expected \"a\"");
    }

    @Test
    void editPrintsTheInputAsChanged() {
        assertThat(Call.withInput("a red", "parse", "--edit", "-e", RECOLOUR).out())
                .isEqualTo("a rosé");
        assertThat(Call.withInput("1 a", "parse", "--edit", "--as", "block", "-e", "remove skip skip")
                        .out())
                .isEqualTo("a\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void inPlaceKeepsTheEncodingAndLineEnds(String encoding) throws IOException {
        Charset charset = Charset.forName(encoding);
        Path file = Files.write(folder.resolve("in.txt"), "é red\r\nb\r\n".getBytes(charset));
        assertThat(Call.of("parse", "--in-place", "-e", RECOLOUR, file.toString())
                        .status())
                .isZero();
        assertThat(file).hasBinaryContent("é rosé\r\nb\r\n".getBytes(charset));
    }

    @Test
    void inPlaceLeavesAFileThatDoesNotMatchAndGoesOn() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.txt"), "a?");
        Path good = Files.writeString(folder.resolve("good.txt"), "a!");
        Call call = Call.of("parse", "--in-place", "-e", "remove {a} {!}", bad.toString(), good.toString());
        assertThat(call.status()).isEqualTo(1);
        assertThat(bad).hasContent("a?");
        assertThat(good).hasContent("!");
    }

    @Test
    void inPlaceRefusesToDropComments() throws IOException {
        Path file = Files.writeString(folder.resolve("data.r"), "a b ; why");
        Call call = Call.of("parse", "--in-place", "--as", "block", "-e", "remove skip skip", file.toString());
        assertThat(call.err()).contains("comments or preface would be lost");
        assertThat(file).hasContent("a b ; why");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "block"})
    void aResultThatRepeatsItsPartsIsNotPrintedWithoutBound(String format) {
        Call call = Call.of("parse", "--to", format, "-e", "(b: [x])" + " (b: reduce [b b])".repeat(60));
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains("--max-output");
    }

    @Test
    void printShowsControlCharacters() {
        assertThat(Call.withInput("\u001B", "parse", "-e", "set c skip (print c)")
                        .out())
                .startsWith("␛\n");
    }

    @Test
    void repairReportsEveryMistakeAndPrintsTheResult() {
        String rule = "skipping space collect any [{(} keep [{a} | {b}] {)}]";
        Call call = Call.withInput("(a) (b (a) (b) (a)) (b)", "parse", "--repair", "--to", "block", "-e", rule);
        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err().lines().filter(line -> line.contains("fix: "))).hasSize(2);
        assertThat(call.out()).isEqualTo("[#\"a\" #\"b\" #\"a\" #\"b\" #\"a\" #\"b\"]\n");
        assertThat(Call.withInput("(a (b)", "parse", "--repair", "--edit", "-e", rule)
                        .out())
                .isEqualTo("(a )(b)");
        assertThat(Call.withInput("(a)\n(b\n", "parse", "--repair", "--lines", "-e", rule)
                        .out())
                .isEqualTo("[\"a\"]\n[\"b\"]\n");
        assertThat(Call.withInput("(a)", "parse", "--repair", "-e", rule).status())
                .isZero();
        assertThat(Call.of("parse", "--repair", "--in-place", "-e", rule, "file")
                        .status())
                .isEqualTo(2);
    }

    @Test
    void aWarningIsShownAndIsNoFailure() {
        Call call = Call.withInput("a", "parse", "-e", "warning skip {old}");
        assertThat(call.status()).isZero();
        assertThat(call.err()).startsWith("<stdin>:1:1: warning: old");
    }
}
