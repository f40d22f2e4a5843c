package dev.thru.spark;

import static java.util.Objects.requireNonNull;

import dev.thru.GrammarException;
import dev.thru.Input;
import dev.thru.Parser;
import dev.thru.Rule;
import dev.thru.spark.internal.JavaTypes;
import dev.thru.spark.internal.LoadedRule;
import dev.thru.spark.internal.ParseExpression;
import dev.thru.spark.internal.ParseOptions;
import dev.thru.spark.internal.ParseSpec;
import dev.thru.spark.internal.RuleSource;
import dev.thru.spark.internal.SqlFunctions;
import dev.thru.text.Grammar;
import java.io.Serializable;
import java.util.function.Supplier;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.classic.ExpressionUtils;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/**
 * A grammar as a function of a string or binary column, as {@code from_json} is for JSON. Immutable: each setting returns a
 * copy.
 *
 * <pre>{@code
 * ColumnParser setting = ColumnParser.of("[copy name to {=} skip copy size to end]").schema("name STRING, size INT");
 * Dataset<Row> settings = lines.select(setting.apply(col("value")).as("setting")).select("setting.*");
 * }</pre>
 *
 * <p>The rule must match all of a value. If it does not, the fields are null and a last one, {@code _error}, says what is
 * wrong and where. Each executor's JVM loads and compiles a grammar once.
 *
 * @since 0.2.0
 */
public final class ColumnParser {
    private final RuleSource source;
    private final boolean takesValue;
    private final @Nullable DataType schema;
    private final ParseOptions options;

    /**
     * Gives a rule or a grammar in whichever JVM needs it, since those cannot be serialised. It is usually a lambda that reads
     * a static field, and may capture only what is serialisable.
     */
    @FunctionalInterface
    public interface Source<T> extends Supplier<T>, Serializable {}

    private ColumnParser(RuleSource source, boolean takesValue, @Nullable DataType schema, ParseOptions options) {
        this.source = source;
        this.takesValue = takesValue;
        this.schema = schema;
        this.options = options;
    }

    /**
     * Takes the text of a grammar file. Without a {@link #schema}, it gives a struct with a string for each variable or, if
     * it collects, that block as JSON.
     *
     * @throws GrammarException with the place of a mistake
     */
    public static ColumnParser of(String grammar) {
        return ofCaptures(new RuleSource.Text(grammar));
    }

    /** As {@link #of(String)}, for a grammar that needs an {@link dev.thru.expression.Environment}. */
    public static ColumnParser ofGrammar(Source<Grammar> grammar) {
        return ofCaptures(new RuleSource.Supplied(grammar));
    }

    private static ColumnParser ofCaptures(RuleSource source) {
        LoadedRule.of(source, ParseOptions.DEFAULT);
        return new ColumnParser(source, false, null, ParseOptions.DEFAULT);
    }

    /** As {@link #of(String)}, for a Java rule and the {@linkplain Rule#variables variables} that it captures. */
    public static ColumnParser ofRule(Source<? extends Rule> rule) {
        return ofCaptures(new RuleSource.Supplied(rule));
    }

    /**
     * Takes a Java parser, and gives its value. A record is a struct of its components.
     *
     * @throws IllegalArgumentException if Spark has no type for the class
     */
    public static <T> ColumnParser ofParser(Source<? extends Parser<? extends T>> parser, Class<T> type) {
        return new ColumnParser(new RuleSource.Supplied(parser), true, JavaTypes.toSpark(type), ParseOptions.DEFAULT);
    }

    /** As {@link #ofParser(Source, Class)}, with the value's type as SQL writes it, such as {@code "ARRAY<INT>"}. */
    public static ColumnParser ofParser(Source<? extends Parser<?>> parser, String type) {
        return new ColumnParser(new RuleSource.Supplied(parser), true, DataType.fromDDL(type), ParseOptions.DEFAULT);
    }

    /**
     * Says what to give, as SQL writes it. Fields such as {@code "host STRING, status INT"} pick and convert variables. If the
     * rule collects, the block fills those fields in order, or a type such as {@code "ARRAY<STRING>"}.
     */
    public ColumnParser schema(String schema) {
        return schema(DataType.fromDDL(schema));
    }

    /** As {@link #schema(String)}. */
    public ColumnParser schema(DataType schema) {
        return new ColumnParser(source, takesValue, requireNonNull(schema), options);
    }

    /**
     * Sets an option. Names ignore case.
     *
     * <ul>
     *   <li>{@code mode}: {@code PERMISSIVE}, or {@code FAILFAST} to fail the job with a {@link MalformedRowException}. There is
     *       then no error field, and a value that is no struct stands alone.
     *   <li>{@code errorField}: another name for {@code _error}.
     *   <li>{@code timestampFormat}, {@code dateFormat}: how text spells those, as a pattern of {@link java.time.format.DateTimeFormatter}, in English.
     *   <li>{@code rule}, {@code matchCase}: where a text grammar starts, and {@code true} to heed case.
     *   <li>{@code maxDepth}, {@code maxSteps}, {@code maxOutput}: the limits of {@link Input}, for each row.
     * </ul>
     *
     * @throws IllegalArgumentException if there is no such option or value
     */
    public ColumnParser option(String name, String value) {
        return new ColumnParser(source, takesValue, schema, options.with(name, value));
    }

    /**
     * Returns the result for each value of a column, which is null where the value is.
     *
     * @throws GrammarException if the grammar lacks the rule to start with
     * @throws IllegalArgumentException if the schema does not suit it
     */
    public Column apply(Column input) {
        return ExpressionUtils.column(
                ParseExpression.of(ParseExpression.NAME, ExpressionUtils.expression(input), spec()));
    }

    /** Makes this a function of one argument in a session's SQL. It throws as {@link #apply} does. */
    public void register(SparkSession session, String name) {
        SqlFunctions.register(session, name, spec());
    }

    private ParseSpec spec() {
        return ParseSpec.checked(source, takesValue, schema, options);
    }
}
