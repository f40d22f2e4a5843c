package dev.thru.internal.state;

import dev.thru.ParseTree;
import dev.thru.Span;
import dev.thru.Tracer;
import dev.thru.internal.input.CaseFolding;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputMark;
import dev.thru.internal.input.InputUnits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Watches a match of an observed plan, for its errors, its parse tree or a tracer. */
public final class ParseObserver {
    /** Runaway backtracking could otherwise fill the heap with failures at one place. */
    private static final int MOST_AT_ONE_PLACE = 400_000;

    /** What the observer is for. */
    public enum Purpose {
        TRACE,
        TREE,
        ERRORS,
        COMPLETIONS
    }

    /** A note of the error for which the input from {@code start} to {@code end} was skipped. */
    public record Recovered(Failure error, int start, int end) {}

    /** A note that a rule with a recovery got further, before it settled for less. The next recovery may be due to that. */
    public record Overshoot(Failure farthest) {}

    /** Thrown once the observer has seen as many tries as it was allowed. */
    public static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooLong() {
            super(null, null, false, false);
        }
    }

    public final Purpose purpose;
    public final @Nullable Tracer tracer;

    /** The start of each skipped gap, by its end. */
    public final Map<Integer, Integer> gaps = new HashMap<>();

    /** The parse trees, or the errors and messages, on the path taken so far. Backtracking restores it. */
    public @Nullable PersistentList notes;

    /** How many rules around the present one are quiet, or are tried only to see whether they match. */
    public int quiet;

    /** Where the rule before a filter or condition ended, or -1. */
    public int acceptedEnd;

    /** What the check that has just failed said. */
    public @Nullable AuthorMessage refusedWith;

    /** The failure of a check or filter, if nothing has been tried since. */
    public @Nullable Failure lastRefusal;

    /** Whether parse trees have the named rules of gaps. */
    public boolean keepsGaps;

    /** Whether anything failed for want of more input. */
    public boolean hitEnd;

    public long triesLeft = Long.MAX_VALUE;

    /** The farthest failure of the innermost rule that is being watched, and of each around it. */
    private @Nullable Failure farthest;

    private final List<@Nullable Failure> enclosing = new ArrayList<>();

    private int frontier;
    private int failuresAtFrontier;
    private @Nullable ReplayMemos memos;

    public ParseObserver(Purpose purpose, @Nullable Tracer tracer) {
        this.purpose = purpose;
        this.tracer = tracer;
    }

    public ReplayMemos memos(ParseState state) {
        if (memos == null) {
            memos = new ReplayMemos(state);
        }
        return memos;
    }

    void edited() {
        if (memos != null) {
            memos.edited();
        }
    }

    /** Notes that a literal, set or test was tried. {@code end} is -1 if it failed. */
    public void read(InputBuffer input, int start, int end, Expectation expected) {
        lastRefusal = null;
        if (--triesLeft < 0) {
            throw new TooLong();
        } else if (tracer != null) {
            tracer.read(new InputMark(input, start), new InputMark(input, Math.max(start, end)));
        }
        if (end < 0) {
            failedToRead(input, start, expected);
        }
    }

    public void failedToRead(InputBuffer input, int start, Expectation expected) {
        boolean begun = expected instanceof Expectation.Literal literal && isBegunAtEnd(literal, input, start);
        hitEnd |= begun || (start >= input.known() && input.parent() == null);
        if (begun && purpose == Purpose.COMPLETIONS) {
            failed(input, input.known(), new Expectation.Begun((Expectation.Literal) expected, start));
        } else {
            failed(input, start, expected);
        }
    }

    private static boolean isBegunAtEnd(Expectation.Literal literal, InputBuffer input, int start) {
        int left = input.known() - start;
        if (left <= 0
                || left >= 4 * InputUnits.length(literal.value())
                || input.kind == InputKind.BLOCK
                || input.parent() != null) {
            return false;
        }
        String units = InputUnits.toUnitString(input.kind, literal.value());
        for (int i = 0; i < left && left < units.length(); i++) {
            int unit = input.unit(start + i);
            if (literal.anyCase()
                    ? CaseFolding.fold(unit) != CaseFolding.fold(units.charAt(i))
                    : unit != units.charAt(i)) {
                return false;
            }
        }
        return left < units.length();
    }

    public void failed(InputBuffer input, int index, Expectation expected) {
        if (purpose == Purpose.ERRORS || purpose == Purpose.COMPLETIONS) {
            add(new Failure(input, index, expected, notes));
        }
    }

    /** Starts watching a rule by itself. */
    public void enter() {
        enclosing.add(farthest);
        farthest = null;
    }

    /** Returns the farthest failure since the last {@link #enter}, for the caller to {@link #add} or drop. */
    public @Nullable Failure exit() {
        Failure own = farthest;
        farthest = enclosing.remove(enclosing.size() - 1);
        return own;
    }

    public void add(@Nullable Failure later) {
        farthest = merged(farthest, later);
    }

    private @Nullable Failure merged(@Nullable Failure earlier, @Nullable Failure later) {
        if (earlier == null || later == null) {
            return earlier == null ? later : earlier;
        }
        int order = later.compareTo(earlier.input(), earlier.index());
        if (order != 0) {
            return order > 0 ? later.over(earlier) : earlier.over(later);
        }
        failuresAtFrontier = later.index() > frontier ? 0 : failuresAtFrontier + (later.index() == frontier ? 1 : 0);
        frontier = Math.max(frontier, later.index());
        return failuresAtFrontier > MOST_AT_ONE_PLACE
                ? earlier
                : new Failure(
                        later.input(),
                        later.index(),
                        new Expectation.Both(earlier.expected(), later.expected()),
                        later.notes(),
                        earlier.refusal() != null ? earlier.refusal() : later.refusal());
    }

    void reported(AuthorMessage message) {
        if (purpose == Purpose.ERRORS) {
            notes = new PersistentList(message, notes);
        }
    }

    void recovered(InputBuffer input, int start, int end) {
        if (purpose != Purpose.ERRORS) {
            return;
        }
        Failure error = farthest == null ? new Failure(input, start, Expectation.Plain.UNEXPLAINED, notes) : farthest;
        notes = new PersistentList(new Recovered(error, start, end), error.notes());
        farthest = null;
    }

    /** Returns the farthest failure of all, also if the replay was cut short. */
    public Failure farthest(InputBuffer input, int start) {
        while (!enclosing.isEmpty()) {
            add(exit());
        }
        return farthest == null ? new Failure(input, start, Expectation.Plain.UNEXPLAINED, notes) : farthest;
    }

    /** Makes the trees since {@code before} the children of a rule, apart from the gap after its last token. */
    public void addTree(String name, Span span, @Nullable PersistentList before) {
        List<ParseTree> inner = treesSince(before);
        int children = inner.size();
        while (keepsGaps && children > 0 && inner.get(children - 1).span().end() > span.end()) {
            children--;
        }
        notes = new PersistentList(new ParseTree(name, span, inner.subList(0, children)), before);
        inner.subList(children, inner.size()).forEach(gap -> notes = new PersistentList(gap, notes));
    }

    /** Forgets the gap from {@code start} to {@code end}, which the rules after it will read again. */
    public void gaveBackGap(int start, int end) {
        gaps.remove(end, start);
        while (keepsGaps
                && notes != null
                && notes.newest() instanceof ParseTree tree
                && tree.span().end() > start) {
            notes = notes.earlier();
        }
    }

    public List<ParseTree> treesSince(@Nullable PersistentList before) {
        return PersistentList.since(before, notes).stream()
                .map(ParseTree.class::cast)
                .toList();
    }
}
