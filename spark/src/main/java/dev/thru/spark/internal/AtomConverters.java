package dev.thru.spark.internal;

import dev.thru.dialect.json.JsonView;
import dev.thru.dialect.json.JsonWriter;
import dev.thru.value.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.function.BiFunction;
import org.apache.spark.sql.catalyst.expressions.BoundReference;
import org.apache.spark.sql.catalyst.expressions.Cast;
import org.apache.spark.sql.catalyst.expressions.EvalMode;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.BooleanType;
import org.apache.spark.sql.types.CharType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DateType;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DoubleType;
import org.apache.spark.sql.types.IntegerType;
import org.apache.spark.sql.types.LongType;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.TimestampNTZType;
import org.apache.spark.sql.types.TimestampType;
import org.apache.spark.sql.types.VarcharType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;
import scala.Option;

/** Converts to strings, binaries, numbers, booleans and times. Text is read by Spark's own cast, so that it means what it does in SQL. */
record AtomConverters(String timeZone, ParseOptions options) {
    /** A double keeps so many digits of any number. */
    private static final int SURE_DIGITS = 15;

    BiFunction<Object, Converter.Budget, @Nullable Object> to(DataType type) {
        if (type instanceof CharType || type instanceof VarcharType) {
            throw new IllegalArgumentException("use STRING for " + type.sql());
        } else if (type instanceof StringType) {
            return AtomConverters::toText;
        } else if (type instanceof BinaryType) {
            return (value, budget) ->
                    value instanceof byte[] ? value : toText(value, budget).getBytes();
        } else if (!(type instanceof NumericType
                || type instanceof BooleanType
                || type instanceof DateType
                || type instanceof TimestampType
                || type instanceof TimestampNTZType)) {
            throw new IllegalArgumentException(
                    "a grammar cannot give " + type.sql() + "; take a STRING, and convert that");
        }
        Cast cast = new Cast(
                new BoundReference(0, DataTypes.StringType, false), type, Option.apply(timeZone), EvalMode.TRY());
        DateTimeFormatter format = type instanceof NumericType || type instanceof BooleanType
                ? null
                : options.format(type instanceof DateType).orElse(null);
        return (given, budget) -> {
            Object value = format != null && given instanceof String text && !text.isEmpty()
                    ? timeOf(text, format, type)
                    : given;
            Object direct = directly(value, type);
            if (direct != null) {
                return direct;
            }
            UTF8String text = toText(forCast(value, type), budget);
            // An empty field, as in CSV.
            if (text.numBytes() == 0) {
                return null;
            }
            Object converted = cast.eval(new GenericInternalRow(new Object[] {text}));
            if (converted == null) {
                throw Converter.Mismatch.expected(type.sql(), value);
            }
            if (value instanceof Double number && converted instanceof Decimal decimal && !isSure(number, decimal)) {
                throw new Converter.Mismatch(number + " has more digits than a double keeps; copy its text instead");
            }
            return converted;
        };
    }

    private static boolean isSure(double number, Decimal decimal) {
        int written = BigDecimal.valueOf(number).stripTrailingZeros().precision();
        BigDecimal kept = decimal.toJavaBigDecimal();
        return (written <= SURE_DIGITS && Math.abs(number) < 0x1p53) || kept.precision() <= SURE_DIGITS;
    }

    private static Object timeOf(String text, DateTimeFormatter format, DataType type) {
        try {
            TemporalAccessor time = format.parseBest(text, ZonedDateTime::from, LocalDateTime::from, LocalDate::from);
            // A pattern with hh and no a has an hour that is of no use.
            boolean losesTime = time instanceof LocalDate
                    && !(type instanceof DateType)
                    && format.parse(text).isSupported(ChronoField.HOUR_OF_AMPM);
            if (losesTime) {
                throw new Converter.Mismatch("the timestampFormat has no AM or PM; for hours up to 23, write HH");
            }
            return time;
        } catch (DateTimeParseException e) {
            throw Converter.Mismatch.expected(type.sql() + " in the format of the options", text);
        }
    }

    private static @Nullable Object directly(Object value, DataType type) {
        if (value instanceof Long number && type instanceof IntegerType && number == number.intValue()) {
            return number.intValue();
        }
        boolean same = (value instanceof Long && type instanceof LongType)
                || (value instanceof Integer && type instanceof IntegerType)
                || (value instanceof Double && type instanceof DoubleType);
        return same ? value : null;
    }

    /** Returns a value whose text the cast can read. */
    private static Object forCast(Object value, DataType type) {
        if (value instanceof Double number && Math.abs(number) < 0x1p53 && number == Math.rint(number)) {
            return number.longValue();
        } else if (value instanceof ZonedDateTime time) {
            return forCast(time.toOffsetDateTime(), type);
        } else if (value instanceof OffsetDateTime time) {
            return type instanceof TimestampType ? time.toInstant() : time.toLocalDateTime();
        }
        return value instanceof Money money ? money.amount() : value;
    }

    /** As a cell of {@code thru parse --to tsv}, except that bytes are decoded. */
    private static UTF8String toText(Object value, Converter.Budget budget) {
        if (value instanceof String text) {
            return UTF8String.fromString(text);
        } else if (value instanceof byte[] bytes) {
            UTF8String text = UTF8String.fromBytes(bytes);
            if (!text.isValid()) {
                throw Converter.Mismatch.expected("UTF-8, or BINARY in the schema", value);
            }
            return text;
        }
        Object view = JsonView.of(value, budget.limit());
        return UTF8String.fromString(view instanceof String text ? text : JsonWriter.COMPACT.toString(view));
    }
}
