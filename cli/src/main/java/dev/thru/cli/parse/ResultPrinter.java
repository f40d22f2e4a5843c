package dev.thru.cli.parse;

import dev.thru.LimitException;
import dev.thru.Location;
import dev.thru.Match;
import dev.thru.Var;
import dev.thru.cli.common.Console;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.Results;
import dev.thru.dialect.json.JsonView;
import dev.thru.dialect.json.JsonWriter;
import dev.thru.io.PlainText;
import dev.thru.notation.Notation;
import dev.thru.text.Grammar;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Prints what a match found: the collected block, or else the variables. It is safe between threads. */
final class ResultPrinter {
    enum Format {
        JSON,
        BLOCK,
        TSV,
        CSV,
        TEXT
    }

    private static final List<String> PLACE = List.of("file", "line", "column");

    private final List<Var<Object>> variables;
    private final Format format;
    private final boolean places;

    /** Whether each result is a record of a stream, which takes one line of JSON and is what it matched if it captures nothing. */
    private final boolean records;

    private volatile boolean hasHeader;

    private final boolean toTerminal = Console.isTerminal(1);

    ResultPrinter(Grammar grammar, Format format, boolean places, boolean records) {
        this.variables = grammar.variables();
        this.format = format;
        this.places = places;
        this.records = records;
    }

    void printHeader(Console console) throws IOException {
        hasHeader = true;
        List<String> names = new ArrayList<>(places ? PLACE : List.of());
        variables.forEach(variable -> names.add(variable.name()));
        if (variables.isEmpty()) {
            names.add("match");
        }
        StringBuilder line = new StringBuilder();
        addRow(names, line);
        console.out().append(shown(line));
    }

    /** Prints nothing if the result has more than {@code limit} elements. */
    void print(Match match, long limit, Console console) throws IOException {
        Optional<List<@Nullable Object>> collected = match.collected();
        if (hasHeader && collected.isPresent()) {
            throw new Failures.Exit(
                    Failures.USAGE_ERROR,
                    "thru parse: --header names variables, but this rule collects; use copy or set");
        }
        if (collected.isEmpty() && !variables.isEmpty() && (format == Format.TSV || format == Format.CSV)) {
            printVariablesAsRow(match, limit, console);
            return;
        }
        Object result = Results.of(match, variables, records);
        List<Object> place = places ? placeOf(match) : List.of();
        if (format == Format.BLOCK) {
            console.println(Notation.mold(Results.asRebol(withPlace(result, place)), limit));
        } else if (format == Format.JSON && !records) {
            // A large result is not held as text, so it is first written to nowhere, to see that it is within the
            // limit.
            JsonWriter.COMPACT.write(JsonView.of(result, limit), Writer.nullWriter());
            JsonWriter.INDENTED.write(JsonView.of(withPlace(result, place), Long.MAX_VALUE), console.out());
            console.println("");
        } else {
            StringBuilder lines = new StringBuilder(128);
            if (format == Format.JSON) {
                JsonWriter.COMPACT.write(JsonView.of(withPlace(result, place), limit), lines);
                lines.append('\n');
            } else {
                addRows(result, place, limit, lines);
            }
            console.out().write(shown(lines));
        }
    }

    /** Every variable has its column, set or not. */
    private void printVariablesAsRow(Match match, long limit, Console console) throws IOException {
        List<String> cells = new ArrayList<>(PLACE.size() + variables.size());
        if (places) {
            placeOf(match).forEach(part -> cells.add(part.toString()));
        }
        for (int i = 0; i < variables.size(); i++) {
            cells.add(cell(match.find(variables.get(i)).orElse(null), limit));
        }
        StringBuilder line = new StringBuilder(128);
        addRow(cells, line);
        checkSize(line, limit);
        console.out().write(shown(line));
    }

    private static void checkSize(StringBuilder lines, long limit) {
        if (lines.length() > limit) {
            throw new LimitException(
                    LimitException.Limit.OUTPUT, "the result has more than " + limit + " elements", null);
        }
    }

    private String shown(StringBuilder lines) {
        return toTerminal ? PlainText.visible(lines.toString()) : lines.toString();
    }

    /** Bytes and blocks have no lines: as in a case file, their place is line 1 and the element, from 1. */
    private static List<Object> placeOf(Match match) {
        Location start = match.original().location();
        return start.line() > 0
                ? List.of(start.source(), start.line(), start.column())
                : List.of(start.source(), 1L, start.offset() + 1);
    }

    private Object withPlace(Object result, List<Object> place) {
        if (place.isEmpty()) {
            return result;
        }
        Map<String, Object> placed = new LinkedHashMap<>();
        for (int i = 0; i < PLACE.size(); i++) {
            placed.put(PLACE.get(i), place.get(i));
        }
        placed.put("result", format == Format.BLOCK ? Results.asRebol(result) : result);
        return placed;
    }

    /** A block of blocks is a row for each. */
    private void addRows(Object result, List<Object> place, long limit, StringBuilder lines) {
        boolean isTable = result instanceof List<?> block
                && (!records || !block.isEmpty())
                && block.stream().allMatch(List.class::isInstance);
        for (Object row : isTable ? (List<?>) result : List.of(result)) {
            List<String> cells = new ArrayList<>();
            place.forEach(part -> cells.add(part.toString()));
            for (Object value : valuesOf(row)) {
                cells.add(cell(value, limit));
            }
            addRow(cells, lines);
            checkSize(lines, limit);
        }
    }

    private static Collection<?> valuesOf(@Nullable Object row) {
        if (row instanceof Map<?, ?> words) {
            return words.values();
        }
        return row instanceof List<?> block ? block : Collections.singletonList(row);
    }

    private void addRow(List<String> cells, StringBuilder lines) {
        if (format == Format.TSV) {
            Rows.tsv(cells, lines);
        } else if (format == Format.CSV) {
            Rows.csv(cells, lines);
        } else {
            int first = places ? PLACE.size() : 0;
            String prefix = places ? String.join(":", cells.subList(0, first)) + ":" : "";
            cells.subList(first, cells.size())
                    .forEach(cell -> lines.append(prefix).append(cell).append('\n'));
        }
    }

    private static String cell(@Nullable Object value, long limit) {
        Object view = value instanceof String ? value : JsonView.of(value, limit);
        return view == null ? "" : view instanceof String text ? text : JsonWriter.COMPACT.toString(view);
    }
}
