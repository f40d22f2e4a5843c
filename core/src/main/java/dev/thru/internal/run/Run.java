package dev.thru.internal.run;

import static java.util.Objects.requireNonNull;

import dev.thru.Context;
import dev.thru.LimitException;
import dev.thru.Mark;
import dev.thru.Span;
import dev.thru.Var;
import dev.thru.internal.input.EditableTape;
import dev.thru.internal.input.Spelling;
import dev.thru.internal.input.Tape;
import dev.thru.internal.plan.MemoPoint;
import dev.thru.internal.plan.WordFollowers;
import dev.thru.internal.value.Deferred;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** All that changes during one match. Both engines keep their state here, and compiled code reads the fields. */
public final class Run implements Context {
    /** In units. */
    public static final int LONG_RUN = 128;

    private static final int STEPS_BETWEEN_CHECKS = 1 << 16;

    public Tape tape;

    /** The steps that may be taken before {@link #refuel} is due. */
    public long fuel;

    /** Where a compiled rule that returns a value ended, or -1. */
    public int position;

    /** Where the rule starts whose user code was called last. */
    public int start;

    public int end;

    /** Where the last token ended, before the gap after it. Backtracking restores it, in plans that use it. */
    public int tokenEnd;

    /** A loop compares this before and after a pass. */
    public int removals;

    /** The compiled depth at which the interpreter, whose stack is on the heap, takes over. */
    public int ceiling;

    /** Set by break and reject, for the nearest running loop. */
    public boolean stopped;

    /** Set when a rule fails for good. */
    public boolean cut;

    /** Where the match that a search found starts, or -1 if this is no search. */
    public int found;

    /** Whether the run has taken so many steps that dormant memo points are at work too. */
    public boolean memosAwake;

    /** Whether a rule that may be remembered has started since the last action. */
    boolean remembers;

    /** Whether one has started since the last side effect of any kind. */
    boolean logsVariables;

    /** Whether compiled code reads the input directly although a rule chosen while parsing may yet edit it. */
    boolean assumesNoEdit;

    boolean compiled;

    /** Whether {@link #ceiling} is as high as it will go. */
    public boolean ceilingIsFinal;

    public final Limits limits;
    private final Tape root;
    private boolean journaling;
    private long stepsGranted;
    private long output;
    private int changes;
    private int recoveries;
    private int wordStartPlusOne;
    private int unitAfterWord;
    private @Nullable Variables variables;
    private @Nullable MemoTable memos;
    private @Nullable ReplayMemos replayMemos;

    private @Nullable Seed seed;
    private @Nullable Seeds seeds;
    private @Nullable Collecting collecting;
    private @Nullable Journal journal;
    private Journal.@Nullable Playback playback;
    private @Nullable Observer observer;
    private @Nullable Interpreter interpreter;

    public Run(Tape tape, Limits limits, boolean journaling) {
        this.tape = tape;
        this.found = -1;
        this.root = tape;
        this.limits = limits;
        this.journaling = journaling;
        this.fuel = limits.steps() < 0 ? STEPS_BETWEEN_CHECKS : 0;
        this.stepsGranted = fuel;
    }

    /** Returns a run over a fresh copy of the input that will take the path that this one took. */
    Run replay(Tape fresh, Observer watching) {
        Run replay = new Run(fresh, limits.forReplay(stepsTaken() + inputLength()), false);
        replay.playback = (journal == null ? new Journal() : journal).new Playback();
        replay.observer = watching;
        return replay;
    }

    public boolean replaying() {
        return playback != null;
    }

    Journal.Playback playback() {
        return requireNonNull(playback);
    }

    @Nullable
    Journal journal() {
        if (memos != null) {
            memos.journaled();
        }
        if (journal == null && journaling) {
            journal = new Journal();
        }
        return journaling ? journal : null;
    }

    /** Journals the result of an effect that was at {@code from}, and returns it. */
    public int outcome(int result, int from) {
        Journal recording = journal();
        if (recording != null) {
            recording.addOutcome(from, result);
        }
        return result;
    }

    /** Journals how comparing a literal with the input at {@code from} went, and returns that. */
    public int compared(Object literal, int from, int result) {
        outcome(result, from);
        if (result < 0 && journaling) {
            requireNonNull(journal).add(literal);
        }
        if (observer != null) {
            observer.read(tape, from, result, result < 0 ? Spelling.value(literal) : "");
        }
        return result;
    }

