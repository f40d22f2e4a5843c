package dev.thru.internal.state;

import static java.util.Objects.requireNonNull;

import dev.thru.Context;
import dev.thru.LimitException;
import dev.thru.Mark;
import dev.thru.Span;
import dev.thru.Var;
import dev.thru.internal.input.EditableInputBuffer;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.input.InputMark;
import dev.thru.internal.input.InputSpan;
import dev.thru.internal.input.MessageText;
import dev.thru.internal.input.WordLookahead;
import dev.thru.internal.value.LazyValue;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The mutable state of one match. Both engines use it, and compiled code reads its fields directly. */
public final class ParseState implements Context {
    /** In units. */
    public static final int LONG_RUN = 128;

    private static final int STEPS_BETWEEN_CHECKS = 1 << 16;

    public InputBuffer input;

    /** The steps that may be taken before {@link #checkLimits} is due. */
    public long stepsUntilCheck;

    /** Where a compiled rule that returns a value ended, or -1. */
    public int position;

    /** Where the rule starts whose user code was called last. */
    public int start;

    public int end;

    /** Where the last token ended, before the gap after it. Backtracking restores it, in plans that use it. */
    public int tokenEnd;

    /** Hands the start or end of a sized field from one step to the next. */
    public int windowEdge;

    /** A loop compares this before and after a pass. */
    public int removals;

    /** The compiled depth at which the interpreter, whose stack is on the heap, takes over. */
    public int depthLimit;

    /** Set by break and reject, for the nearest running loop. */
    public boolean stopped;

    /** Set when a rule fails for good. */
    public boolean cut;

    /** Where the match that a search found starts, or -1 if this is no search. */
    public int found;

    /** Whether the match has taken so many steps that dormant memo points are at work too. */
    public boolean dormantMemosActive;

    /** Whether a rule that may be remembered has started since the last action. */
    boolean hasMemoScope;

    /** Whether one has started since the last side effect of any kind. */
    boolean logsVariables;

    /** Whether compiled code reads the input directly although a rule chosen while parsing may yet edit it. */
    public boolean assumesNoEdit;

    public boolean compiled;

    /** Whether {@link #depthLimit} is as high as it will go. */
    public boolean depthLimitIsFinal;

    /** Kept here for the interpreter, whose class belongs to a later layer. */
    public @Nullable Object interpreter;

    /** What a dry run leaves out, also of the rules that it chooses while parsing. */
    public Omitted omitted = Omitted.NOTHING;

    /** Without one, every recovery is made. */
    public @Nullable RecoveryPolicy recovery;

    public @Nullable LoopCheckpoints checkpoints;

    /** How near to its place of interest a jump between checkpoints may go: a margin in a replay, otherwise a position. */
    public int jumpLimit;

    public final Limits limits;
    private final InputBuffer root;
    private boolean journaling;
    private long stepsGranted;
    private long output;
    private int changes;
    private boolean hasErrors;

    /** How many recoveries and messages there have been, perhaps on paths that were then given up. */
    int notes;

    private int wordStartPlusOne;
    private int unitAfterWord;

    @Nullable
    VariableTable variables;

    @Nullable
    MemoTable memos;

    @Nullable
    AnchoredSeed seed;

    @Nullable
    SeedStack seeds;

    @Nullable
    CollectStack collectStack;

    private @Nullable Journal journal;
    Journal.@Nullable Playback playback;
    private @Nullable ParseObserver observer;

    public ParseState(InputBuffer input, Limits limits, boolean journaling) {
        this.input = input;
        this.found = -1;
        this.root = input;
        this.limits = limits;
        this.journaling = journaling;
        this.stepsUntilCheck = limits.steps() < 0 ? STEPS_BETWEEN_CHECKS : 0;
        this.stepsGranted = stepsUntilCheck;
    }

    /** Returns a match over a fresh copy of the input that will take the path that this one took. */
    public ParseState replay(InputBuffer fresh, @Nullable ParseObserver watching) {
        ParseState replay = new ParseState(fresh, limits.forReplay(stepsTaken() + inputLength()), false);
        replay.playback = (journal == null ? new Journal() : journal).new Playback();
        replay.observer = watching;
        replay.omitted = omitted;
        replay.dormantMemosActive = replay.playback.hasRecalls();
        return replay;
    }

    public boolean replaying() {
        return playback != null;
    }

    public Journal.Playback playback() {
        if (memos != null) {
            memos.journaled();
        }
        return requireNonNull(playback);
    }

