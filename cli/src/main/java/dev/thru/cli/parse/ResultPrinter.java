package dev.thru.cli.parse;

import dev.thru.Match;
import dev.thru.Var;
import dev.thru.cli.common.Console;
import dev.thru.cli.common.JsonView;
import dev.thru.cli.common.ValueFormat;
import dev.thru.dialect.json.JsonWriter;
import dev.thru.notation.Notation;
import dev.thru.text.Grammar;
import dev.thru.value.SetWord;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints what a match found: the collected block, or else the variables. */
record ResultPrinter(Grammar grammar, ValueFormat format, JsonWriter json, Console console) {

    /** Prints nothing if the result has more than {@code limit} elements. */
    void print(Match match, long limit) throws IOException {
        printValue(match.collected().isPresent() ? match.collected().get() : variables(match), limit);
    }

    boolean capturesNothing(Match match) {
        return grammar.variables().isEmpty() && match.collected().isEmpty();
    }

    void printValue(Object result, long limit) throws IOException {
        if (format == ValueFormat.JSON) {
            JsonWriter.COMPACT.write(JsonView.of(result, limit), Writer.nullWriter());
            json.write(JsonView.of(result, limit), console.out());
            console.println("");
        } else {
            console.println(Notation.mold(result instanceof Map<?, ?> words ? asBlock(words) : result, limit));
        }
    }

    /** A word that has no first value and that the match never reached is left out. */
    private Map<String, @Nullable Object> variables(Match match) {
        Set<String> reached = match.variables().keySet();
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        for (Var<Object> variable : grammar.variables()) {
            Object value = match.find(variable).orElse(null);
            if (value != null || reached.contains(variable.name())) {
                values.put(variable.name(), value);
            }
        }
        return values;
    }

    private static List<@Nullable Object> asBlock(Map<?, ?> words) {
        List<@Nullable Object> block = new ArrayList<>();
        for (Map.Entry<?, ?> word : words.entrySet()) {
            block.add(new SetWord(String.valueOf(word.getKey())));
            block.add(word.getValue());
        }
        return block;
    }
}
