package dev.thru.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thru.ParseError;
import dev.thru.ParseTree;
import dev.thru.Tracer;
import dev.thru.internal.input.Spelling;
import dev.thru.internal.input.Tape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Watches a run of an observed plan, for its errors, its parse tree or a tracer. */
public final class Observer {
    private static final int WEEDING_INTERVAL = 10_000;

    final @Nullable Tracer tracer;

    /** Whether the notes are parse trees. Otherwise they are the errors recovered from. */
    final boolean buildsTree;

    /** The start of each skipped gap, by its end, so that a tree's spans can leave it out. */
    final Map<Integer, Integer> gaps = new HashMap<>();

    /** What the path taken so far has produced. Backtracking restores it. */
    @Nullable
    Chain notes;

    @Nullable
    Failure farthest;

    /** How many rules around the present one keep quiet about what they expect. */
    int quiet;

    /** Whether the rule before a condition had matched. */
    boolean accepted;

    private int addedSinceWeeding;

    /** The farthest place at which something failed, what was expected there, and the notes at the time. */
    record Failure(
            Tape tape,
            int index,
            @Nullable Chain expected,
            @Nullable Chain notes) {
        ParseError error() {
            Set<String> labels = new LinkedHashSet<>();
            Chain.since(null, expected).forEach(label -> labels.add((String) label));
            return new ParseError(tape.locate(index), List.copyOf(labels), Spelling.found(tape, index));
        }
    }

    Observer(@Nullable Tracer tracer, boolean buildsTree) {
        this.tracer = tracer;
        this.buildsTree = buildsTree;
    }

    /** Notes that a literal, set or test was tried. {@code end} is -1 if it failed. */
    void read(Tape tape, int start, int end, String expected) {
        if (end < 0) {
            failed(tape, start, expected);
        }
        if (tracer != null) {
            tracer.read(new Position(tape, start), new Position(tape, Math.max(start, end)));
        }
    }

    /** Notes a failure, with what was expected if that can be said. */
    void failed(Tape tape, int index, @Nullable String expected) {
        int order = compareWithFarthest(tape, index);
        if (quiet == 0 && order >= 0 && !buildsTree) {
            Chain others = order == 0 ? requireNonNull(farthest).expected() : null;
            farthest = new Failure(tape, index, expected == null ? others : withExpected(expected, others), notes);
        }
    }

    /** Backtracking adds the same few again and again. Looking each time would be quadratic, so they are weeded in bulk. */
    private Chain withExpected(String expected, @Nullable Chain others) {
        Chain kept = others;
        if (++addedSinceWeeding > WEEDING_INTERVAL) {
            addedSinceWeeding = 0;
            kept = distinct(others);
        }
        return new Chain(expected, kept);
    }

    private static @Nullable Chain distinct(@Nullable Chain labels) {
        Chain kept = null;
        for (Object label : new LinkedHashSet<>(Chain.since(null, labels))) {
            kept = new Chain(label, kept);
        }
        return kept;
    }

    int compareWithFarthest(Tape tape, int index) {
        return farthest == null ? 1 : Tape.compare(tape, index, farthest.tape(), farthest.index());
    }

    /** Notes again what a rule that was watched by itself expected, with the notes as they would have been. */
    void add(Failure failure, @Nullable Chain notesThen) {
        int order = compareWithFarthest(failure.tape(), failure.index());
        if (quiet == 0 && order >= 0) {
            Chain expected =
                    order > 0 ? failure.expected() : requireNonNull(farthest).expected();
            if (order == 0) {
                expected = distinct(Chain.moved(null, failure.expected(), expected));
            }
            farthest = new Failure(failure.tape(), failure.index(), expected, notesThen);
        }
    }

    /** Brings back a failure that was set aside, unless a farther one has come since. */
    void merge(@Nullable Failure earlier) {
        Failure later = farthest;
        int order = earlier == null ? -1 : compareWithFarthest(earlier.tape(), earlier.index());
        if (order >= 0) {
            farthest = earlier;
        }
        if (order == 0) {
            add(requireNonNull(later), later.notes());
        }
    }

    void recovered(Tape tape, int start) {
        if (!buildsTree) {
            notes = new Chain(farthest == null ? new Failure(tape, start, null, null) : farthest, notes);
        }
        farthest = null;
    }

    /** Returns the errors recovered from, then the one that ended the run if it {@code failed}. */
    List<ParseError> errors(boolean failed, Tape tape, int start) {
        Failure last = farthest == null ? new Failure(tape, start, null, notes) : farthest;
        List<ParseError> errors = new ArrayList<>();
        Chain.since(null, failed ? last.notes() : notes).forEach(note -> errors.add(((Failure) note).error()));
        if (failed) {
            errors.add(last.error());
        }
        return errors;
    }

    List<ParseTree> treesSince(@Nullable Chain before) {
        return Chain.since(before, notes).stream().map(ParseTree.class::cast).toList();
    }
}
