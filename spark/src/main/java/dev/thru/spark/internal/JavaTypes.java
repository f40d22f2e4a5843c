package dev.thru.spark.internal;

import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Spark's type for a Java type. Spark's own inference takes no records before 4.1. */
public final class JavaTypes {
    private static final Map<Class<?>, DataType> ATOMS = Map.ofEntries(
            Map.entry(String.class, DataTypes.StringType),
            Map.entry(Character.class, DataTypes.StringType),
            Map.entry(byte[].class, DataTypes.BinaryType),
            Map.entry(Boolean.class, DataTypes.BooleanType),
            Map.entry(Byte.class, DataTypes.ByteType),
            Map.entry(Short.class, DataTypes.ShortType),
            Map.entry(Integer.class, DataTypes.IntegerType),
            Map.entry(Long.class, DataTypes.LongType),
            Map.entry(Float.class, DataTypes.FloatType),
            Map.entry(Double.class, DataTypes.DoubleType),
            Map.entry(BigInteger.class, DataTypes.createDecimalType(38, 0)),
            Map.entry(BigDecimal.class, DataTypes.createDecimalType(38, 18)),
            Map.entry(LocalDate.class, DataTypes.DateType),
            Map.entry(LocalDateTime.class, DataTypes.TimestampNTZType),
            Map.entry(Instant.class, DataTypes.TimestampType),
            Map.entry(OffsetDateTime.class, DataTypes.TimestampType),
            Map.entry(ZonedDateTime.class, DataTypes.TimestampType));

    private final Set<Class<?>> openRecords = new HashSet<>();

    private JavaTypes() {}

    public static DataType toSpark(Class<?> type) {
        return new JavaTypes().of(type);
    }

    private DataType of(Type type) {
        if (type instanceof Class<?> plain) {
            DataType atom = plain.isEnum()
                    ? DataTypes.StringType
                    : ATOMS.get(MethodType.methodType(plain).wrap().returnType());
            if (atom != null) {
                return atom;
            } else if (plain.isArray()) {
                return DataTypes.createArrayType(of(plain.getComponentType()));
            } else if (plain.isRecord()) {
                return struct(plain);
            }
        } else if (type instanceof ParameterizedType generic && generic.getRawType() instanceof Class<?> raw) {
            Type[] arguments = generic.getActualTypeArguments();
            if (raw == Optional.class) {
                return of(arguments[0]);
            } else if (raw == List.class || raw == Set.class || raw == Collection.class) {
                return DataTypes.createArrayType(of(arguments[0]));
            } else if (raw == Map.class) {
                return DataTypes.createMapType(of(arguments[0]), of(arguments[1]));
            }
        }
        throw new IllegalArgumentException("Spark has no type for " + type.getTypeName()
                + " here; map the value to another class, or write the schema");
    }

    private StructType struct(Class<?> record) {
        if (!openRecords.add(record)) {
            throw new IllegalArgumentException(record.getName() + " holds itself, which no type of Spark's can");
        }
        StructType struct = new StructType();
        for (RecordComponent component : record.getRecordComponents()) {
            struct = struct.add(component.getName(), of(component.getGenericType()));
        }
        openRecords.remove(record);
        return struct;
    }
}
