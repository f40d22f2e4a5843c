package dev.thru.spark.internal;

import dev.thru.Mark;
import dev.thru.value.Series;
import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.ArrayBasedMapData;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.BinaryType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Makes the converter to a type. Arrays, maps and structs are here, and the rest in {@link AtomConverters}. */
final class Converters {
    private static final ClassValue<List<RecordComponent>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            List<RecordComponent> components = List.of(type.getRecordComponents());
            components.forEach(component -> component.getAccessor().trySetAccessible());
            return components;
        }
    };

    private final AtomConverters atoms;

    Converters(String timeZone, ParseOptions options) {
        atoms = new AtomConverters(timeZone, options);
    }

    static boolean takesBlocks(DataType type) {
        return type instanceof ArrayType
                || type instanceof MapType
                || type instanceof StructType
                || type instanceof StringType;
    }

    /** Throws an {@link IllegalArgumentException} if no rule can give such a value. */
    Converter to(DataType type) {
        BiFunction<Object, Converter.Budget, @Nullable Object> present;
        if (type instanceof ArrayType array) {
            Converter items = to(array.elementType());
            present = (value, budget) -> array(itemsOf(value, "ARRAY"), items, budget);
        } else if (type instanceof MapType map) {
            // Spark leaves it to whoever makes a map to see that its keys differ, and equals tells that only of these.
            if (map.keyType() instanceof BinaryType
                    || (takesBlocks(map.keyType()) && !map.keyType().equals(DataTypes.StringType))) {
                throw new IllegalArgumentException(
                        "a MAP's keys cannot be " + map.keyType().sql() + " here; use STRING");
            }
            Converter keys = to(map.keyType());
            Converter values = to(map.valueType());
            present = (value, budget) -> map(value, keys, values, budget);
        } else if (type instanceof StructType struct) {
            List<Converter> fields = Stream.of(struct.fields())
                    .map(StructField::dataType)
                    .map(this::to)
                    .toList();
            String[] names = struct.fieldNames();
            present = (value, budget) -> struct(value, names, fields, budget);
        } else {
            present = atoms.to(type);
        }
        return (given, budget) -> {
            Object value = given instanceof Optional<?> optional ? optional.orElse(null) : given;
            budget.spend(value instanceof String text ? text.length() : 1);
            return value == null
                    ? null
                    : present.apply(value instanceof Mark mark ? mark.rest().content() : value, budget);
        };
    }

    private static Collection<?> itemsOf(Object value, String expected) {
        if ((value instanceof Series series ? series.content() : value) instanceof Collection<?> items) {
            return items;
        } else if (value.getClass().isArray()) {
            return IntStream.range(0, Array.getLength(value))
                    .mapToObj(i -> Array.get(value, i))
                    .toList();
        }
        throw Converter.Mismatch.expected(expected, value);
    }

    private static GenericArrayData array(Collection<?> items, Converter converter, Converter.Budget budget) {
        @Nullable Object[] converted = new Object[items.size()];
        int index = 0;
        for (Object item : items) {
            converted[index] = converter.convertPart(index, item, budget);
            index++;
        }
        return new GenericArrayData(converted);
    }

    /** A block is keys and values in turn. */
    private static Object map(Object value, Converter keys, Converter values, Converter.Budget budget) {
        List<@Nullable Object> inTurn = new ArrayList<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, entry) -> Collections.addAll(inTurn, key, entry));
        } else {
            inTurn.addAll(itemsOf(value, "MAP"));
        }
        if (inTurn.size() % 2 != 0) {
            throw Converter.Mismatch.expected("a value for each key", value);
        }
        Map<Object, @Nullable Object> entries = new LinkedHashMap<>();
        for (int i = 0; i < inTurn.size(); i += 2) {
            Object key = keys.convert(inTurn.get(i), budget);
            if (key == null || entries.containsKey(key)) {
                throw new Converter.Mismatch(
                        key == null
                                ? "a MAP cannot have none as a key"
                                : "a MAP cannot have the key " + Converter.Mismatch.quote(key.toString(), 60)
                                        + " twice");
            }
            entries.put(key, values.convertPart(key, inTurn.get(i + 1), budget));
        }
        return new ArrayBasedMapData(
                new GenericArrayData(entries.keySet().toArray()),
                new GenericArrayData(entries.values().toArray()));
    }

    /** Takes a map or a record by name, and a block in order. */
    private static Object struct(Object value, String[] names, List<Converter> fields, Converter.Budget budget) {
        @Nullable Object[] row = new Object[names.length];
        if (value instanceof Map<?, ?> map) {
            Arrays.setAll(row, i -> map.get(names[i]));
        } else if (value instanceof Record && !(value instanceof Series)) {
            Arrays.setAll(row, i -> componentOf(value, names[i]));
        } else {
            Collection<?> items = itemsOf(value, "STRUCT");
            if (items.size() != names.length) {
                throw Converter.Mismatch.expected(names.length + (names.length == 1 ? " value" : " values"), value);
            }
            items.toArray(row);
        }
        for (int i = 0; i < row.length; i++) {
            row[i] = fields.get(i).convertPart(names[i], row[i], budget);
        }
        return new GenericInternalRow(row);
    }

    private static @Nullable Object componentOf(Object record, String name) {
        for (RecordComponent component : COMPONENTS.get(record.getClass())) {
            if (component.getName().equalsIgnoreCase(name)) {
                try {
                    return component.getAccessor().invoke(record);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException("cannot read " + component, e);
                }
            }
        }
        throw Converter.Mismatch.expected("a record with " + name, record);
    }
}
