package dev.thru.spark;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.NONE;
import static dev.thru.Rules.copy;
import static dev.thru.Rules.seq;
import static dev.thru.Rules.some;
import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.inline;
import static org.apache.spark.sql.functions.unhex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thru.Parser;
import dev.thru.Tokens;
import dev.thru.Var;
import dev.thru.text.Grammar;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnParserTest {
    private static final String SETTING = "[copy name to {=} skip copy size to end]";
    private static final AtomicInteger LOADS = new AtomicInteger();
    private static final AtomicInteger MATCHES = new AtomicInteger();
    private static SparkSession spark;

    record Point(int x, int y) {}

    static final Parser<Point> POINT = seq(Tokens.INT.followedBy(","), Tokens.INT, Point::new);

    enum Kind {
        OPEN
    }

    record Shape(Kind kind, List<Point> points, Optional<String> label, Map<String, LocalDate> dates) {}

    record Chain(Optional<Chain> next) {}

    @BeforeAll
    static void start(@TempDir Path warehouse) {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.sql.warehouse.dir", warehouse.toString())
                .config("spark.sql.extensions", ThruExtensions.class.getName())
                .config("spark.sql.session.timeZone", "+02:00")
                // Spark would otherwise work out small tables by itself, and hide bad generated code.
                .config(
                        "spark.sql.optimizer.excludedRules",
                        "org.apache.spark.sql.catalyst.optimizer.ConvertToLocalRelation")
                .config("spark.sql.codegen.fallback", false)
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static Dataset<Row> table(String... values) {
        return spark.createDataset(Arrays.asList(values), Encoders.STRING()).toDF();
    }

    private static List<String> json(ColumnParser parser, String... values) {
        return json(parser.apply(col("value")), values);
    }

    /** Runs both the generated code and the interpreted expression. Single quotes stand for double ones. */
    private static List<String> json(Column parsed, String... values) {
        List<List<String>> results = new ArrayList<>();
        for (boolean generated : List.of(false, true)) {
            spark.conf().set("spark.sql.codegen.wholeStage", generated);
            spark.conf().set("spark.sql.codegen.factoryMode", generated ? "CODEGEN_ONLY" : "NO_CODEGEN");
            results.add(table(values).select(parsed).collectAsList().stream()
                    .map(row -> row.isNullAt(0)
                            ? null
                            : row.get(0) instanceof Row struct
                                    ? jsonOf(struct)
                                    : row.get(0).toString())
                    .toList());
        }
        assertThat(results.get(0)).isEqualTo(results.get(1));
        return results.get(0);
    }

    private static String jsonOf(Row struct) {
        return struct.json().replace("\\\"", "`").replace('"', '\'');
    }

    @Test
    void aGrammarGivesAStructOfItsVariables() {
        assertThat(json(ColumnParser.of(SETTING), "größe=80", null))
                .containsExactly("{'name':'größe','size':'80','_error':null}", null);
    }

    @Test
    void aRowThatDoesNotMatchHasNullsAndItsError() {
        assertThat(json(ColumnParser.of("[copy a thru lf skip copy b digit]"), "x\n😀y"))
                .containsExactly(
                        "{'a':null,'b':null,'_error':{'message':'expected digit, found `y`','line':2,'column':2,'offset':3,'input':'x\\n😀y'}}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '§', textBlock = """
            [copy v to end]                      ~ INT           ~ -42                 ~ -42
            [copy v to end]                      ~ INT           ~ §§                  ~ null
            [copy v to end]                      ~ STRING        ~ §§                  ~ ''
            [copy v to end]                      ~ DECIMAL(5,2)  ~ 1.5                 ~ 1.50
            [copy v to end]                      ~ BOOLEAN       ~ true                ~ true
            [copy v to end]                      ~ DATE          ~ 2025-10-10          ~ '2025-10-10'
            [copy v to end]                      ~ TIMESTAMP     ~ 2025-10-10 13:55:36 ~ '2025-10-10 13:55:36'
            [copy v to end]                      ~ BINARY        ~ é                   ~ 'w6k='
            [set v integer]                      ~ INT           ~ 7                   ~ 7
            [set v integer]                      ~ DOUBLE        ~ 7                   ~ 7.0
            [set v decimal]                      ~ SMALLINT      ~ 7.0                 ~ 7
            [set v decimal]                      ~ DECIMAL(38,2) ~ 1234.56             ~ 1234.56
            [skip (v: 1 / 3)]                    ~ DECIMAL(5,2)  ~ x                   ~ 0.33
            [set v skip]                         ~ INT           ~ 7                   ~ 7
            [skip v: to end]                     ~ STRING        ~ abc                 ~ 'bc'
            [copy t to end (v: load t)]          ~ TIMESTAMP     ~ 5-May-2007/10:00+5:00 ~ '2007-05-05 07:00:00'
            [copy t to end (v: load t)]          ~ TIMESTAMP     ~ 5-May-2007/10:00    ~ '2007-05-05 10:00:00'
            [copy t to end (v: load t)]          ~ DECIMAL(5,2)  ~ $1.50               ~ 1.50
            [copy t to end (v: load t)]          ~ STRING        ~ 4x21 [a 1]          ~ '[`4x21`,[`a`,1]]'
            [copy t to end (v: load t)]          ~ ARRAY<INT>    ~ 1 #[none] {3}       ~ [1,null,3]
            [copy t to end (v: load t)]          ~ MAP<STRING,INT> ~ a 1 b 2           ~ {'a':1,'b':2}
            [copy t to end (v: load t)]          ~ STRUCT<a:INT,b:STRING> ~ 1 x        ~ {'a':1,'b':'x'}
            [copy t to end (v: make map! load t)] ~ STRUCT<a:INT,b:INT> ~ b 2          ~ {'a':null,'b':2}
            """)
    void aValueTakesTheTypeOfItsField(String grammar, String type, String input, String expected) {
        assertThat(json(ColumnParser.of(grammar).schema("v " + type), input))
                .containsExactly("{'v':" + expected + ",'_error':null}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '§', textBlock = """
            [copy v to end]             ~ INT             ~ -           ~ in v: expected INT, found `-`
            [set v integer]             ~ INT             ~ 99999999999 ~ in v: expected INT, found 99999999999
            [set v decimal]             ~ INT             ~ 1.5         ~ in v: expected INT, found 1.5
            [set v decimal]             ~ DECIMAL(38,2)   ~ 12345678901234567.89 ~ more digits than a double keeps
            [copy v to end]             ~ ARRAY<INT>      ~ 1           ~ in v: expected ARRAY, found `1`
            [copy t to end (v: load t)] ~ ARRAY<STRUCT<a:INT>> ~ [1] [x] ~ in v[1].a: expected INT, found x
            [copy t to end (v: load t)] ~ STRUCT<a:INT>   ~ 1 2         ~ in v: expected 1 value, found [1 2]
            [copy t to end (v: load t)] ~ MAP<STRING,INT> ~ a 1 a 2     ~ in v: a MAP cannot have the key `a` twice
            [copy v skip (1 / 0)]       ~ STRING          ~ x           ~ by zero
            [copy v skip (forever [])]  ~ STRING          ~ x           ~ (limit: max steps)
            [error copy v skip {no}]    ~ STRING          ~ x           ~ 'message':'no'
            [skip (v: [1] loop 60 [v: reduce [v v]])] ~ STRING ~ x      ~ (limit: max output)
            """)
    void whatDoesNotFitIsAnErrorOfItsRow(String grammar, String type, String input, String message) {
        ColumnParser parser = ColumnParser.of(grammar)
                .schema("v " + type)
                .option("maxSteps", "10000")
                .option("maxOutput", "5000");
        assertThat(json(parser, input).get(0))
                .startsWith("{'v':null,'_error':{")
                .contains(message, "'input':'" + input + "'");
    }

    @Test
    void whatIsCollectedFillsTheSchema() {
        ColumnParser numbers = ColumnParser.of("[collect separated keep integer {,}]");
        assertThat(json(numbers.schema("ARRAY<INT>"), "1,2")).containsExactly("{'value':[1,2],'_error':null}");
        assertThat(json(numbers.schema("STRING").option("mode", "failfast"), "1,2"))
                .containsExactly("[1,2]");
        assertThat(json(numbers, "1,2")).containsExactly("{'value':'[1,2]','_error':null}");
        assertThat(json(numbers.schema("a INT, b STRING"), "1,2")).containsExactly("{'a':1,'b':'2','_error':null}");
        assertThat(json(numbers.schema("a INT"), "1,2").get(0)).contains("expected 1 value, found [1 2]");
    }

    @Test
    void aJavaParserGivesItsValue() {
        ColumnParser points = ColumnParser.ofParser(() -> POINT, Point.class);
        assertThat(json(points, "3,4")).containsExactly("{'x':3,'y':4,'_error':null}");
        assertThat(json(points.option("mode", "FAILFAST"), "3,4")).containsExactly("{'x':3,'y':4}");
        assertThat(json(ColumnParser.ofParser(() -> Tokens.INT, Integer.class).option("mode", "FAILFAST"), "3", null))
                .containsExactly("3", null);
        assertThat(json(ColumnParser.ofParser(() -> POINT.separatedBy(" "), "ARRAY<STRUCT<y: BIGINT>>"), "3,4"))
                .containsExactly("{'value':[{'y':4}],'_error':null}");
        ColumnParser shapes = ColumnParser.ofParser(
                () -> POINT.map(point -> new Shape(
                        Kind.OPEN, List.of(point), Optional.empty(), Map.of("made", LocalDate.of(2025, 1, 2)))),
                Shape.class);
        assertThat(json(shapes, "3,4"))
                .containsExactly(
                        "{'kind':'OPEN','points':[{'x':3,'y':4}],'label':null,'dates':{'made':'2025-01-02'},'_error':null}");
    }

    @Test
    void aJavaRuleGivesItsVariables() {
        ColumnParser sizes = ColumnParser.ofRule(() -> seq(copy(Var.named("size"), some(DIGIT)), "px"));
        assertThat(json(sizes, "12px")).containsExactly("{'size':'12','_error':null}");
        assertThat(json(sizes.schema("SIZE INT"), "12px")).containsExactly("{'SIZE':12,'_error':null}");
        assertThatThrownBy(() -> sizes.schema("width INT").apply(col("value")))
                .hasMessageContaining("no variable width");
    }

    @Test
    void aBinaryColumnIsMatchedAsBytes() {
        Column bytes = unhex(col("value"));
        ColumnParser parser =
                ColumnParser.of("[set n unsigned 16 big copy text to end]").schema("n INT, text STRING");
        List<String> rows = json(parser.apply(bytes), "0102C3A9", "01", "0102FF");
        assertThat(rows.get(0)).isEqualTo("{'n':258,'text':'é','_error':null}");
        assertThat(rows.get(1)).contains("'line':null,'column':null,'offset':", "'input':'AQ=='");
        assertThat(rows.get(2)).contains("in text: expected UTF-8, or BINARY in the schema, found #{FF}");
    }

    @Test
    void failFastFailsTheJobWithTheRow() {
        ColumnParser strict = ColumnParser.of(SETTING).schema("size INT").option("mode", "FAILFAST");
        assertThatThrownBy(() -> json(strict, "a=1", "no size"))
                .hasRootCauseInstanceOf(MalformedRowException.class)
                .hasMessageContainingAll("1:8: expected \"=\"", "1 | no size");
        assertThatThrownBy(() -> json(strict, "a=b"))
                .hasMessageContaining("in size: expected INT, found \"b\", in the row \"a=b\"");
    }

    @Test
    void sqlHasRegisteredParsersAndFromThru() {
        ColumnParser.ofParser(() -> POINT, Point.class).register(spark, "point");
        assertThat(spark.sql("SELECT point('3,4').y").first().getInt(0)).isEqualTo(4);
        Row row = spark.sql(
                        "SELECT from_thru('width=80', '[copy name to {=} skip set size integer]', 'size INT', map('mode', 'FAILFAST'))")
                .first();
        assertThat(jsonOf(row.getStruct(0))).isEqualTo("{'size':80}");
        assertThat(spark.sql("SELECT from_thru(NULL, '[skip]')").first().isNullAt(0))
                .isTrue();
        assertThat(spark.sql(
                                "SELECT from_thru('A', 'a: [] b: [{a}]', NULL, map('rule', 'b', 'matchCase', 'true', 'errorField', 'e')).e.column")
                        .first()
                        .getInt(0))
                .isEqualTo(1);
    }

    @Test
    void itCanBeFilteredGroupedAndCached() {
        Dataset<Row> settings = table("a=1", "a=2", "b", "c=3")
                .select(ColumnParser.of(SETTING)
                        .schema("name STRING, size INT")
                        .apply(col("value"))
                        .as("s"))
                .cache()
                .select("s.*");
        assertThat(settings.where("_error IS NULL")
                        .groupBy("name")
                        .sum("size")
                        .orderBy("name")
                        .collectAsList())
                .hasToString("[[a,3], [c,3]]");
        table("a=1", "a=2").createOrReplaceTempView("lines");
        String name = "from_thru(value, '" + SETTING + "').name";
        assertThat(spark.sql("SELECT " + name + ", count(*) FROM lines GROUP BY " + name)
                        .collectAsList())
                .hasToString("[[a,2]]");
    }

    @Test
    void aRowIsParsedOnceForAllOfItsFields() {
        Column point = ColumnParser.ofParser(() -> POINT.onValue(value -> MATCHES.incrementAndGet()), Point.class)
                .apply(col("value"));
        table("3,4").select(point.as("p")).select("p.*").collectAsList();
        table("3,4").select(point.getField("x"), point.getField("y")).collectAsList();
        assertThat(MATCHES).hasValue(2);

        // The manual's way to filter.
        table("3,4")
                .select(inline(array(point)))
                .where("_error IS NULL AND x > 0")
                .collectAsList();
        assertThat(MATCHES).hasValue(3);
    }

    @Test
    void aGrammarIsLoadedOnceForAllTasksAndQueries() {
        ColumnParser parser = ColumnParser.ofGrammar(() -> {
            LOADS.incrementAndGet();
            return Grammar.load(SETTING);
        });
        assertThat(json(parser, "a=1", "b=2")).hasSize(2);
        assertThat(json(parser.schema("size INT"), "a=1", "b=2")).hasSize(2);
        assertThat(LOADS).hasValue(1);
    }

    @Test
    void aMistakeInTheCallIsFoundBeforeAnyJobRuns() {
        ColumnParser setting = ColumnParser.of(SETTING);
        Column value = col("value");
        assertThatThrownBy(() -> ColumnParser.of("a: [digti]"))
                .hasMessageStartingWith("grammar:1:5: digti is not defined");
        assertThatThrownBy(() -> setting.schema("szie INT").apply(value))
                .hasMessageContaining("no variable szie; it has [name, size]");
        assertThatThrownBy(() -> setting.schema("INT").apply(value)).hasMessageContaining("\"size INT\"");
        assertThatThrownBy(() -> setting.schema("size INTERVAL DAY").apply(value))
                .hasMessageContaining("cannot give INTERVAL DAY");
        assertThatThrownBy(() -> setting.option("errorField", "Size").apply(value))
                .hasMessageContaining("set the option errorField");
        assertThatThrownBy(() -> setting.option("mode", "DROPMALFORMED")).hasMessageContaining("_error IS NULL");
        assertThatThrownBy(() -> setting.schema("size INT, Size INT").apply(value))
                .hasMessageContaining("two fields");
        assertThatThrownBy(() -> setting.schema("size MAP<BINARY, INT>").apply(value))
                .hasMessageContaining("keys cannot be BINARY");
        assertThatThrownBy(() -> setting.schema("size MAP<STRING COLLATE UTF8_LCASE, INT>")
                        .apply(value))
                .hasMessageContaining("keys cannot be");
        assertThatThrownBy(() -> setting.option("mood", "x")).hasMessageContaining("there is no option mood");
        assertThatThrownBy(() -> ColumnParser.ofParser(() -> NONE.as(new Chain(Optional.empty())), Chain.class))
                .hasMessageContaining("holds itself");
        assertThatThrownBy(() -> spark.range(1).select(setting.apply(col("id"))))
                .hasMessageContaining("a STRING or a BINARY, not BIGINT");
        assertThatThrownBy(() -> table("a").selectExpr("from_thru(value, value)"))
                .hasMessageContaining("must be a constant string");
    }

    @Test
    void aTimeWithNoZoneIsInThatOfTheSessionThatRunsTheQuery() {
        ColumnParser times = ColumnParser.of("[copy t to end]").schema("t TIMESTAMP");
        Column madeEarlier = times.apply(col("value")).getField("t").cast("string");
        SparkSession other = spark.newSession();
        times.register(other, "time_in");
        other.conf().set("spark.sql.session.timeZone", "Asia/Tokyo");
        String time = "2020-01-01 00:00:00";
        Dataset<String> rows = other.createDataset(List.of(time), Encoders.STRING());
        assertThat(rows.select(madeEarlier).first().getString(0)).isEqualTo(time);
        assertThat(rows.selectExpr("string(time_in(value).t)").first().getString(0))
                .isEqualTo(time);
        assertThat(rows.selectExpr("time_in(value)").columns()).containsExactly("time_in(value)");
        assertThat(other.sql("SELECT string(t) FROM VALUES (time_in('" + time + "').t) AS rows(t)")
                        .first()
                        .getString(0))
                .isEqualTo(time);
    }

    @Test
    void aTimeCanHaveAFormat() {
        ColumnParser times = ColumnParser.of("[copy t to end]")
                .schema("t TIMESTAMP")
                .option("timestampFormat", "dd/MMM/yyyy:HH:mm:ss Z");
        List<String> rows = json(times, "10/Oct/2025:13:55:36 -0700", "31/Apr/2025:13:55:36 -0700");
        assertThat(rows.get(0)).isEqualTo("{'t':'2025-10-10 22:55:36','_error':null}");
        assertThat(rows.get(1)).contains("expected TIMESTAMP in the format");
        assertThat(json(times.option("timestampFormat", "d.M.yyyy hh:mm"), "1.2.2025 03:04")
                        .get(0))
                .contains("write HH");
        assertThat(json(times.schema("t DATE").option("dateFormat", "d.M.yy"), "1.2.25"))
                .containsExactly("{'t':'2025-02-01','_error':null}");
    }

    @Test
    void aJavaArrayIsAnArray() {
        assertThat(json(ColumnParser.ofParser(() -> Tokens.INT.map(n -> new int[] {n}), int[].class), "3"))
                .containsExactly("{'value':[3],'_error':null}");
    }
}
