package dev.thru.spark.internal;

import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.SparkSessionExtensions;
import org.apache.spark.sql.catalyst.FunctionIdentifier;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.ExpressionInfo;
import org.apache.spark.sql.catalyst.util.MapData;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;
import scala.Function1;
import scala.Tuple3;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/** Makes column parsers functions of SQL. */
public final class SqlFunctions {
    private static final String CALL = ParseExpression.NAME + "(value, grammar [, schema [, options]])";

    private SqlFunctions() {}

    public static void register(SparkSession session, String name, ParseSpec spec) {
        Function1<Seq<Expression>, Expression> builder = arguments -> {
            if (arguments.size() != 1) {
                throw new IllegalArgumentException(name + " takes one argument, not " + arguments.size());
            }
            return ParseExpression.of(name, arguments.head(), spec);
        };
        session.sessionState().functionRegistry().createOrReplaceTempFunction(name, builder, "java_udf");
    }

    public static void inject(SparkSessionExtensions extensions) {
        String usage = CALL
                + " - Parses a string or a binary with a grammar of Thru's, into a struct of its variables or what it collects.";
        ExpressionInfo help = new ExpressionInfo(
                ParseExpression.class.getName(), null, ParseExpression.NAME, usage, "", "", "", "", "", "", "java_udf");
        Function1<Seq<Expression>, Expression> builder = arguments -> fromThru(CollectionConverters.asJava(arguments));
        extensions.injectFunction(new Tuple3<>(new FunctionIdentifier(ParseExpression.NAME), help, builder));
    }

    private static Expression fromThru(List<Expression> arguments) {
        if (arguments.size() < 2 || arguments.size() > 4) {
            throw new IllegalArgumentException("the call is " + CALL);
        }
        String grammar = text(arguments.get(1), "grammar");
        String schema = arguments.size() > 2 && !(arguments.get(2).dataType() instanceof NullType)
                ? text(arguments.get(2), "schema")
                : "";
        ParseSpec spec = ParseSpec.checked(
                new RuleSource.Text(grammar),
                false,
                schema.isBlank() ? null : DataType.fromDDL(schema),
                arguments.size() > 3 ? options(arguments.get(3)) : ParseOptions.DEFAULT);
        return ParseExpression.of(ParseExpression.NAME, arguments.get(0), spec);
    }

    private static String text(Expression argument, String what) {
        if (!argument.foldable() || !(argument.dataType() instanceof StringType)) {
            throw new IllegalArgumentException(
                    "the " + what + " of " + ParseExpression.NAME + " must be a constant string");
        }
        return Objects.toString(argument.eval(null), "");
    }

    private static ParseOptions options(Expression argument) {
        if (!(argument.foldable()
                && argument.dataType() instanceof MapType type
                && argument.eval(null) instanceof MapData map)) {
            throw new IllegalArgumentException("the options of " + ParseExpression.NAME
                    + " must be a constant map, such as map('mode', 'FAILFAST')");
        }
        ParseOptions options = ParseOptions.DEFAULT;
        for (int i = 0; i < map.numElements(); i++) {
            options = options.with(
                    String.valueOf(map.keyArray().get(i, type.keyType())),
                    String.valueOf(map.valueArray().get(i, type.valueType())));
        }
        return options;
    }
}
