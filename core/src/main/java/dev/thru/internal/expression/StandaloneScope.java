package dev.thru.internal.expression;

import dev.thru.expression.ExpressionException;
import dev.thru.internal.value.WordNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One evaluation outside a parse, with variables and a budget of its own. */
public class StandaloneScope implements Scope, SymbolTable {
    private static final long MOST_PRODUCED = 10_000_000;
    private static final long MOST_STEPS = 50_000_000;

    final Bindings bindings;
    final Map<String, String> declared = new LinkedHashMap<>();
    final Map<String, @Nullable Object> variables = new HashMap<>();
    private long produced;
    private long steps;

    public StandaloneScope(Bindings bindings) {
        this.bindings = bindings;
    }

    @Override
    public boolean defines(String key) {
        return declared.containsKey(key) || bindings.defines(key);
    }

    @Override
    public boolean declare(String name) {
        declared.putIfAbsent(WordNames.key(name), name);
        return true;
    }

    @Override
    public @Nullable NativeFunction function(String key) {
        return bindings.functions().get(key);
    }

    @Override
    public Collection<String> names() {
        List<String> names = new ArrayList<>(declared.values());
        names.addAll(bindings.names());
        return names;
    }

    @Override
    public @Nullable Object get(String key) {
        if (!variables.containsKey(key)) {
            variables.put(key, MutableBlock.deepCopy(bindings.value(key), this));
        }
        return variables.get(key);
    }

    @Override
    public void set(String key, @Nullable Object value) {
        variables.put(key, value);
    }

    @Override
    public void produced(long elements) {
        produced += elements;
        if (produced > MOST_PRODUCED) {
            throw new ExpressionException("the expression made more than " + MOST_PRODUCED + " elements", null, null);
        }
    }

    @Override
    public void worked(long more) {
        steps += more;
        if (steps > MOST_STEPS) {
            throw new ExpressionException("the expression took more than " + MOST_STEPS + " steps", null, null);
        }
    }

    @Override
    public void print(String line) {
        bindings.printer().accept(line);
    }
}
