package dev.thru.jmh.json;

import com.alibaba.fastjson2.JSON;
import dev.thru.dialect.json.Json;
import dev.thru.jmh.Workload;
import java.io.IOException;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.parboiled.Parboiled;
import org.parboiled.parserunners.BasicParseRunner;

@Workload("json-recognise")
public class JsonRecognise extends JsonState {
    private final org.parboiled.Rule parboiled =
            Parboiled.createParser(ParboiledJson.class).document();
    private final org.petitparser.parser.Parser petit = PetitJson.document();
    private final JacksonSkip jackson = new JacksonSkip();

    @Setup
    public void check() throws IOException {
        load(Map.of(
                "thru",
                this::thru,
                "parboiled",
                this::parboiled,
                "petitparser",
                this::petitparser,
                "jackson",
                this::jackson,
                "fastjson2",
                this::fastjson2));
    }

    @Benchmark
    public boolean thru() {
        return Json.DOCUMENT.matches(text);
    }

    @Benchmark
    public boolean parboiled() {
        return new BasicParseRunner<>(parboiled).run(text).matched;
    }

    @Benchmark
    public boolean petitparser() {
        return petit.accept(text);
    }

    @Benchmark
    public boolean jackson() throws IOException {
        return jackson.accepts(text);
    }

    /** Checks less than the others: it takes {@code 01} and {@code 1.} for numbers. */
    @Benchmark
    public boolean fastjson2() {
        return JSON.isValid(text);
    }
}
