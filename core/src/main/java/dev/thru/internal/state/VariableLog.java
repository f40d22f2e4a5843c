package dev.thru.internal.state;

import dev.thru.Var;
import dev.thru.internal.input.InputUnits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The reads and writes of variables since the last side effect, so that a remembered rule can stand in for its own. */
final class VariableLog {
    private final List<Access> accesses = new ArrayList<>();

    private record Access(Var<?> variable, @Nullable Object value, boolean write, long time) {}

    /** The values that a rule found in variables before it set them, and the values that it left. */
    record Summary(List<Access> accesses) {
        boolean holdsFor(VariableTable variables) {
            for (Access access : accesses) {
                if (!access.write() && !Objects.deepEquals(variables.get(access.variable()), access.value())) {
                    return false;
                }
            }
            return true;
        }

        long length() {
            long length = 0;
            for (Access access : accesses) {
                length += access.write() ? InputUnits.length(access.value()) : 0;
            }
            return length;
        }

        void repeatWrites(ParseState state) {
            for (Access access : accesses) {
                if (access.write()) {
                    state.assign(access.variable(), access.value());
                }
            }
        }
    }

    void add(Var<?> variable, @Nullable Object value, boolean write, long time) {
        accesses.add(new Access(variable, value, write, time));
    }

    int size() {
        return accesses.size();
    }

    void clear() {
        accesses.clear();
    }

    /** Sums up what came after a time, and keeps only that of it, so that nested rules do not go through it again. */
    Summary since(long time) {
        int from = accesses.size();
        while (from > 0 && accesses.get(from - 1).time() > time) {
            from--;
        }
        List<Access> recent = accesses.subList(from, accesses.size());
        Map<Var<?>, Access> reads = new LinkedHashMap<>();
        Map<Var<?>, Access> writes = new LinkedHashMap<>();
        for (Access access : recent) {
            if (access.write()) {
                writes.put(access.variable(), access);
            } else if (!writes.containsKey(access.variable())) {
                reads.putIfAbsent(access.variable(), access);
            }
        }
        List<Access> summary = new ArrayList<>(reads.values());
        summary.addAll(writes.values());
        recent.clear();
        accesses.addAll(summary);
        return new Summary(summary);
    }
}
