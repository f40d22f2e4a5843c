package dev.thru.internal.expression;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** What the words of an expression mean, as far as can be known before it runs. */
public interface SymbolTable {
    /** Whether the scope will have a variable or value for this word. It hides any function of the same name. */
    boolean defines(String key);

    /** Hears of a set-word. Returns false if no such variable can be made. */
    boolean declare(String name);

    @Nullable
    NativeFunction function(String key);

    /** Returns the names from which to suggest one for a misspelt word. */
    Collection<String> names();
}