    public @Nullable Journal journal() {
        if (memos != null) {
            memos.journaled();
        }
        if (journal == null && journaling) {
            journal = new Journal();
        }
        return journaling ? journal : null;
    }

    /** For a dry run that will not be replayed. */
    public void stopJournaling() {
        journaling = false;
    }

    /** Journals the result of an effect that was at {@code from}, and returns it. */
    public int outcome(int result, int from) {
        Journal recording = journal();
        if (recording != null) {
            recording.addOutcome(from, result);
        }
        return result;
    }

    public void observe(ParseObserver watching) {
        observer = watching;
    }

    public @Nullable ParseObserver observerIfAny() {
        return observer;
    }

    public ParseObserver observer() {
        return requireNonNull(observer);
    }

    public VariableTable variables() {
        if (variables == null) {
            variables = new VariableTable(this);
        }
        return variables;
    }

    public MemoTable memos() {
        if (memos == null) {
            memos = new MemoTable(this);
        }
        return memos;
    }

    /** Lets go of what only the running match needed. */
    public void finish() {
        memos = null;
        hasMemoScope = false;
        logsVariables = false;
    }

    /** Notes that something runs which no remembered result can stand in for, or outlast. */
    public void action() {
        if (hasMemoScope) {
            memos().action();
        }
    }

    /** Notes that something runs which no remembered result can stand in for. */
    public void sideEffect() {
        if (logsVariables) {
            memos().sideEffect();
        }
    }

    public AnchoredSeed seed() {
        return requireNonNull(seed);
    }

    public void pushSeed(int from, int height, @Nullable Object value) {
        seed = new AnchoredSeed(from, height, value, seed);
    }

    public void popSeed() {
        seed = seed().outer;
    }

    public SeedStack seeds() {
        if (seeds == null) {
            seeds = new SeedStack(this);
        }
        return seeds;
    }

    /** See {@link WordLookahead#unitAfterWord}. Nested choices ask at the same place one after another. */
    public int unitAfterWord(int at) {
        if (at + 1 != wordStartPlusOne) {
            wordStartPlusOne = at + 1;
            unitAfterWord = WordLookahead.unitAfterWord(input, at);
        }
        return unitAfterWord;
    }

    /** Returns where a match under skipping ends without the gap after it. */
    public int trimmed(int from, int to) {
        return Math.min(to, Math.max(from, tokenEnd));
    }

    public Span spanOf(int from, int to) {
        return new InputSpan(input, Math.min(from, to), Math.max(from, to));
    }

    public CollectStack collectStack() {
        if (collectStack == null) {
            collectStack = new CollectStack(this);
        }
        return collectStack;
    }

    /** Returns the block of the last outermost collect. */
    public @Nullable List<@Nullable Object> collected() {
        return collectStack == null ? null : collectStack.result();
    }

    /** Counts one step, in a rule that an error would name. */
    public void step(int at, @Nullable String rule) {
        if (--stepsUntilCheck < 0) {
            checkLimits(at, rule);
        }
    }

    /** Counts a run of a set. A short one is part of the step that it is in. */
    public void scanned(int units) {
        if (units >= LONG_RUN) {
            stepsUntilCheck -= units;
        }
    }

    public void checkLimits(int at, @Nullable String rule) {
        long taken = stepsTaken();
        checkWork(taken, inputLength(), at, rule);
        // A runaway must reach its limit on steps before it fills the heap.
        journaling &= journal == null || journal.bytes() <= Limits.journalFor(inputLength());
        long budget = limits.stepsFor(inputLength());
        dormantMemosActive |= taken > Math.min(budget / 4, Limits.ordinaryStepsFor(inputLength()));
        stepsUntilCheck = Math.min(Math.min(STEPS_BETWEEN_CHECKS, budget / 4 + 1), budget - taken);
        stepsGranted = taken + stepsUntilCheck;
    }

    public void checkWork(long taken, long inputLength, int at, @Nullable String rule) {
        long budget = limits.stepsFor(inputLength);
        if (taken > budget) {
            MemoPoint repeated = memos == null ? null : memos.mostRepeated(taken / 4);
            String remedy = repeated == null
                    ? inRule(rule) + "; a profile shows what is read again"
                    : ": " + repeated.rule()
                            + " is tried again and again at one place, since it runs actions or conditions; memoise it";
            throw exceeded(LimitException.Limit.STEPS, "the parse took more than " + budget + " steps" + remedy, at);
        } else if (Thread.currentThread().isInterrupted()) {
            throw exceeded(LimitException.Limit.INTERRUPT, "the parse was interrupted", at);
        }
    }

