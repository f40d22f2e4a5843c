package dev.thru.internal.expression;

import static java.util.Objects.requireNonNull;

import dev.thru.expression.Environment;
import dev.thru.internal.value.WordNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link dev.thru.expression.Environment} holds. Never changed once made.
 *
 * @param values by key, in the order of their definition, without the built-in ones
 */
public record Bindings(Map<String, Binding> values, Map<String, NativeFunction> functions, Consumer<String> printer) {
    private static volatile @Nullable EnvironmentAccess access;

    /** The way in and out of an environment, which its public API hides. */
    public record EnvironmentAccess(Function<Environment, Bindings> unwrap, Function<Bindings, Environment> wrap) {}

    /** A value, its name as it was spelled, and where it was defined if that was in a block. */
    public record Binding(
            String name, @Nullable Object value, @Nullable BlockPosition site) {}

    /** Called as {@link Environment} is initialised. */
    public static void register(EnvironmentAccess registered) {
        access = registered;
    }

    public static Bindings of(Environment environment) {
        return requireNonNull(access).unwrap().apply(environment);
    }

    public Environment toEnvironment() {
        return requireNonNull(access).wrap().apply(this);
    }

    public boolean defines(String key) {
        return values.containsKey(key)
                || (!functions.containsKey(key) && Builtins.values().containsKey(key));
    }

    public @Nullable Object value(String key) {
        Binding binding = values.get(key);
        return binding == null ? Builtins.values().get(key) : binding.value();
    }

    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (Binding binding : values.values()) {
            names.add(binding.name());
        }
        names.addAll(functions.keySet());
        names.addAll(Builtins.values().keySet());
        return names;
    }

    public Bindings with(Collection<Binding> added) {
        Map<String, Binding> all = new LinkedHashMap<>(values);
        for (Binding binding : added) {
            all.put(WordNames.key(binding.name()), binding);
        }
        return new Bindings(all, functions, printer);
    }
}
