package dev.thru.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.regexp_extract;

import examples.AccessLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A whole job on two cores: reads a log from a file, takes nine fields from each line, and writes them to nowhere. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 4)
@Measurement(iterations = 6, time = 2)
@Fork(
        value = 3,
        jvmArgsAppend = {"-Xmx2g", "@src/test/resources/jvm.options"})
public class AccessLogBenchmark {
    private static final int LINES = 500_000;

    /** Possessive, which is the fastest form that java.util.regex has. Each part ends with one group. */
    private static final List<String> PARTS = List.of(
            "^([^ ]++)",
            " ([^ ]++)",
            " ([^ ]++)",
            " \\[([^]]*+)",
            "] \"([^\"]*+)",
            "\" (\\d{3})",
            " (?:-|(\\d++))",
            " \"([^\"]*+)",
            "\" \"([^\"]*+)");

    private SparkSession spark;
    private Path log;
    private Dataset<Row> lines;
    private Dataset<Row> parsed;
    private Dataset<Row> byWholePattern;
    private Dataset<Row> byShortestPatterns;

    @Setup
    public void start() throws IOException {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .getOrCreate();
        log = Files.write(Files.createTempFile("access", ".log"), AccessLog.lines(LINES));
        lines = spark.read().text(log.toString());
        ColumnParser hit = ColumnParser.of(Files.readString(Path.of("examples/access.grammar")));
        parsed = lines.select(hit.apply(col("value")).as("hit")).select("hit.*");
        byWholePattern = extracted(field -> String.join("", PARTS) + "\"$");
        byShortestPatterns = extracted(field -> String.join("", PARTS.subList(0, field + 1)));

        List<Row> expected = parsed.drop("_error").na().fill("").takeAsList(5_000);
        for (Dataset<Row> peer : List.of(byWholePattern, byShortestPatterns)) {
            if (!peer.takeAsList(5_000).equals(expected)) {
                throw new IllegalStateException("the contenders give different fields");
            }
        }
    }

    private Dataset<Row> extracted(IntFunction<String> pattern) {
        return lines.select(IntStream.range(0, PARTS.size())
                .mapToObj(field -> regexp_extract(col("value"), pattern.apply(field), field + 1)
                        .as(AccessLog.FIELDS.get(field)))
                .toArray(Column[]::new));
    }

    @TearDown
    public void stop() throws IOException {
        spark.stop();
        Files.delete(log);
    }

    private static void run(Dataset<Row> job) {
        job.write().format("noop").mode("overwrite").save();
    }

    @Benchmark
    public void thru() {
        run(parsed);
    }

    /** As it is usually written: one pattern for the line, and a call for each of its groups. */
    @Benchmark
    public void regexpExtract() {
        run(byWholePattern);
    }

    /** Each pattern stops after its field, and so does not check the line. */
    @Benchmark
    public void regexpExtractShortest() {
        run(byShortestPatterns);
    }

    @Benchmark
    public void onlyReading() {
        run(lines);
    }
}
