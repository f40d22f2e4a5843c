package dev.thru.internal.grammar;

import static java.util.Objects.requireNonNull;

import dev.thru.Var;
import dev.thru.internal.expression.Bindings;
import dev.thru.internal.expression.MutableBlock;
import dev.thru.internal.expression.NativeFunction;
import dev.thru.internal.expression.Scope;
import dev.thru.internal.expression.StandaloneScope;
import dev.thru.internal.expression.SymbolTable;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.value.WordNames;
import dev.thru.value.Char;
import dev.thru.value.Values;
import dev.thru.value.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The symbol table of a text grammar. It is immutable, so that parens can be compiled while parsing. */
public final class GrammarSymbols implements SymbolTable {
    public final Bindings bindings;

    /** Whether some rule uses the word {@code case}, so that how a word's literal is compared depends on where it is. */
    final boolean switchesCase;

    private final Map<String, Set<ValueKind>> valueKinds = new LinkedHashMap<>();

    /** The assigned words, and the blocks that each run needs its own copy of because a paren could add to them. */
    private final Map<String, Var<Object>> variables = new HashMap<>();

    public GrammarSymbols(GrammarSource source) {
        bindings = source.bindings();
        AssignmentAnalysis analysis = new AssignmentAnalysis(source);
        switchesCase = analysis.mentioned.contains("case");
        for (Map.Entry<String, AssignmentAnalysis.Assigned> word : analysis.assigned.entrySet()) {
            valueKinds.put(word.getKey(), word.getValue().kinds());
            variables.put(word.getKey(), variable(word.getValue().name(), bindings.value(word.getKey())));
        }
        for (Map.Entry<String, Bindings.Binding> binding : bindings.values().entrySet()) {
            Object value = binding.getValue().value();
            if (!variables.containsKey(binding.getKey())
                    && (value instanceof List || value instanceof Map || value instanceof Var)) {
                variables.put(binding.getKey(), variable(binding.getValue().name(), value));
                if (value instanceof Var) {
                    valueKinds.put(binding.getKey(), ValueKind.of(value));
                }
            }
        }
    }

    // Text has no types, so whoever names a variable of theirs vouches for what the rules put in it.
    @SuppressWarnings("unchecked")
    private Var<Object> variable(String name, @Nullable Object initial) {
        if (initial instanceof Var<?> shared) {
            return (Var<Object>) shared;
        }
        return initial == null
                ? Var.named(name)
                : Var.named(name, () -> requireNonNull(MutableBlock.deepCopy(initial, new StandaloneScope(bindings))));
    }

    boolean isAssigned(String key) {
        return valueKinds.containsKey(key);
    }

    Set<ValueKind> valueKinds(String key) {
        return valueKinds.getOrDefault(key, Set.of());
    }

    public @Nullable Var<Object> variable(String key) {
        return variables.get(key);
    }

    public List<Var<Object>> assigned() {
        return valueKinds.keySet().stream()
                .map(key -> requireNonNull(variables.get(key)))
                .toList();
    }

    Scope scope(ParseState state, int position) {
        return new RunScope(this, state.at(position, position), position);
    }

    @Override
    public boolean defines(String key) {
        return variables.containsKey(key) || bindings.defines(key);
    }

    @Override
    public boolean declare(String name) {
        return variables.containsKey(WordNames.key(name));
    }

    @Override
    public @Nullable NativeFunction function(String key) {
        return bindings.functions().get(key);
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>(valueKinds.keySet());
        names.addAll(bindings.names());
        return names;
    }

    /** A paren's view of a match. */
    private record RunScope(GrammarSymbols symbols, ParseState state, int position) implements Scope {
        @Override
        public @Nullable Object get(String key) {
            Var<Object> variable = symbols.variable(key);
            return variable == null
                    ? symbols.bindings.value(key)
                    : state.variables().get(variable);
        }

        @Override
        public void set(String key, @Nullable Object value) {
            Var<Object> variable = symbols.variable(key);
            if (variable == null) {
                throw new IllegalArgumentException(key + " is not a variable here");
            }
            Object before = state.variables().put(variable, value);
            // A while loop asks whether anything changed. Comparing blocks could cost far more than assigning them.
            if (before != value && !(isSmall(value) && isSmall(before) && Values.equal(before, value, true))) {
                state.changed();
            }
        }

        private static boolean isSmall(@Nullable Object value) {
            return value instanceof Long
                    || value instanceof String
                    || value instanceof Char
                    || value instanceof Word
                    || value instanceof Boolean;
        }

        @Override
        public void produced(long elements) {
            state.produced(elements, position);
        }

        @Override
        public void worked(long steps) {
            state.stepsUntilCheck -= steps;
            if (state.stepsUntilCheck < 0) {
                state.checkLimits(position, null);
            }
        }

        @Override
        public void print(String line) {
            produced(line.length() + 1L);
            symbols.bindings.printer().accept(line);
        }
    }
}