    /** The outermost call of a recursive rule is at level 0. */
    public void checkNesting(int level, int at, @Nullable String rule) {
        if (level > limits.depth()) {
            throw exceeded(
                    LimitException.Limit.DEPTH,
                    "the input is nested more than " + limits.depth() + " deep" + inRule(rule),
                    at);
        }
    }

    private static String inRule(@Nullable String rule) {
        return rule == null ? "" : " in rule " + MessageText.visible(rule);
    }

    public long stepsTaken() {
        return stepsGranted - stepsUntilCheck;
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

    public LimitException exceeded(LimitException.Limit limit, String reason, int at) {
        return new LimitException(limit, reason, input.locate(at));
    }

    /** Returns a number that moves whenever an action runs or a variable or the input changes. */
    public int changes() {
        return changes;
    }

    public void changed() {
        changes++;
    }

    /** Ends a recovery that skipped from {@code from} to {@code to}. */
    public int recovered(int from, int to) {
        noted(to, true);
        cut = false;
        if (observer != null) {
            observer.recovered(input, from, to);
        } else if (checkpoints != null) {
            checkpoints.recovered(input.parent() == null ? from : 0);
        }
        if (recovery != null) {
            recovery.resumed(to);
        }
        return to;
    }

    void noted(int at, boolean isError) {
        notes++;
        hasErrors |= isError;
        if (checkpoints != null) {
            checkpoints.noted(input.parent() == null ? at : Integer.MAX_VALUE);
        }
    }

    /** Whether there was a recovery or a message, perhaps on a path that was then given up. */
    public boolean mayHaveNotes() {
        return notes > 0;
    }

    /** Whether one of those was an error. */
    public boolean mayHaveErrors() {
        return hasErrors;
    }

    /** Moves into the series at {@code index} of a block, or into a window on other input. Returns null, and stays, if there is none. */
    public @Nullable InputBuffer enter(int index) {
        InputBuffer inner = input.kind == InputKind.BLOCK
                ? input.enter(index, input instanceof EditableInputBuffer)
                : input.window(index, windowEdge);
        if (inner != null) {
            input = inner;
        }
        return inner;
    }

    /** Moves back out of a series, putting it in its block if it was edited. */
    public void leave() {
        InputBuffer inner = input;
        input = requireNonNull(inner.parent());
        if (inner.isWindow()) {
            windowEdge = inner.end();
        } else if (inner instanceof EditableInputBuffer editable && editable.edited()) {
            InputEdits.writeBack(this, editable);
        }
    }

    void edited() {
        wordStartPlusOne = 0;
        if (memos != null) {
            memos.edited();
        }
        if (observer != null) {
            observer.edited();
        }
        if (assumesNoEdit) {
            // The methods that are running read through the buffer. No other may start.
            assumesNoEdit = false;
            depthLimit = 0;
            depthLimitIsFinal = true;
        }
    }

    /** Returns this as the context of user code about a rule that matched from {@code from} to {@code to}. */
    public ParseState at(int from, int to) {
        start = from;
        end = to;
        return this;
    }

    // This is inlined into every action, so all but the commonest case is out of line.
    @Override
    @SuppressWarnings("unchecked") // See valueOf.
    public <T> T get(Var<T> variable) {
        Object value = variables == null || logsVariables ? null : variables.ifFirst(variable);
        return value != null && !(value instanceof LazyValue) ? (T) value : lookUp(variable);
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
        return (T) LazyValue.force(variables().get(variable));
    }

    @Override
    public <T> void set(Var<T> variable, @Nullable T value) {
        assign(variable, value);
    }

    /** Sets a variable to what a rule matched, whose type only the user knows. */
    public void assign(Var<?> variable, @Nullable Object value) {
        if (variable.type() != Object.class && value != null && !variable.type().isInstance(value)) {
            throw new ClassCastException(
                    "the variable " + variable + " is for " + variable.type().getSimpleName() + ", but was given "
                            + value.getClass().getSimpleName());
        }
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
        return input.text(start, end);
    }

    @Override
    public Span span() {
        return new InputSpan(input, start, end);
    }

    @Override
    public Mark mark() {
        if (input.parent() != null) {
            // It is good only for this visit to the series, so no remembered result may hold it.
            sideEffect();
        }
        return new InputMark(input, end);
    }

    @Override
    public int peek(int offset) {
        return offset < 0 ? -1 : input.codePoint(offset);
    }
}
