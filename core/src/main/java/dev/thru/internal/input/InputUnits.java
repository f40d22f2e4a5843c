package dev.thru.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thru.value.Series;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Converts between values and the units of a buffer: an Object[] for a block, a char[] for text and for bytes. */
public final class InputUnits {
    private InputUnits() {}

    /** Returns what inserting {@code value} adds to input of this kind. A list is spliced. */
    public static Object toUnits(InputKind kind, @Nullable Object value) {
        if (kind == InputKind.BLOCK) {
            return value instanceof List<?> list ? list.toArray() : new @Nullable Object[] {value};
        }
        return toUnitString(kind, value).toCharArray();
    }

    /** Returns a value as text, or as bytes with one in each char. */
    public static String toUnitString(InputKind kind, @Nullable Object value) {
        if (value instanceof List<?> list) {
            StringBuilder joined = new StringBuilder();
            list.forEach(item -> joined.append(toUnitString(kind, item)));
            return joined.toString();
        }
        Object content = value instanceof Series series ? series.content() : value;
        if (content instanceof byte[] bytes) {
            return new String(bytes, kind == InputKind.TEXT ? UTF_8 : ISO_8859_1);
        } else if (kind == InputKind.TEXT) {
            return String.valueOf(value);
        } else if (value instanceof Byte b) {
            return Character.toString(Byte.toUnsignedInt(b));
        } else if (value instanceof Long || value instanceof Integer || value instanceof Short) {
            long number = ((Number) value).longValue();
            if (number < 0 || number > 0xFF) {
                throw new IllegalArgumentException(number + " is not a byte, 0 to 255");
            }
            return Character.toString((int) number);
        }
        return new String(String.valueOf(value).getBytes(UTF_8), ISO_8859_1);
    }

    /** Returns units as the string, byte array or list that users see. */
    public static Object toContent(InputKind kind, Object units) {
        return switch (kind) {
            case TEXT -> new String((char[]) units);
            case BYTES -> new String((char[]) units).getBytes(ISO_8859_1);
            case BLOCK -> new ArrayList<>(Arrays.asList((Object[]) units));
        };
    }

    /** Returns the length of a string, byte array or list, and 1 for any other value. */
    public static int length(@Nullable Object value) {
        if (value instanceof String text) {
            return text.length();
        }
        return value instanceof byte[] bytes ? bytes.length : value instanceof List<?> list ? list.size() : 1;
    }

    /** Joins strings, byte arrays or lists into one. */
    public static Object joined(InputKind kind, List<Object> parts) {
        if (kind != InputKind.BLOCK) {
            String units = toUnitString(kind, parts);
            return kind == InputKind.TEXT ? units : units.getBytes(ISO_8859_1);
        }
        List<@Nullable Object> values = new ArrayList<>();
        parts.forEach(part -> values.addAll((List<?>) part));
        return values;
    }
}
