package dev.thru.spark.internal;

import static dev.thru.Rules.DIGIT;
import static dev.thru.Rules.times;

import dev.thru.Input;
import java.io.Serializable;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The options of a column parser, checked, by their names in lower case. */
public record ParseOptions(Map<String, String> values) implements Serializable {
    public static final ParseOptions DEFAULT = new ParseOptions(Map.of());

    public ParseOptions with(String name, String value) {
        String key = name.toLowerCase(Locale.ROOT);
        String checked = switch (key) {
            case "mode" -> mode(value);
            case "matchcase" -> oneOf(name, value, "true", "false");
            case "maxdepth", "maxsteps", "maxoutput" -> count(name, value);
            case "rule", "errorfield" -> value;
            case "timestampformat", "dateformat" -> pattern(name, value);
            default ->
                throw new IllegalArgumentException(
                        "there is no option " + name
                                + "; the options are mode, errorField, timestampFormat, dateFormat, rule, matchCase, maxDepth, maxSteps and maxOutput");
        };
        Map<String, String> more = new HashMap<>(values);
        more.put(key, checked);
        return new ParseOptions(Map.copyOf(more));
    }

    private static String mode(String value) {
        if (value.equalsIgnoreCase("DROPMALFORMED")) {
            throw new IllegalArgumentException(
                    "a function of a column cannot drop rows; keep those where _error IS NULL");
        }
        return oneOf("mode", value, "PERMISSIVE", "FAILFAST");
    }

    private static String oneOf(String name, String value, String first, String second) {
        return Stream.of(first, second)
                .filter(value::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException(name + " is " + first + " or " + second + ", not " + value));
    }

    private static String count(String name, String value) {
        if (!times(1, 18, DIGIT).matches(value)) {
            throw new IllegalArgumentException(name + " is a whole number of up to 18 digits, not " + value);
        }
        return value;
    }

    private static String pattern(String name, String value) {
        try {
            formatter(value);
            return value;
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + " is no pattern: " + e.getMessage(), e);
        }
    }

    /** It is strict, since the usual way reads 31 April as the 30th. */
    private static DateTimeFormatter formatter(String pattern) {
        return new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern(pattern)
                .parseDefaulting(ChronoField.ERA, 1)
                .toFormatter(Locale.US)
                .withResolverStyle(ResolverStyle.STRICT);
    }

    Optional<DateTimeFormatter> format(boolean ofDates) {
        return Optional.ofNullable(values.get(ofDates ? "dateformat" : "timestampformat"))
                .map(ParseOptions::formatter);
    }

    boolean failsFast() {
        return "FAILFAST".equals(values.get("mode"));
    }

    String errorField() {
        return values.getOrDefault("errorfield", "_error");
    }

    /** Returns the rule to start with, or nothing for the grammar's own. */
    String rule() {
        return values.getOrDefault("rule", "");
    }

    boolean matchCase() {
        return "true".equals(values.get("matchcase"));
    }

    /** Returns what puts the limits on each row. */
    UnaryOperator<Input> limits() {
        long depth = limit("maxdepth");
        long steps = limit("maxsteps");
        long output = limit("maxoutput");
        return input -> {
            Input limited = depth < 0 ? input : input.maxDepth((int) Math.min(depth, Integer.MAX_VALUE));
            limited = steps < 0 ? limited : limited.maxSteps(steps);
            return output < 0 ? limited : limited.maxOutput(output);
        };
    }

    private long limit(String key) {
        return Long.parseLong(values.getOrDefault(key, "-1"));
    }
}
