package dev.thru.internal.state;

import static java.util.Objects.requireNonNull;

import dev.thru.ParseError;
import dev.thru.ParseTree;
import dev.thru.Tracer;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputMark;
import dev.thru.internal.input.MessageText;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Watches a run of an observed plan, for its errors, its parse tree or a tracer. */
public final class ParseObserver {
    private static final int DEDUPLICATION_INTERVAL = 10_000;

    public final @Nullable Tracer tracer;

    /** Whether the notes are parse trees. Otherwise they are the errors recovered from. */
    public final boolean buildsTree;

    /** The start of each skipped gap, by its end, so that a tree's spans can leave it out. */
    public final Map<Integer, Integer> gaps = new HashMap<>();

    /** What the path taken so far has produced. Backtracking restores it. */
    public @Nullable PersistentList notes;

    public @Nullable Failure farthest;

    /** How many rules around the present one keep quiet about what they expect. */
    public int quiet;

    /** Whether the rule before a condition had matched. */
    public boolean accepted;

    private int addedSinceDeduplication;

    /** The farthest place at which something failed, what was expected there, and the notes at the time. */
    public record Failure(
            InputBuffer input,
            int index,
            @Nullable PersistentList expected,
            @Nullable PersistentList notes) {
        ParseError error() {
            Set<String> labels = new LinkedHashSet<>();
            PersistentList.since(null, expected).forEach(label -> labels.add((String) label));
            return new ParseError(input.locate(index), List.copyOf(labels), MessageText.found(input, index));
        }
    }

    public ParseObserver(@Nullable Tracer tracer, boolean buildsTree) {
        this.tracer = tracer;
        this.buildsTree = buildsTree;
    }

    /** Notes that a literal, set or test was tried. {@code end} is -1 if it failed. */
    public void read(InputBuffer input, int start, int end, String expected) {
        if (end < 0) {
            failed(input, start, expected);
        }
        if (tracer != null) {
            tracer.read(new InputMark(input, start), new InputMark(input, Math.max(start, end)));
        }
    }

    /** Notes a failure, with what was expected if that can be said. */
    public void failed(InputBuffer input, int index, @Nullable String expected) {
        int order = compareWithFarthest(input, index);
        if (quiet == 0 && order >= 0 && !buildsTree) {
            PersistentList others = order == 0 ? requireNonNull(farthest).expected() : null;
            farthest = new Failure(input, index, expected == null ? others : withExpected(expected, others), notes);
        }
    }

    /** Backtracking adds the same few again and again. Looking each time would be quadratic, so duplicates are dropped in bulk. */
    private PersistentList withExpected(String expected, @Nullable PersistentList others) {
        PersistentList kept = others;
        if (++addedSinceDeduplication > DEDUPLICATION_INTERVAL) {
            addedSinceDeduplication = 0;
            kept = distinct(others);
        }
        return new PersistentList(expected, kept);
    }

    private static @Nullable PersistentList distinct(@Nullable PersistentList labels) {
        PersistentList kept = null;
        for (Object label : new LinkedHashSet<>(PersistentList.since(null, labels))) {
            kept = new PersistentList(label, kept);
        }
        return kept;
    }

    public int compareWithFarthest(InputBuffer input, int index) {
        return farthest == null ? 1 : InputBuffer.compare(input, index, farthest.input(), farthest.index());
    }

    /** Notes again what a rule that was watched by itself expected, with the notes as they would have been. */
    void add(Failure failure, @Nullable PersistentList notesThen) {
        int order = compareWithFarthest(failure.input(), failure.index());
        if (quiet == 0 && order >= 0) {
            PersistentList expected =
                    order > 0 ? failure.expected() : requireNonNull(farthest).expected();
            if (order == 0) {
                expected = distinct(PersistentList.moved(null, failure.expected(), expected));
            }
            farthest = new Failure(failure.input(), failure.index(), expected, notesThen);
        }
    }

    /** Brings back a failure that was set aside, unless a farther one has come since. */
    public void merge(@Nullable Failure earlier) {
        Failure later = farthest;
        int order = earlier == null ? -1 : compareWithFarthest(earlier.input(), earlier.index());
        if (order >= 0) {
            farthest = earlier;
        }
        if (order == 0) {
            add(requireNonNull(later), later.notes());
        }
    }

    void recovered(InputBuffer input, int start) {
        if (!buildsTree) {
            notes = new PersistentList(farthest == null ? new Failure(input, start, null, null) : farthest, notes);
        }
        farthest = null;
    }

    /** Returns the errors recovered from, then the one that ended the match if it {@code failed}. */
    public List<ParseError> errors(boolean failed, InputBuffer input, int start) {
        Failure last = farthest == null ? new Failure(input, start, null, notes) : farthest;
        List<ParseError> errors = new ArrayList<>();
        PersistentList.since(null, failed ? last.notes() : notes).forEach(note -> errors.add(((Failure) note).error()));
        if (failed) {
            errors.add(last.error());
        }
        return errors;
    }

    public List<ParseTree> treesSince(@Nullable PersistentList before) {
        return PersistentList.since(before, notes).stream()
                .map(ParseTree.class::cast)
                .toList();
    }
}
