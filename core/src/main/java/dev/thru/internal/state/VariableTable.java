package dev.thru.internal.state;

import dev.thru.Var;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables of one match: a small table keyed by identity, which hashes better than IdentityHashMap's. */
public final class VariableTable {
    private final ParseState state;

    /** Keys at even indexes, each followed by its value. */
    private @Nullable Object[] table = new Object[32];

    private int count;

    /** The variable that was set first, and its value again. Many grammars keep all their state in one. */
    private @Nullable Object first;

    private @Nullable Object firstValue;

    VariableTable(ParseState state) {
        this.state = state;
    }

    /** Returns the value, giving the variable its first if it has an initialiser. */
    public @Nullable Object get(Var<?> variable) {
        Object value = first == variable ? firstValue : lookUp(variable);
        if (state.logsVariables) {
            state.memos().accessed(variable, value, false);
        }
        return value;
    }

    /** Returns the value if this is the first variable, otherwise null. */
    @Nullable
    Object ifFirst(Var<?> variable) {
        return first == variable ? firstValue : null;
    }

    private @Nullable Object lookUp(Var<?> variable) {
        int index = indexOf(variable);
        if (table[index] != null) {
            return table[index + 1];
        }
        Object initial = variable.initialValue();
        if (initial != null) {
            store(variable, initial);
        }
        return initial;
    }

    /** Returns the value before. */
    public @Nullable Object put(Var<?> variable, @Nullable Object value) {
        if (state.logsVariables) {
            state.memos().accessed(variable, value, true);
        }
        return store(variable, value);
    }

    private @Nullable Object store(Var<?> variable, @Nullable Object value) {
        if (first == null || first == variable) {
            first = variable;
            firstValue = value;
        }
        int index = indexOf(variable);
        Object before = table[index + 1];
        table[index + 1] = value;
        if (table[index] == null) {
            table[index] = variable;
            if (++count * 8 > table.length * 3) {
                grow();
            }
        }
        return before;
    }

    /** Returns the variables that have been set or read, in the order in which they were created. */
    public List<Var<?>> keys() {
        List<Var<?>> keys = new ArrayList<>();
        for (int i = 0; i < table.length; i += 2) {
            if (table[i] instanceof Var<?> variable) {
                keys.add(variable);
            }
        }
        keys.sort(Comparator.comparingInt(Object::hashCode));
        return keys;
    }

    private int indexOf(Var<?> variable) {
        int mask = table.length - 1;
        int index = (variable.hashCode() * 2) & mask;
        while (table[index] != variable && table[index] != null) {
            index = (index + 2) & mask;
        }
        return index;
    }

    private void grow() {
        @Nullable Object[] old = table;
        table = new Object[old.length * 2];
        count = 0;
        for (int i = 0; i < old.length; i += 2) {
            if (old[i] instanceof Var<?> variable) {
                store(variable, old[i + 1]);
            }
        }
    }

    VariableTable copy() {
        VariableTable copy = new VariableTable(state);
        copy.table = table.clone();
        copy.count = count;
        copy.first = first;
        copy.firstValue = firstValue;
        return copy;
    }
}
