package dev.thru.cli.common;

import static java.util.Objects.requireNonNull;

import dev.thru.Match;
import dev.thru.Parsed;
import dev.thru.Var;
import dev.thru.value.SetWord;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the commands show as the result of a match. */
public final class Results {
    private Results() {}

    /** Returns the collected block, or else the variables by name. A record of a stream that can have neither is its own result. */
    public static Object of(Match match, List<Var<Object>> variables, boolean isRecord) {
        Optional<List<@Nullable Object>> collected = match.collected();
        if (collected.isPresent()) {
            return collected.get();
        }
        return isRecord && variables.isEmpty() ? match.span().content() : valuesOf(match, variables);
    }

    /** A word that has no first value and that the match never reached is left out. */
    public static Map<String, @Nullable Object> valuesOf(Match match, List<Var<Object>> variables) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        Set<String> reached = null;
        for (Var<Object> variable : variables) {
            Object value = match.find(variable).orElse(null);
            reached = value == null && reached == null ? match.variables().keySet() : reached;
            if (value != null || requireNonNull(reached).contains(variable.name())) {
                values.put(variable.name(), value);
            }
        }
        return values;
    }

    /** Returns a result with its variables as a block of {@code name: value}. */
    public static Object asRebol(Object result) {
        if (!(result instanceof Map<?, ?> words)) {
            return result;
        }
        List<@Nullable Object> block = new ArrayList<>();
        for (Map.Entry<?, ?> word : words.entrySet()) {
            block.add(new SetWord(String.valueOf(word.getKey())));
            block.add(word.getValue());
        }
        return block;
    }

    /** Whether a rule that was given a value, by {@code as(true)}, got to its end, whatever its errors. */
    public static boolean reachedEnd(Match match) {
        return match instanceof Parsed<?> parsed && parsed.partialValue().isPresent();
    }
}
