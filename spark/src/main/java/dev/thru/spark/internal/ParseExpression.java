package dev.thru.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
import org.apache.spark.sql.catalyst.expressions.CurrentTimeZone;
import org.apache.spark.sql.catalyst.expressions.Expression;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeBlock;
import org.apache.spark.sql.catalyst.expressions.codegen.CodeGenerator;
import org.apache.spark.sql.catalyst.expressions.codegen.CodegenContext;
import org.apache.spark.sql.catalyst.expressions.codegen.ExprCode;
import org.apache.spark.sql.catalyst.expressions.codegen.JavaCode;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.NullType;
import org.apache.spark.sql.types.StringType;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.IndexedSeq;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * The node of a query plan that parses a column. A UDF would convert each result twice, and could not take its type from
 * a grammar in SQL. Catalyst expects a Scala case class, so this has the methods of one. Java cannot extend its UnaryExpression.
 */
@SuppressWarnings("serial") // All of Catalyst's expressions are serialisable.
public final class ParseExpression extends Expression implements Serializable {
    public static final String NAME = "from_thru";

    private final String name;
    private final Expression child;
    private final Expression timeZone;
    private final ParseSpec spec;
    private transient @Nullable RowParser parser;

    /** The time zone is a child, which the optimiser makes a literal, so that it is that of the session that runs the query. */
    public static ParseExpression of(String name, Expression child, ParseSpec spec) {
        return new ParseExpression(name, child, new CurrentTimeZone(), spec);
    }

    /** Catalyst finds this by reflection, to make copies. */
    public ParseExpression(String name, Expression child, Expression timeZone, ParseSpec spec) {
        this.name = name;
        this.timeZone = timeZone;
        this.child = child;
        this.spec = spec;
    }

    @Override
    public Seq<Expression> children() {
        return seqOf(List.of(child, timeZone));
    }

    private static <T> Seq<T> seqOf(List<T> items) {
        return CollectionConverters.asScala(items).toList();
    }

    @Override
    public TypeCheckResult checkInputDataTypes() {
        DataType type = child.dataType();
        return type instanceof StringType || type instanceof BinaryType || type instanceof NullType
                ? TypeCheckResult.TypeCheckSuccess$.MODULE$
                : new TypeCheckResult.TypeCheckFailure("a grammar parses a STRING or a BINARY, not " + type.sql());
    }

    @Override
    public DataType dataType() {
        return spec.resultType(child.dataType());
    }

    @Override
    public boolean nullable() {
        return true;
    }

    @Override
    public @Nullable Object eval(@Nullable InternalRow row) {
        Object input = child.eval(row);
        return input == null ? null : parse(input);
    }

    private @Nullable Object parse(Object input) {
        if (parser == null) {
            parser = new RowParser(spec, timeZone.eval(null).toString());
        }
        return parser.parse(input);
    }

    @Override
    public ExprCode doGenCode(CodegenContext context, ExprCode code) {
        // The generated code names only an interface of Java's, so it does not matter which loader has Thru.
        String function = context.addReferenceObj(
                "thru", (Function<Object, @Nullable Object> & Serializable) this::parse, Function.class.getName());
        ExprCode input = child.genCode(context);
        DataType type = dataType();
        String call = """

                Object %1$s = %2$s ? null : %3$s.apply(%4$s);
                boolean %5$s = %1$s == null;
                %6$s %7$s = %8$s;
                if (!%5$s) %7$s = (%9$s) %1$s;
                """.formatted(
                        context.freshName("parsed"),
                        input.isNull(),
                        function,
                        input.value(),
                        code.isNull(),
                        CodeGenerator.javaType(type),
                        code.value(),
                        CodeGenerator.defaultValue(type, false),
                        CodeGenerator.boxedType(type));
        CodeBlock block = new CodeBlock(seqOf(List.of("", call)), seqOf(List.<JavaCode>of(input.code())));
        return code.copy(block, code.isNull(), code.value());
    }

    @Override
    public String prettyName() {
        return name;
    }

    @Override
    public String sql() {
        return name + "(" + child.sql() + ")";
    }

    /** Where Spark has this method, as 4.3 does, it then does not parse again for a filter. */
    @SuppressWarnings("MissingOverride") // Spark 4.0 lacks it.
    public boolean expensive() {
        return true;
    }

    @Override
    public Expression withNewChildrenInternal(IndexedSeq<Expression> others) {
        return new ParseExpression(name, others.head(), others.last(), spec);
    }

    @Override
    public int productArity() {
        return 4;
    }

    @Override
    public Object productElement(int index) {
        return List.of(name, child, timeZone, spec).get(index);
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof ParseExpression;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParseExpression that
                && child.equals(that.child)
                && timeZone.equals(that.timeZone)
                && spec.equals(that.spec);
    }

    @Override
    public int hashCode() {
        return Objects.hash(child, timeZone, spec);
    }
}
