package dev.thru.dialect.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import dev.thru.Engine;
import dev.thru.Parsed;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static final ObjectReader JACKSON = new ObjectMapper()
            .readerFor(Object.class)
            .with(DeserializationFeature.USE_LONG_FOR_INTS)
            .with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final List<String> PIECES = List.of(
            "[", "]", "{", "}", ",", ":", "\"", "\"a\"", "\"k\":", "\\", "\\u00e9", "\\n", "0", "12", "-", ".5", "e",
            "E+1", " ", "\t", "\u0001", "true", "null", "😀");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "01",
                "1.",
                ".5",
                "+1",
                "1e",
                "-",
                "- 1",
                "[1,]",
                "{\"a\":1,}",
                "{a:1}",
                "'a'",
                "\"\\x\"",
                "\"\\u12g4\"",
                "\"\t\"",
                "True",
                "nul",
                "1 2",
                "\u00a01",
                "\f1",
                "NaN",
                "[1 2]",
                "/**/1"
            })
    void whatTheRfcForbidsIsRefused(String text) {
        assertThat(Json.DOCUMENT.matches(text)).isFalse();
    }

    @Test
    void valuesGetTheTypesThatHoldThem() {
        assertThat(
                        Json.DOCUMENT.parse(
                                " [-9223372036854775808, 9223372036854775808, -0.0, 1E2, 1e400, \" \\ud83d\\ude00\\/ \", null] "))
                .isEqualTo(Arrays.asList(
                        Long.MIN_VALUE,
                        BigInteger.ONE.shiftLeft(63),
                        -0.0,
                        100.0,
                        new BigDecimal("1e400"),
                        " 😀/ ",
                        null));
    }

    @Test
    void anErrorNamesWhatWasExpected() {
        assertThat(Json.DOCUMENT.match("{\"a\": 1,\n b: 2}").errors().get(0).toString())
                .startsWith("2:2: expected string, found \"b\"");
        assertThat(Json.DOCUMENT.match("\"a\\qb\"").errors().get(0).toString())
                .startsWith("1:4: expected escape, found \"qb\"");
    }

    @Property(seed = "1", tries = 5_000)
    void agreesWithJacksonOnRandomTexts(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String inner = random.ints(random.nextInt(5), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
        String text = List.of("[" + inner + "]", "\"" + inner + "\"", "{\"a\":" + inner + "}")
                .get(random.nextInt(3));
        Parsed<Object> ours = Json.DOCUMENT.match(text);
        if (ours.matched()) {
            assertThat(ours.value()).isEqualTo(JACKSON.readValue(text));
        } else {
            assertThatThrownBy(() -> JACKSON.readValue(text)).isInstanceOf(IOException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"canada", "citm_catalog", "twitter"})
    void readsTheBenchmarkFilesAsJacksonDoesAndWritesThemBack(String name) throws IOException {
        Path file = Path.of(System.getProperty("thru.root")).resolveSibling("shared/bench/" + name + ".json");
        assumeTrue(Files.exists(file) || System.getenv("CI") != null, "the shared data is absent");
        String text = Files.readString(file);
        Object expected = JACKSON.readValue(text);

        Parsed<Object> match = Json.DOCUMENT.match(text);

        assertThat(match.engine()).isEqualTo(Engine.COMPILER);
        assertThat(match.value()).isEqualTo(expected);
        assertThat(Json.DOCUMENT.parse(Files.readAllBytes(file))).isEqualTo(expected);
        assertThat(JACKSON.<Object>readValue(JsonWriter.INDENTED.toString(match.value())))
                .isEqualTo(expected);
    }

    @Test
    void theWriterEscapesWhatATerminalOrUtf8WouldTripOver() {
        assertThat(JsonWriter.COMPACT.toString(
                        Arrays.asList("\u001b\u009b\ud800\"é😀", Double.NaN, Map.of(1, List.of()))))
                .isEqualTo("[\"\\u001b\\u009b\\ud800\\\"é😀\",\"NaN\",{\"1\":[]}]");
    }
}
