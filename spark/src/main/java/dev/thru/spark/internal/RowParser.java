package dev.thru.spark.internal;

import dev.thru.ActionException;
import dev.thru.Diagnostic;
import dev.thru.Input;
import dev.thru.LimitException;
import dev.thru.Location;
import dev.thru.Match;
import dev.thru.Parsed;
import dev.thru.Rule;
import dev.thru.Var;
import dev.thru.spark.MalformedRowException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Parses the values of one task, from and to Spark's internal forms. */
final class RowParser {
    private static final int LONGEST_QUOTED = 200;

    private final ParseSpec spec;
    private final Rule rule;
    private final UnaryOperator<Input> limits;
    private final boolean failsFast;
    private final String[] names;
    private final List<Converter> converters = new ArrayList<>();

    private final List<Var<?>> variables = new ArrayList<>();

    private final Converter whole;

    RowParser(ParseSpec spec, String timeZone) {
        this.spec = spec;
        LoadedRule loaded = LoadedRule.of(spec.source(), spec.options());

        Converters all = new Converters(timeZone, spec.options());
        rule = loaded.rule();
        limits = spec.options().limits();
        failsFast = spec.options().failsFast();
        names = spec.fields().fieldNames();
        whole = all.to(spec.schema());
        for (StructField field : spec.fields().fields()) {
            converters.add(all.to(field.dataType()));
            if (spec.results() == ResultSource.VARIABLES) {
                variables.add(loaded.variable(field.name()));
            }
        }
    }

    /** Takes a {@code UTF8String} or a {@code byte[]}. */
    @Nullable
    Object parse(Object value) {
        Input input = limits.apply(value instanceof byte[] bytes ? Input.of(bytes) : Input.of(value.toString()));
        try {
            Match match = rule.match(input);
            if (!match.matched()) {
                Diagnostic first = match.diagnostics().stream()
                        .filter(each -> each.severity() == Diagnostic.Severity.ERROR)
                        .findFirst()
                        .orElseThrow();
                return failure(first.message(), first.location(), value, null);
            }
            return resultOf(match, input.outputLimit());
        } catch (ActionException | LimitException e) {
            if (e instanceof LimitException limit && limit.limit() == LimitException.Limit.INTERRUPT) {
                // Spark is ending the task, which is no fault of the row's.
                throw e;
            }
            return failure(e.reason(), e.location().orElse(null), value, e);
        } catch (Converter.Mismatch e) {
            return failure(e.describe(), null, value, null);
        }
    }

    private @Nullable Object resultOf(Match match, long limit) {
        boolean isStruct = spec.schema() instanceof StructType;
        @Nullable Object[] row = new Object[names.length + (failsFast ? 0 : 1)];
        if (spec.results() == ResultSource.VARIABLES) {
            fillFromVariables(row, match, limit);
            return new GenericInternalRow(row);
        }
        Object given = spec.results() == ResultSource.VALUE
                ? ((Parsed<?>) match).value()
                : match.collected().orElseThrow(() -> new Converter.Mismatch("the rule collected nothing"));
        Object converted = whole.convert(given, new Converter.Budget(limit));
        if (failsFast) {
            return converted;
        } else if (!isStruct) {
            row[0] = converted;
        } else if (converted instanceof GenericInternalRow struct) {
            System.arraycopy(struct.values(), 0, row, 0, names.length);
        }
        return new GenericInternalRow(row);
    }

    private void fillFromVariables(@Nullable Object[] row, Match match, long limit) {

        Converter.Budget budget = new Converter.Budget(limit);
        for (int i = 0; i < names.length; i++) {
            Object given = match.find(variables.get(i)).orElse(null);
            row[i] = converters.get(i).convertPart(names[i], given, budget);
        }
    }

    private Object failure(String message, @Nullable Location place, Object value, @Nullable Throwable cause) {
        if (failsFast) {
            boolean isShown = place != null && !place.excerpt().isEmpty();
            throw new MalformedRowException(
                    isShown ? message : message + ", in the row " + quoted(value), place, cause);
        }
        boolean inText = place != null && place.line() > 0;
        @Nullable
        Object[] error = {
            UTF8String.fromString(message),
            place != null && inText ? (int) place.line() : null,
            place != null && inText ? (int) place.column() : null,
            place == null ? null : offsetOf(place, value),
            // Spark uses the memory of its strings again for the next row.
            value instanceof UTF8String text ? text.clone() : value
        };
        @Nullable Object[] row = new Object[names.length + 1];
        row[names.length] = new GenericInternalRow(error);
        return new GenericInternalRow(row);
    }

    /** Counts code points, as SQL's functions do. */
    private static int offsetOf(Location place, Object value) {
        if (value instanceof byte[]) {
            return (int) place.offset();
        }
        String text = value.toString();
        return text.codePointCount(0, (int) Math.min(place.offset(), text.length()));
    }

    private static String quoted(Object value) {
        return Converter.Mismatch.quote(value instanceof byte[] ? value : value.toString(), LONGEST_QUOTED);
    }
}
