package dev.thru.internal.tree;

import dev.thru.Functions;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Calls the function of an {@link Node.Apply}, whose interface follows from its number of parts. */
public final class NaryFunctions {
    private static final List<Class<?>> INTERFACES = List.of(
            Function.class,
            BiFunction.class,
            Functions.Of3.class,
            Functions.Of4.class,
            Functions.Of5.class,
            Functions.Of6.class);

    private NaryFunctions() {}

    public static Class<?> interfaceFor(int arguments) {
        return INTERFACES.get(arguments - 1);
    }

    // Rules.seq has checked that each part yields its argument's type.
    @SuppressWarnings("unchecked")
    public static <V extends @Nullable Object> V call(Object function, V[] a) {
        return switch (a.length) {
            case 1 -> ((Function<V, V>) function).apply(a[0]);
            case 2 -> ((BiFunction<V, V, V>) function).apply(a[0], a[1]);
            case 3 -> ((Functions.Of3<V, V, V, V>) function).apply(a[0], a[1], a[2]);
            case 4 -> ((Functions.Of4<V, V, V, V, V>) function).apply(a[0], a[1], a[2], a[3]);
            case 5 -> ((Functions.Of5<V, V, V, V, V, V>) function).apply(a[0], a[1], a[2], a[3], a[4]);
            default -> ((Functions.Of6<V, V, V, V, V, V, V>) function).apply(a[0], a[1], a[2], a[3], a[4], a[5]);
        };
    }
}
