package dev.thru;

import static java.util.Objects.requireNonNull;

import java.lang.invoke.MethodType;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A variable for rules to capture into.
 *
 * <pre>{@code
 * Var<String> tag = Var.named("tag");
 * Rule element = seq("<", copy(tag, to(">")), ">", thru("</", tag, ">"));
 * }</pre>
 *
 * <p>It is only a key: each match has its own values, so one variable serves any number of threads. As a part of a
 * rule, it matches what it holds when it is reached, be that a literal or a rule.
 */
public final class Var<T> {
    private static final AtomicInteger CREATED = new AtomicInteger();

    private final int number = CREATED.getAndIncrement();
    private final String name;
    private final @Nullable Supplier<? extends T> initial;

    private final Class<?> type;

    private Var(String name, Class<?> type, @Nullable Supplier<? extends T> initial) {
        this.type = type;
        this.name = requireNonNull(name);
        this.initial = initial;
    }

    /** Returns a new variable with no value. */
    public static <T> Var<T> named(String name) {
        return new Var<>(name, Object.class, null);
    }

    /** Returns a new variable that each match starts with a value of its own from {@code initial}. */
    public static <T> Var<T> named(String name, Supplier<? extends T> initial) {
        return new Var<>(name, Object.class, requireNonNull(initial));
    }

    /**
     * Returns a new variable with no value. A rule that gives it a value of another type ends the match with an
     * {@link ActionException} that names it.
     *
     * @since 0.2.0
     */
    public static <T> Var<T> named(String name, Class<T> type) {
        return new Var<>(name, MethodType.methodType(type).wrap().returnType(), null);
    }

    /**
     * Returns the type that it was made with, or {@code Object.class}.
     *
     * @since 0.2.0
     */
    public Class<?> type() {
        return type;
    }

    public String name() {
        return name;
    }

    /** Makes a value for a match to start with, or returns null if it starts with none. */
    public @Nullable T initialValue() {
        return initial == null ? null : initial.get();
    }

    /** A variable equals only itself, whatever its name. */
    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return number;
    }

    @Override
    public String toString() {
        return name;
    }
}
