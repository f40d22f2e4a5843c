package dev.thru.tools;

import dev.thru.Mark;
import dev.thru.Tracer;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputMark;
import dev.thru.internal.input.MessageText;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Counts, for each named rule, its calls, its failures and the input that it read again.
 *
 * <pre>{@code
 * Profile profile = new Profile();
 * rule.match(Input.of(text).tracedBy(profile));
 * System.err.print(profile);
 * }</pre>
 */
public final class Profile implements Tracer {
    private static final String UNNAMED = "(no rule)";

    private final Map<String, Counts> counts = new LinkedHashMap<>();
    private final Deque<Counts> running = new ArrayDeque<>();

    /** How far each series has been read. */
    private final Map<InputBuffer, Integer> reached = new WeakHashMap<>();

    /**
     * What one rule did.
     *
     * @param reread the elements that its own literals and sets read behind the farthest place already reached
     */
    public record Row(String rule, long calls, long failures, long reread) {}

    private static final class Counts {
        long calls;
        long failures;
        long reread;
    }

    public Profile() {}

    @Override
    public void enter(String rule, Mark start) {
        running.push(countsOf(rule));
        running.element().calls++;
    }

    @Override
    public void exit(String rule, Mark start, @Nullable Mark end) {
        running.pop().failures += end == null ? 1 : 0;
    }

    @Override
    public void read(Mark start, Mark end) {
        InputBuffer series = ((InputMark) start).input();
        int farthest = reached.getOrDefault(series, 0);
        if (start.offset() < farthest) {
            Counts reader = running.isEmpty() ? countsOf(UNNAMED) : running.element();
            reader.reread += Math.max(1, Math.min(end.offset(), farthest) - start.offset());
        }
        reached.put(series, Math.max(farthest, end.offset()));
    }

    /** Returns a row for each rule that ran, the worst first: by input read again, then failures, then calls. */
    public List<Row> rows() {
        return counts.entrySet().stream()
                .map(e -> new Row(e.getKey(), e.getValue().calls, e.getValue().failures, e.getValue().reread))
                .sorted(Comparator.comparingLong(Row::reread)
                        .thenComparingLong(Row::failures)
                        .thenComparingLong(Row::calls)
                        .reversed())
                .toList();
    }

    /** Returns the rows as a table. */
    @Override
    public String toString() {
        String format = "%10s %10s %10s  %s\n";
        StringBuilder table = new StringBuilder(format.formatted("re-read", "failures", "calls", "rule"));
        rows().forEach(row -> table.append(
                format.formatted(row.reread(), row.failures(), row.calls(), MessageText.visible(row.rule()))));
        return table.toString();
    }

    private Counts countsOf(String rule) {
        return counts.computeIfAbsent(rule, unused -> new Counts());
    }
}
