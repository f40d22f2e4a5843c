package dev.thru.internal.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a rule fared at one place. */
final class MemoEntry extends PositionTable.Entry<MemoEntry> {

    /** The table's clock when the rule started. */
    long stamp;

    int end;
    int tokenEnd;
    boolean journaled;
    boolean cut;
    boolean stopped;

    @Nullable
    Object value;

    /** What it read from variables and wrote to them, if anything. */
    VariableLog.@Nullable Summary variables;

    private int size;
    private @Nullable Object first;

    void hold(@Nullable Object result) {
        value = result;
        Object content = result instanceof Optional<?> optional ? optional.orElse(null) : result;
        size = sizeOf(content);
        if (size > 0) {
            first = firstOf(content);
        }
    }

    /**
     * Whether the value is plainly not as it was. Functions should leave their arguments alone, but adding to a list that
     * a parser gave is a common slip, and is harmless where nothing is remembered.
     */
    boolean wasModified() {
        Object content = value instanceof Optional<?> optional ? optional.orElse(null) : value;
        return sizeOf(content) != size || (size > 0 && firstOf(content) != first);
    }

    /** Tests for classes, since a failing test for an interface is slow. */
    private static int sizeOf(@Nullable Object value) {
        if (value instanceof ArrayList<?> list) return list.size();
        if (value instanceof HashMap<?, ?> map) return map.size();
        return value instanceof StringBuilder text ? text.length() : 0;
    }

    private static @Nullable Object firstOf(@Nullable Object value) {
        return value instanceof ArrayList<?> list ? list.get(0) : null;
    }
}
