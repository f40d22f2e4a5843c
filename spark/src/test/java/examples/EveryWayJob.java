package examples;

import static dev.thru.Rules.END;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.to;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.to_json;

import dev.thru.Rule;
import dev.thru.Var;
import dev.thru.spark.ColumnParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * Parses a log with a text grammar, from Java and from SQL, and with a Java rule, in many small tasks. Its arguments are
 * the grammar, the log and a folder for the results.
 */
public final class EveryWayJob {
    private static final Rule HOST = copy(Var.named("host"), to(" ")).followedBy(to(END));

    private EveryWayJob() {}

    public static void main(String[] args) throws IOException {
        SparkSession spark = SparkSession.builder().getOrCreate();
        String grammar = Files.readString(Path.of(args[0]));
        Dataset<Row> lines = spark.read().text(args[1]);
        lines.createOrReplaceTempView("lines");
        ColumnParser text = ColumnParser.of(grammar);
        ColumnParser rule = ColumnParser.ofRule(() -> HOST);
        save(lines.select(to_json(text.apply(col("value")))), args[2], "java");
        save(
                spark.sql("SELECT to_json(from_thru(value, :grammar)) FROM lines", Map.of("grammar", grammar)),
                args[2],
                "sql");
        save(lines.select(to_json(rule.apply(col("value")))), args[2], "rule");
        try {
            lines.select(text.option("mode", "FAILFAST").apply(col("value"))).collectAsList();
        } catch (Exception e) {
            Files.writeString(Path.of(args[2], "failure"), String.valueOf(e.getCause()));
        }
        spark.stop();
    }

    private static void save(Dataset<Row> rows, String folder, String name) throws IOException {
        Files.write(
                Path.of(folder, name),
                rows.collectAsList().stream().map(row -> row.getString(0)).toList());
    }
}
