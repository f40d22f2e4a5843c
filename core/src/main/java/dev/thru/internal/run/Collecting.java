package dev.thru.internal.run;

import dev.thru.GrammarException;
import dev.thru.Var;
import dev.thru.internal.input.Kind;
import dev.thru.internal.input.Spelling;
import dev.thru.internal.input.Splices;
import dev.thru.internal.tree.Bracket;
import dev.thru.value.Series;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** PARSE's collect and keep: the blocks that one run is gathering. */
public final class Collecting {
    private final Run run;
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

    /** The bracket of a collect. Only {@link Target#RESULT} has no variable. */
    public record Gather(Target target, @Nullable Var<?> variable) implements Bracket {
        @Override
        public @Nullable Object enter(Run run, int start) {
            run.action();
            Collecting collecting = run.collecting();
            List<@Nullable Object> outer = collecting.open;
            collecting.open = new ArrayList<>();
            return outer;
        }

        // What enter returned.
        @SuppressWarnings("unchecked")
        @Override
        public void exit(Run run, @Nullable Object saved, int start, int end, @Nullable Object value) {
            run.action();
            Collecting collecting = run.collecting();
            List<@Nullable Object> gathered = collecting.current();
            collecting.open = (List<@Nullable Object>) saved;
            if (!run.replaying()) {
                run.start = start;
                collecting.deliver(gathered, this, end >= 0);
            }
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

    Collecting(Run run) {
        this.run = run;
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
        run.action();
        run.produced(Math.max(1, Splices.length(value)), at);
        current().add(value);
    }

    /** Keeps one element as itself, several as a series and none as nothing. */
    public void keepMatched(int start, int end) {
        if (start < run.tape.clamp(end)) {
            keep(run.tape.next(start) == end ? run.tape.element(start) : run.tape.slice(start, end), start);
        }
    }

    public void keepEachMatched(int start, int end) {
        for (int i = start; i < end && run.tape.has(i); i = run.tape.next(i)) {
            keep(run.tape.element(i), i);
        }
    }

    /** Keeps the values of a list one by one, and anything else as it is. */
    public void keepEach(@Nullable Object value, int at) {
        for (Object item : value instanceof List<?> list ? list.toArray() : new @Nullable Object[] {value}) {
            keep(item, at);
        }
    }

    private void deliver(List<@Nullable Object> gathered, Gather gather, boolean matched) {
        Var<?> variable = gather.variable();
        if (variable != null) {
            Object series =
                    gather.target() == Target.VARIABLE ? null : run.variables().get(variable);
            boolean atFront = gather.target() == Target.FRONT_OF_VARIABLE;
            run.assign(variable, series == null ? gathered : joined(series, gathered, atFront));
        } else if (open == null) {
            result = gathered;
        } else if (matched || !gathered.isEmpty()) {
            run.produced(1, run.start);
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
                    "cannot collect into " + Spelling.value(series) + ", which is no series");
        }
        Kind kind = series instanceof byte[] ? Kind.BYTES : Kind.TEXT;
        List<Object> parts = atFront ? List.of(gathered, series) : List.of(series, gathered);
        return Splices.toContent(kind, Splices.toUnits(kind, parts));
    }
}
