package dev.thru.spark.internal;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.analysis.TypeCheckResult;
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
    static final String NAME = "from_thru";

    private final Expression child;
    private final ParseSpec spec;
    private transient @Nullable RowParser parser;

    public ParseExpression(Expression child, ParseSpec spec) {
        this.child = child;
        this.spec = spec;
    }

    @Override
    public Seq<Expression> children() {
        return seqOf(List.of(child));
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
            parser = new RowParser(spec);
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
        return NAME;
    }

    @Override
    public Expression withNewChildrenInternal(IndexedSeq<Expression> others) {
        return new ParseExpression(others.head(), spec);
    }

    @Override
    public int productArity() {
        return 2;
    }

    @Override
    public Object productElement(int index) {
        return List.of(child, spec).get(index);
    }

    @Override
    public boolean canEqual(Object other) {
        return other instanceof ParseExpression;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ParseExpression that && child.equals(that.child) && spec.equals(that.spec);
    }

    @Override
    public int hashCode() {
        return Objects.hash(child, spec);
    }
}
