package dev.thru.spark.internal;

import dev.thru.Var;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** All that an executor needs to parse a column. */
public record ParseSpec(RuleSource source, ResultSource results, DataType schema, ParseOptions options)
        implements Serializable {
    private static final String VALUE_FIELD = "value";

    /** Finds mistakes now, on the driver, and not once the job is running. */
    public static ParseSpec checked(
            RuleSource source, boolean takesValue, @Nullable DataType given, ParseOptions options) {
        LoadedRule loaded = LoadedRule.of(source, options);
        ResultSource results = takesValue
                ? ResultSource.VALUE
                : loaded.rule().collects() ? ResultSource.COLLECTED : ResultSource.VARIABLES;
        DataType schema = given != null
                ? given.asNullable()
                : results == ResultSource.VARIABLES ? stringsFor(loaded.variables()) : DataTypes.StringType;
        ParseSpec spec = new ParseSpec(source, results, schema, options);
        new Converters("UTC", options).to(schema);
        if (results == ResultSource.VARIABLES && schema instanceof StructType fields) {
            Stream.of(fields.fieldNames()).forEach(loaded::variable);
        } else if (results == ResultSource.VARIABLES) {
            throw new IllegalArgumentException(
                    "this rule collects nothing, so its schema names variables, as in \"size " + schema.sql() + "\"");
        } else if (results == ResultSource.COLLECTED && !Converters.takesBlocks(schema)) {
            throw new IllegalArgumentException(
                    "this rule collects a block, which can be an ARRAY, a MAP, fields or a STRING of JSON");
        }
        spec.checkNames();
        return spec;
    }

    private void checkNames() {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : fields().fieldNames()) {
            if (!names.add(name)) {
                throw new IllegalArgumentException("two fields are named " + name);
            }
        }
        if (!options.failsFast() && names.contains(options.errorField())) {
            throw new IllegalArgumentException(
                    "a field is named " + options.errorField() + "; set the option errorField to another name");
        }
    }

    private static StructType stringsFor(List<? extends Var<?>> variables) {
        StructType fields = new StructType();
        for (Var<?> variable : variables) {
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