    public int replayComparison(int from) {
        int result = playback().outcome(from);
        observer()
                .read(tape, from, result, result < 0 ? Spelling.value(playback().object()) : "");
        return result;
    }

    void observe(Observer watching) {
        observer = watching;
    }

    @Nullable
    Observer observerIfAny() {
        return observer;
    }

    Observer observer() {
        return requireNonNull(observer);
    }

    public Interpreter interpreter() {
        if (interpreter == null) {
            interpreter = new Interpreter(this);
        }
        return interpreter;
    }

    public Variables variables() {
        if (variables == null) {
            variables = new Variables(this);
        }
        return variables;
    }

    public MemoTable memos() {
        if (memos == null) {
            memos = new MemoTable(this);
        }
        return memos;
    }

    ReplayMemos replayMemos() {
        if (replayMemos == null) {
            replayMemos = new ReplayMemos(this);
        }
        return replayMemos;
    }

    /** Lets go of what only the running match needed. */
    void finish() {
        memos = null;
        remembers = false;
        logsVariables = false;
    }

    /** Notes that something runs which no remembered result can stand in for, or outlast. */
    public void action() {
        if (remembers) {
            memos().action();
        }
    }

    /** Notes that something runs which no remembered result can stand in for. */
    public void sideEffect() {
        if (logsVariables) {
            memos().sideEffect();
        }
    }

    public Seed seed() {
        return requireNonNull(seed);
    }

    public void pushSeed(int from, int height, @Nullable Object value) {
        seed = new Seed(from, height, value, seed);
    }

    public void popSeed() {
        seed = seed().outer;
    }

    public Seeds seeds() {
        if (seeds == null) {
            seeds = new Seeds(this);
        }
        return seeds;
    }

    /** See {@link WordFollowers#unitAfterWord}. Nested choices ask at the same place one after another. */
    public int unitAfterWord(int at) {
        if (at + 1 != wordStartPlusOne) {
            wordStartPlusOne = at + 1;
            unitAfterWord = WordFollowers.unitAfterWord(tape, at);
        }
        return unitAfterWord;
    }

    /** Returns where a match under skipping ends without the gap after it. */
    public int trimmed(int from, int to) {
        return Math.min(to, Math.max(from, tokenEnd));
    }

    public Span spanOf(int from, int to) {
        return new Extent(tape, Math.min(from, to), Math.max(from, to));
    }

    public Collecting collecting() {
        if (collecting == null) {
            collecting = new Collecting(this);
        }
        return collecting;
    }

    /** Counts one step. */
    public void step(int at) {
        if (--fuel < 0) {
            refuel(at);
        }
    }

    /** Counts a run of a set. A short one is part of the step that it is in. */
    public void scanned(int units) {
        if (units >= LONG_RUN) {
            fuel -= units;
        }
    }

    public void refuel(int at) {
        long taken = stepsTaken();
        checkWork(taken, inputLength(), at);
        // A runaway must reach its limit on steps before it fills the heap.
        journaling &= journal == null || journal.bytes() <= Limits.journalFor(inputLength());
        long budget = limits.stepsFor(inputLength());
        memosAwake = taken > Math.min(budget / 4, Limits.ordinaryStepsFor(inputLength()));
        fuel = Math.min(Math.min(STEPS_BETWEEN_CHECKS, budget / 4 + 1), budget - taken);
        stepsGranted = taken + fuel;
    }

    void checkWork(long taken, long inputLength, int at) {
        long budget = limits.stepsFor(inputLength);
        if (taken > budget) {
            MemoPoint repeated = memos == null ? null : memos.mostRepeated(taken / 4);
            String remedy = repeated == null ? "" : ": " + repeated.place().rereadRemedy();
            throw exceeded(LimitException.Limit.STEPS, "the parse took more than " + budget + " steps" + remedy, at);
        } else if (Thread.currentThread().isInterrupted()) {
            throw exceeded(LimitException.Limit.INTERRUPT, "the parse was interrupted", at);
        }
    }

    /** The outermost call of a recursive rule is at level 0. */
    void checkNesting(int level, int at) {
        if (level > limits.depth()) {
            throw exceeded(LimitException.Limit.DEPTH, "the input is nested more than " + limits.depth() + " deep", at);
        }
    }

