package dev.thru.internal.expression;

import dev.thru.CharSet;
import dev.thru.internal.input.InputMark;
import dev.thru.value.Char;
import dev.thru.value.Datatype;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The built-in values, and the functions that take no code. One switch, as sixty lambdas would slow start-up. */
public final class Builtins {
    private static final List<String> OF_ONE = List.of(
            "not",
            "copy",
            "trim",
            "lowercase",
            "uppercase",
            "form",
            "mold",
            "load",
            "first",
            "second",
            "last",
            "next",
            "back",
            "length?",
            "index?",
            "empty?",
            "none?",
            "even?",
            "odd?",
            "to-integer",
            "to-decimal",
            "to-float",
            "to-string",
            "to-word",
            "to-char",
            "charset",
            "complement");
    private static final List<String> OF_TWO = List.of(
            "append",
            "append/only",
            "copy/part",
            "pick",
            "select",
            "find",
            "skip",
            "offset?",
            "union",
            "exclude",
            "make");

    /** The functions that change their first argument. */
    public static final Set<String> CHANGING = Set.of("append", "append/only", "trim", "lowercase", "uppercase");

    private static final Map<String, @Nullable Object> VALUES = new LinkedHashMap<>();

    static {
        List<String> characters = List.of("space", "sp", "tab", "lf", "newline", "cr", "comma", "dot", "slash", "null");
        for (int i = 0; i < characters.size(); i++) {
            VALUES.put(characters.get(i), new Char("  \t\n\n\r,./\0".charAt(i)));
        }
        List<String> truths = List.of("true", "false", "yes", "no", "on", "off");
        for (int i = 0; i < truths.size(); i++) {
            VALUES.put(truths.get(i), i % 2 == 0);
        }
        VALUES.put("none", null);
        for (Datatype type : Datatype.values()) {
            VALUES.put(type.toString(), type);
        }
        VALUES.put("float!", Datatype.DECIMAL);
    }

    private Builtins() {}

    public static Map<String, @Nullable Object> values() {
        return Collections.unmodifiableMap(VALUES);
    }

    static List<String> functionNames() {
        List<String> names = new ArrayList<>(OF_ONE);
        names.addAll(OF_TWO);
        names.addAll(SpecialForms.NAMES);
        return names;
    }

    static @Nullable NativeFunction function(String key) {
        if (OF_ONE.contains(key)) {
            return new NativeFunction(1, CHANGING.contains(key), (scope, arguments) -> call(key, arguments[0], scope));
        }
        return OF_TWO.contains(key)
                ? new NativeFunction(
                        2, CHANGING.contains(key), (scope, arguments) -> call(key, arguments[0], arguments[1], scope))
                : null;
    }

    private static @Nullable Object call(String name, @Nullable Object a, Scope scope) {
        return switch (name) {
            case "not" -> !Expression.isTrue(a);
            case "copy" -> copy(a, scope);
            case "trim" -> TextFunctions.mapped(a, String::strip, scope);
            case "lowercase" -> TextFunctions.mapped(a, text -> text.toLowerCase(Locale.ROOT), scope);
            case "uppercase" -> TextFunctions.mapped(a, text -> text.toUpperCase(Locale.ROOT), scope);
            case "form" -> TextFunctions.form(a, scope);
            case "mold" -> TextFunctions.mold(a, scope);
            case "load" -> load(ConversionFunctions.toText(a, scope), scope);
            case "first" -> SearchFunctions.get(a, 1L, scope);
            case "second" -> SearchFunctions.get(a, 2L, scope);
            case "last" -> SeriesFunctions.last(SearchFunctions.indexable(a));
            case "next" -> SeriesFunctions.skip(a, 1, scope);
            case "back" -> SeriesFunctions.skip(a, -1, scope);
            case "length?" ->
                a instanceof Map<?, ?> map ? map.size() : SeriesFunctions.length(SearchFunctions.indexable(a), scope);
            case "index?" -> SeriesFunctions.index(a, scope);
            case "empty?" ->
                a == null
                        || (a instanceof Map<?, ?> map
                                ? map.isEmpty()
                                : SeriesFunctions.of(a).atEnd());
            case "none?" -> a == null;
            case "even?", "odd?" -> isEven(a) == name.equals("even?");
            case "to-integer" -> ConversionFunctions.toInteger(a);
            case "to-decimal", "to-float" -> ConversionFunctions.toDecimal(a);
            case "to-string" -> ConversionFunctions.toText(a, scope);
            case "to-word" -> ConversionFunctions.toWord(a, scope);
            case "to-char" ->
                a instanceof String
                        ? SeriesFunctions.pick(a, 1, scope)
                        : new Char(Math.toIntExact(ConversionFunctions.toInteger(a)));
            case "charset" -> ConversionFunctions.charset(a, scope);
            case "complement" -> ConversionFunctions.set(a).complement();
            default -> throw new IllegalStateException(name);
        };
    }

    private static @Nullable Object call(String name, @Nullable Object a, @Nullable Object b, Scope scope) {
        return switch (name) {
            case "append", "append/only" -> TextFunctions.append(a, b, name.equals("append/only"), scope);
            case "copy/part" -> SeriesFunctions.part(a, b, scope);
            case "pick" ->
                SearchFunctions.get(
                        a, b instanceof Boolean first ? (first ? 1L : 2L) : ConversionFunctions.whole(b), scope);
            case "select" -> a == null ? null : SearchFunctions.select(a, b, scope);
            case "find" -> a == null ? null : SearchFunctions.find(a, b, scope);
            case "skip" -> SeriesFunctions.skip(a, ConversionFunctions.whole(b), scope);
            case "offset?" -> SeriesFunctions.offset(a, b, scope);
            case "union" -> ConversionFunctions.union(a, b, scope);
            case "exclude" -> ConversionFunctions.set(a).minus(ConversionFunctions.set(b));
            case "make" -> ConversionFunctions.make(a, b, scope);
            default -> throw new IllegalStateException(name);
        };
    }

    private static boolean isEven(@Nullable Object value) {
        if (!(value instanceof Number) && !Datatype.CHAR.includes(value)) {
            throw NativeFunction.wrongArgument("a number", value);
        }
        return ConversionFunctions.toInteger(value) % 2 == 0;
    }

    private static @Nullable Object load(String text, Scope scope) {
        scope.worked(text.length());
        return ConversionFunctions.load(text);
    }

    private static @Nullable Object copy(@Nullable Object value, Scope scope) {
        if (value instanceof String || value instanceof CharSet) {
            return value;
        } else if (value instanceof Map) {
            return MutableBlock.deepCopy(value, scope);
        }
        InputMark from = SeriesFunctions.of(value);
        return SeriesFunctions.slice(value, from.offset(), from.input().end(), scope);
    }
}
