package dev.thru.internal.expression;

import static java.util.Objects.requireNonNull;

import dev.thru.CharSet;
import dev.thru.Mark;
import dev.thru.ParseException;
import dev.thru.Rules;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.value.LazyValue;
import dev.thru.internal.value.WordNames;
import dev.thru.notation.Notation;
import dev.thru.value.Char;
import dev.thru.value.Datatype;
import dev.thru.value.Issue;
import dev.thru.value.Money;
import dev.thru.value.Percent;
import dev.thru.value.Tag;
import dev.thru.value.Word;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code to-} functions, {@code load}, {@code make} and charsets. */
final class ConversionFunctions {
    private ConversionFunctions() {}

    static long whole(@Nullable Object value) {
        if (value instanceof Number number && Datatype.INTEGER.includes(value)) {
            return number instanceof BigInteger big ? big.longValueExact() : number.longValue();
        }
        throw NativeFunction.wrongArgument("an integer", value);
    }

    static long toInteger(@Nullable Object given) {
        Object value = LazyValue.forceWithMarks(given);
        Object number = value instanceof CharSequence text ? numberIn(text.toString()) : value;
        if (number instanceof Char c) return c.codePoint();
        if (number instanceof Character c) return c;
        if (number instanceof Boolean truth) return truth ? 1 : 0;
        if (number instanceof Issue hex) return Long.parseUnsignedLong(hex.name(), 16);
        if (number instanceof byte[] bytes && bytes.length <= Long.BYTES) return new BigInteger(1, bytes).longValue();
        if (Datatype.INTEGER.includes(number)) return whole(number);
        double decimal = toDecimal(number);
        if (!(Math.abs(decimal) < 0x1p63)) {
            throw NativeFunction.wrongArgument("a number that fits in 64 bits", value);
        }
        return (long) decimal;
    }

    static double toDecimal(@Nullable Object given) {
        Object value = LazyValue.forceWithMarks(given);
        Object number = value instanceof CharSequence text ? numberIn(text.toString()) : value;
        if (number instanceof Number plain) return plain.doubleValue();
        if (number instanceof Percent percent) return percent.fraction();
        if (number instanceof Money money) return money.amount().doubleValue();
        if (number instanceof Duration time) return time.toSeconds() + time.toNanosPart() / 1e9;
        if (number instanceof Char || number instanceof Character) return (double) toInteger(number);
        throw NativeFunction.wrongArgument("a number", value);
    }

    private static Object numberIn(String text) {
        try {
            return Long.valueOf(text);
        } catch (NumberFormatException notPlain) {
            try {
                Object loaded = load(text);
                if (loaded != null && (Datatype.NUMBER.includes(loaded) || loaded instanceof Money)) {
                    return loaded;
                }
            } catch (ParseException e) {
                notPlain.addSuppressed(e);
            }
            throw NativeFunction.wrongArgument("a number", text);
        }
    }

    static String toText(@Nullable Object value, Scope scope) {
        String name = WordNames.nameOf(value);
        return name != null
                ? name
                : value instanceof Tag tag ? tag.text() : TextFunctions.joined(InputKind.TEXT, value, scope);
    }

    static Word toWord(@Nullable Object value, Scope scope) {
        String name = toText(value, scope).strip();
        if (name.isEmpty()) {
            throw NativeFunction.wrongArgument("a name", value);
        }
        return new Word(name);
    }

    /** One value is returned as itself, and any other number of them as a block. */
    static @Nullable Object load(String text) {
        List<?> values = Notation.load(text);
        return values.size() == 1 ? values.get(0) : values;
    }