    public long stepsTaken() {
        return stepsGranted - fuel;
    }

    /** Counts elements that edits or keeps have added. */
    public void produced(long elements, int at) {
        changes++;
        output += elements;
        if (elements > 0 && output > limits.outputFor(inputLength())) {
            String reason = "the rules produced more than " + limits.outputFor(inputLength()) + " elements";
            throw exceeded(LimitException.Limit.OUTPUT, reason, at);
        }
    }

    int inputLength() {
        return root.known() - root.growth();
    }

    LimitException exceeded(LimitException.Limit limit, String reason, int at) {
        return new LimitException(limit, reason, tape.locate(at));
    }

    /** Returns a number that moves whenever an action runs or a variable or the input changes. */
    public int changes() {
        return changes;
    }

    public void changed() {
        changes++;
    }

    /** Ends a recovery that skipped from {@code from} to {@code to}, unless it skipped nothing. */
    public int recovered(int from, int to) {
        if (to <= from) {
            return -1;
        }
        recoveries++;
        cut = false;
        if (observer != null) {
            observer.recovered(tape, from);
        }
        return to;
    }

    /** Whether an error was recovered from, perhaps on a path that was then given up. */
    boolean everRecovered() {
        return recoveries > 0;
    }

    /** Moves into the series at {@code index}. Returns null, and stays, if there is none. */
    public @Nullable Tape enter(int index) {
        Tape inner = tape.enter(index, tape instanceof EditableTape);
        if (inner != null) {
            tape = inner;
        }
        return inner;
    }

    /** Moves back out of a series, putting it in its block if it was edited. */
    public void leave() {
        Tape inner = tape;
        tape = requireNonNull(inner.parent());
        if (inner instanceof EditableTape editable && editable.edited()) {
            Edits.writeBack(this, editable);
        }
    }

    void edited() {
        wordStartPlusOne = 0;
        if (memos != null) {
            memos.edited();
        }
        if (replayMemos != null) {
            replayMemos.edited();
        }
        if (assumesNoEdit) {
            // The methods that are running read through the tape. No other may start.
            assumesNoEdit = false;
            ceiling = 0;
            ceilingIsFinal = true;
        }
    }

    /** Returns this as the context of user code about a rule that matched from {@code from} to {@code to}. */
    public Run at(int from, int to) {
        start = from;
        end = to;
        return this;
    }

    // This is inlined into every action, so all but the commonest case is out of line.
    @Override
    @SuppressWarnings("unchecked") // See valueOf.
    public <T> T get(Var<T> variable) {
        Object value = variables == null || logsVariables ? null : variables.ifFirst(variable);
        return value != null && !(value instanceof Deferred) ? (T) value : lookUp(variable);
    }

    private <T> T lookUp(Var<T> variable) {
        T value = valueOf(variable);
        if (value == null) {
            throw new NoSuchElementException(variable + " has no value");
        }
        return value;
    }

    @Override
    public <T> Optional<T> find(Var<T> variable) {
        return Optional.ofNullable(valueOf(variable));
    }

    // Only set, which is typed, and rules that the user has given this variable put values in.
    @SuppressWarnings("unchecked")
    private <T> @Nullable T valueOf(Var<T> variable) {
        return (T) Deferred.settled(variables().get(variable));
    }

    @Override
    public <T> void set(Var<T> variable, @Nullable T value) {
        assign(variable, value);
    }

    /** Sets a variable to what a rule matched, whose type only the user knows. */
    public void assign(Var<?> variable, @Nullable Object value) {
        Object before = variables().put(variable, value);
        if (before == null ? value != null : !Objects.deepEquals(before, value)) {
            changes++;
        }
    }

    @Override
    public int start() {
        return start;
    }

    @Override
    public int end() {
        return end;
    }

    @Override
    public String text() {
        return tape.text(start, end);
    }

    @Override
    public Span span() {
        return new Extent(tape, start, end);
    }

    @Override
    public Mark mark() {
        if (tape.parent() != null) {
            // It is good only for this visit to the series, so no remembered result may hold it.
            sideEffect();
        }
        return new Position(tape, end);
    }

    @Override
    public int peek(int offset) {
        return offset < 0 ? -1 : tape.codePoint(offset);
    }
}
