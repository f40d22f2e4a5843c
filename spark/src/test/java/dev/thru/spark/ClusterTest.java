package dev.thru.spark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.dialect.json.Json;
import examples.AccessLog;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Submits the jars to Spark, with executors in JVMs of their own that have Thru only from {@code --jars}. */
@Tag("cluster")
class ClusterTest {
    private static final Path ROOT = Path.of(System.getProperty("thru.root"));
    private static final Path SPARK_HOME = Path.of(System.getenv("SPARK_HOME"));

    /** Spark's scripts are not in Maven. Like them, this asks Spark's launcher for the command, and runs that. */
    private static final String COMMANDS = """
            spark-submit() {
              mapfile -d '' command < <("$JAVA_HOME/bin/java" -cp "$SPARK_HOME/jars/*" org.apache.spark.launcher.Main \\
                org.apache.spark.deploy.SparkSubmit "$@" | tail -n +2)
              "${command[@]}"
            }
            thru() { "$JAVA_HOME/bin/java" -jar cli/target/thru.jar "$@"; }
            """;

    @TempDir
    Path folder;

    private record Output(int status, String out, String err) {}

    @BeforeAll
    static void layOutSpark() throws IOException {
        Files.writeString(SPARK_HOME.resolve("RELEASE"), "");
        Files.writeString(Files.createDirectories(SPARK_HOME.resolve("conf")).resolve("spark-defaults.conf"), """
                spark.ui.enabled false
                spark.driver.defaultJavaOptions -XX:TieredStopAtLevel=1
                spark.executor.defaultJavaOptions -XX:TieredStopAtLevel=1
                """);
    }

    private Output run(String script) throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder shell = new ProcessBuilder("bash", "-c", COMMANDS + script)
                .directory(ROOT.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        shell.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "FOLDER",
                        folder.toString()));
        Process process = shell.start();
        boolean ended = process.waitFor(5, TimeUnit.MINUTES);
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        assertThat(ended).as(Files.readString(err)).isTrue();
        return new Output(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    private static String fenced(String page, String opening) {
        int start = page.indexOf('\n', page.indexOf(opening)) + 1;
        return page.substring(start, page.indexOf("```", start));
    }

    @Test
    void theManualsLinePrintsWhatTheManualShows() throws Exception {
        String page = Files.readString(ROOT.resolve("docs/spark.md"));
        Output output = run(fenced(page, "```sh\nspark-submit"));
        assertThat(output.status()).as(output.err()).isZero();
        assertThat(output.out().strip()).isEqualTo(fenced(page, "```text").strip());
    }

    @Test
    void theResultsAreThoseOfTheCommandAndEachExecutorCompilesARuleOnce() throws Exception {
        List<String> lines = new ArrayList<>(AccessLog.lines(60_000));
        for (int i = 0; i < lines.size(); i += 500) {
            String line = lines.get(i).replace("articles", "artículos/😀");
            lines.set(
                    i,
                    i % 1_500 == 0
                            ? line
                            : i % 1_000 == 0 ? line.replace("\" 200", "\" 2x0") : line.substring(0, 20 + i % 70));
        }
        Files.writeString(folder.resolve("log"), "\uFEFF" + String.join("\r\n", lines));

        Output job = run("""
                spark-submit --master 'local-cluster[2,1,1024]' --jars spark/target/thru-spark.jar \\
                  --conf spark.sql.extensions=dev.thru.spark.ThruExtensions \\
                  --conf spark.sql.files.maxPartitionBytes=200k --conf spark.scheduler.minRegisteredResourcesRatio=1 --conf spark.cores.max=2 \\
                  --conf "spark.executor.extraJavaOptions=-Xlog:class+load:file=$FOLDER/classes-%p" \\
                  --class examples.EveryWayJob spark/target/thru-spark-*-examples.jar spark/examples/access.grammar "$FOLDER/log" "$FOLDER"
                """);
        assertThat(job.status()).as(job.err()).isZero();
        Output command = run("thru parse --lines spark/examples/access.grammar - <\"$FOLDER/log\"");

        List<Map<?, ?>> rows = rowsOf("java");
        assertThat(rows).hasSameSizeAs(lines).isEqualTo(rowsOf("sql"));
        assertThat(rows.stream().filter(row -> !row.containsKey("_error")).toList())
                .isEqualTo(command.out().lines().map(Json.DOCUMENT::parse).toList());
        List<String> errors = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).get("_error") instanceof Map<?, ?> error) {
                assertThat(error.get("input")).isEqualTo(lines.get(i));
                errors.add("<stdin>:" + (i + 1) + ":" + error.get("column") + ": " + error.get("message"));
            }
        }
        assertThat(errors)
                .hasSizeGreaterThan(50)
                .isEqualTo(command.err()
                        .lines()
                        .filter(line -> line.startsWith("<stdin>") && !line.contains(": note: "))
                        .toList());
        assertThat(rowsOf("rule"))
                .isEqualTo(lines.stream()
                        .map(line -> Map.of("host", line.substring(0, line.indexOf(' '))))
                        .toList());
        assertThat(folder.resolve("failure")).content().startsWith("dev.thru.spark.MalformedRowException: 1:");

        try (Stream<Path> files = Files.list(folder)) {
            List<Path> logs = files.filter(file -> file.getFileName().toString().startsWith("classes-"))
                    .toList();
            assertThat(logs).hasSize(2);
            for (Path log : logs) {
                assertThat(Files.readAllLines(log).stream()
                                .filter(line -> line.contains("] dev.thru.internal.compile.")
                                        && line.contains("/0x")
                                        && !line.contains("$$Lambda")))
                        .as("the classes of the grammar and of the Java rule")
                        .hasSize(2);
            }
        }
    }

    private List<Map<?, ?>> rowsOf(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name)).stream()
                .<Map<?, ?>>map(line -> (Map<?, ?>) Json.DOCUMENT.parse(line))
                .toList();
    }
}
