package dev.thru.internal.state;

import dev.thru.GrammarException;
import dev.thru.Var;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputUnits;
import dev.thru.internal.input.MessageText;
import dev.thru.value.Series;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lists that the open collects of one match are filling. */
public final class CollectStack {
    private final ParseState state;
    private @Nullable List<@Nullable Object> open;
    private @Nullable List<@Nullable Object> result;

    /** Where a collect puts what it has gathered. */
    public enum Target {
        /** In the collect around it, or the match's result. */
        RESULT,
        VARIABLE,
        FRONT_OF_VARIABLE,
        END_OF_VARIABLE
    }

    /** The hook of a collect. Only {@link Target#RESULT} has no variable. */
    public record CollectHook(Target target, @Nullable Var<?> variable) implements ScopeHook {
        @Override
        public @Nullable Object enter(ParseState state, int start) {
            state.action();
            CollectStack collects = state.collectStack();
            List<@Nullable Object> outer = collects.open;
            collects.open = new ArrayList<>();
            return outer;
        }

        // What enter returned.
        @SuppressWarnings("unchecked")
        @Override
        public void exit(ParseState state, @Nullable Object saved, int start, int end, @Nullable Object value) {
            state.action();
            CollectStack collects = state.collectStack();
            List<@Nullable Object> gathered = collects.current();
            collects.open = (List<@Nullable Object>) saved;
            state.start = start;
            collects.deliver(gathered, this, end >= 0);
        }

        @Override
        public boolean failsCleanly() {
            return false;
        }

        @Override
        public boolean isSideEffect() {
            return true;
        }
    }

    CollectStack(ParseState state) {
        this.state = state;
    }

    /** Returns the block of the last outermost collect. */
    public @Nullable List<@Nullable Object> result() {
        return result;
    }

    public boolean isOpen() {
        return open != null;
    }

    public List<@Nullable Object> current() {
        if (open == null) {
            throw new GrammarException("keep is outside collect", null);
        }
        return open;
    }

    public void keep(@Nullable Object value, int at) {
        state.action();
        state.produced(Math.max(1, InputUnits.length(value)), at);
        current().add(value);
    }

    /** Keeps one element as itself, several as a series and none as nothing. */
    public void keepMatched(int start, int end) {
        if (start < state.input.clamp(end)) {
            keep(state.input.next(start) == end ? state.input.element(start) : state.input.slice(start, end), start);
        }
    }

    public void keepEachMatched(int start, int end) {
        for (int i = start; i < end && state.input.has(i); i = state.input.next(i)) {
            keep(state.input.element(i), i);
        }
    }

    /** Keeps the values of a list one by one, and anything else as it is. */
    public void keepEach(@Nullable Object value, int at) {
        for (Object item : value instanceof List<?> list ? list.toArray() : new @Nullable Object[] {value}) {
            keep(item, at);
        }
    }

    private void deliver(List<@Nullable Object> gathered, CollectHook gather, boolean matched) {
        Var<?> variable = gather.variable();
        if (variable != null) {
            Object series = gather.target() == Target.VARIABLE
                    ? null
                    : state.variables().get(variable);
            boolean atFront = gather.target() == Target.FRONT_OF_VARIABLE;
            state.assign(variable, series == null ? gathered : joined(series, gathered, atFront));
        } else if (open == null) {
            result = gathered;
        } else if (matched || !gathered.isEmpty()) {
            state.produced(1, state.start);
            open.add(gathered);
        }
    }

    // A block holds any values.
    @SuppressWarnings("unchecked")
    private static Object joined(Object series, List<@Nullable Object> gathered, boolean atFront) {
        if (series instanceof List<?> list) {
            ((List<@Nullable Object>) list).addAll(atFront ? 0 : list.size(), gathered);
            return list;
        } else if (series instanceof Series wrapper) {
            Object content = wrapper.content();
            return wrapper.withContent(
                    joined(content instanceof List<?> l ? new ArrayList<>(l) : content, gathered, atFront));
        } else if (!(series instanceof CharSequence || series instanceof byte[])) {
            throw new IllegalArgumentException(
                    "cannot collect into " + MessageText.value(series) + ", which is no series");
        }
        InputKind kind = series instanceof byte[] ? InputKind.BYTES : InputKind.TEXT;
        List<Object> parts = atFront ? List.of(gathered, series) : List.of(series, gathered);
        return InputUnits.toContent(kind, InputUnits.toUnits(kind, parts));
    }

    /** The copy adds to the same list. */
    CollectStack copy() {
        CollectStack copy = new CollectStack(state);
        copy.open = open;
        return copy;
    }
}
