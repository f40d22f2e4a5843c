package dev.thru.spark.internal;

import static java.util.Objects.requireNonNull;

import dev.thru.Var;
import dev.thru.text.Grammar;
import java.io.Serializable;
import java.util.stream.Stream;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * All that an executor needs to parse a column.
 *
 * @param inferred whether the schema is that of the variables only because the user gave none
 * @param timeZone for timestamps that name none
 */
public record ParseSpec(
        RuleSource source,
        ResultSource results,
        DataType schema,
        boolean inferred,
        ParseOptions options,
        String timeZone)
        implements Serializable {
    private static final String VALUE_FIELD = "value";

    /** Finds mistakes now, on the driver, and not once the job is running. */
    public static ParseSpec checked(
            RuleSource source, ResultSource results, @Nullable DataType given, ParseOptions options) {
        Grammar grammar = LoadedRule.of(source, options).grammar();
        DataType schema = given != null ? given.asNullable() : stringsFor(requireNonNull(grammar));
        ParseSpec spec = new ParseSpec(
                source, results, schema, given == null, options, SQLConf.get().sessionLocalTimeZone());
        new Converters(spec.timeZone).to(schema);
        if (results == ResultSource.VARIABLES && !(schema instanceof StructType)) {
            throw new IllegalArgumentException(
                    "a rule's schema names its variables, as in \"size INT\"; for a value, use ofParser");
        } else if (grammar != null && schema instanceof StructType fields) {
            Stream.of(fields.fieldNames()).forEach(grammar::variable);
        } else if (grammar != null
                && !(schema instanceof ArrayType || schema instanceof MapType || schema instanceof StringType)) {
            throw new IllegalArgumentException("a text grammar gives variables, as in \"size " + schema.sql()
                    + "\", or collects an ARRAY, a MAP or a STRING of JSON");
        }
        if (!options.failsFast()
                && Stream.of(spec.fields().fieldNames()).anyMatch(options.errorField()::equalsIgnoreCase)) {
            throw new IllegalArgumentException(
                    "a field is named " + options.errorField() + "; set the option errorField to another name");
        }
        return spec;
    }

    private static StructType stringsFor(Grammar grammar) {
        StructType fields = new StructType();
        for (Var<?> variable : grammar.variables()) {
            fields = fields.add(variable.name(), DataTypes.StringType);
        }
        return fields;
    }

    /** Returns the fields that stand before the error's. */
    StructType fields() {
        return schema instanceof StructType fields ? fields : new StructType().add(VALUE_FIELD, schema);
    }

    DataType resultType(DataType inputType) {
        StructType error = new StructType()
                .add("message", DataTypes.StringType)
                .add("line", DataTypes.IntegerType)
                .add("column", DataTypes.IntegerType)
                .add("offset", DataTypes.IntegerType)
                .add("input", inputType);
        return options.failsFast() ? schema : fields().add(options.errorField(), error);
    }

    /** This stands in query plans, where a whole grammar would be too long. */
    @Override
    public String toString() {
        return schema.simpleString();
    }
}
