package examples;

import static org.apache.spark.sql.functions.col;

import dev.thru.spark.ColumnParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The job in the manual. Its arguments are a grammar file and a log. */
public final class AccessLogJob {
    private AccessLogJob() {}

    public static void main(String[] args) throws IOException {
        SparkSession spark = SparkSession.builder().getOrCreate();
        String grammar = Files.readString(Path.of(args[0]));
        ColumnParser hit = ColumnParser.of(grammar).schema("host STRING, status INT, size BIGINT");
        Dataset<Row> hits =
                spark.read().text(args[1]).select(hit.apply(col("value")).as("hit"));
        hits.select("hit.host", "hit.status", "hit.size", "hit._error.column", "hit._error.message")
                .show(false);
        spark.stop();
    }
}