    static Object make(@Nullable Object type, @Nullable Object spec, Scope scope) {
        boolean size = spec instanceof Number;
        if (type == Datatype.BITSET) {
            return charset(spec, scope);
        } else if (type == Datatype.STRING) {
            return size ? "" : toText(spec, scope);
        } else if (type == Datatype.BINARY || type == Datatype.BLOCK) {
            return TextFunctions.append(
                    type == Datatype.BLOCK ? List.of() : new byte[0], size ? List.of() : spec, false, scope);
        } else if (type != Datatype.MAP) {
            throw NativeFunction.wrongArgument("bitset!, string!, binary!, block! or map!", type);
        }
        if (!((size ? List.of() : LazyValue.forceWithMarks(spec)) instanceof List<?> items) || items.size() % 2 != 0) {
            throw NativeFunction.wrongArgument("a block of keys and values", spec);
        }
        MutableBlock.MutableMap table = new MutableBlock.MutableMap();
        for (int i = 0; i < items.size(); i += 2) {
            SearchFunctions.set(table, items.get(i), items.get(i + 1), scope);
        }
        return table;
    }

    static CharSet charset(@Nullable Object given, Scope scope) {
        Object spec = LazyValue.forceWithMarks(given);
        List<?> items = spec instanceof List<?> block ? block : Collections.singletonList(spec);
        boolean negated = !items.isEmpty() && WordNames.keyOf(items.get(0)).equals("not");
        CharSet set = Rules.charset("");
        for (int i = negated ? 1 : 0; i < items.size(); i++) {
            Object item = members(items.get(i), scope);
            if (i + 2 < items.size() && WordNames.keyOf(items.get(i + 1)).equals("-")) {
                set = set.union(Rules.range(codePoint(item), codePoint(members(items.get(i + 2), scope))));
                i += 2;
            } else if (item instanceof byte[] bits) {
                set = set.union(ofBits(bits));
            } else if (item instanceof CharSet other) {
                set = set.union(other);
            } else {
                set = set.union(
                        item instanceof CharSequence text
                                ? Rules.charset(text.toString())
                                : Rules.range(codePoint(item), codePoint(item)));
            }
            scope.worked(SeriesFunctions.ELEMENTS_IN_A_STEP);
        }
        return negated ? set.complement() : set;
    }

    /** As Red and REBOL 3 mold a bitset: the highest bit of the first byte is character 0. */
    private static CharSet ofBits(byte[] bits) {
        StringBuilder members = new StringBuilder();
        CharSet halves = Rules.charset("");
        for (int c = 0; c / Byte.SIZE < bits.length && c <= Character.MAX_CODE_POINT; c++) {
            if ((bits[c / Byte.SIZE] & (0x80 >> (c % Byte.SIZE))) == 0) {
                continue;
            }
            // In a string, two halves of a surrogate pair would become one character.
            if (Character.getType(c) == Character.SURROGATE) {
                halves = halves.union(Rules.range(c, c));
            } else {
                members.appendCodePoint(c);
            }
        }
        return Rules.charset(members.toString()).union(halves);
    }

    /** Red lets a charset name {@code space}, {@code tab} and the like. */
    private static @Nullable Object members(@Nullable Object item, Scope scope) {
        Object named = item instanceof Word ? scope.get(WordNames.keyOf(item)) : null;
        return named == null ? item : named;
    }

    private static int codePoint(@Nullable Object value) {
        boolean numbered = Datatype.CHAR.includes(value) || Datatype.INTEGER.includes(value);
        long code = numbered ? toInteger(value) : -1;
        if (code < 0 || code > Character.MAX_CODE_POINT) {
            throw NativeFunction.wrongArgument("a character or its number", value);
        }
        return (int) code;
    }

    static CharSet set(@Nullable Object value) {
        if (value instanceof CharSet set) {
            return set;
        }
        throw NativeFunction.wrongArgument("a charset", value);
    }

    /** Of series, the elements of both, each once. */
    static Object union(@Nullable Object a, @Nullable Object b, Scope scope) {
        if (a instanceof CharSet first) {
            return first.union(set(b));
        }
        Object both = SeriesFunctions.part(a, 0L, scope);
        for (Object series : Arrays.asList(a, b)) {
            for (Mark at = SeriesFunctions.of(series); !at.atEnd(); at = at.moved(1)) {
                List<?> element = Collections.singletonList(at.element());
                if (SearchFunctions.find(both, element, scope) == null) {
                    both = LazyValue.force(TextFunctions.append(both, element, false, scope));
                }
            }
        }
        return requireNonNull(both);
    }
}
