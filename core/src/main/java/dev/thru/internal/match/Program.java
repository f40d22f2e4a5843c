package dev.thru.internal.match;

import dev.thru.Engine;
import dev.thru.internal.compile.CompiledPlan;
import dev.thru.internal.compile.PlanCompiler;
import dev.thru.internal.compile.StackDepth;
import dev.thru.internal.explain.GrammarTokens;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.interpret.Interpreter;
import dev.thru.internal.link.RuleProperties;
import dev.thru.internal.plan.ExecutablePlan;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.Mode;
import dev.thru.internal.plan.Step;
import dev.thru.internal.state.Omitted;
import dev.thru.internal.state.ParseState;
import org.jspecify.annotations.Nullable;

/** One plan of a rule, which moves from the interpreter to compiled code once it has had enough work. */
public final class Program implements ExecutablePlan {
    /** About as many steps as the interpreter takes in the time that compiled code needs to be made and to warm up. */
    private static final int WORTH_COMPILING = 200_000;

    /** The same while the JIT has not yet seen much of the interpreter. */
    private static final int WORTH_COMPILING_WHEN_COLD = 20_000;

    /** The work of all programs, counted until it shows that the interpreter is warm. Races on it do no harm. */
    private static long allWork;

    /** What starting a match costs, in steps. */
    private static final int OVERHEAD = 50;

    private final ProgramCache rule;
    private final Plan plan;
    private final Step.Call entry;
    private final int properties;

    /** Only a guide, so races on it do no harm. */
    private long work;

    private volatile @Nullable CompiledPlan direct;
    private volatile @Nullable CompiledPlan buffered;
    private volatile boolean uncompilable;
    // Each is made on first use. A race only makes it twice.
    private volatile @Nullable Program traced;
    private volatile @Nullable Program observedReplay;
    private volatile @Nullable Program quickReplay;

    /** Whether a rule chosen while parsing has ever edited. */
    private volatile boolean hasEdited;

    Program(ProgramCache rule, Plan plan, int properties) {
        this.rule = rule;
        this.plan = plan;
        this.entry = new Step.Call(plan.root());
        this.properties = properties;
    }

    public boolean edits() {
        return (properties & RuleProperties.EDITS) != 0;
    }

    /** Whether only a rule chosen while parsing could edit, and none has yet. */
    boolean isUnlikelyToEdit() {
        return edits() && (properties & RuleProperties.HAS_EDIT) == 0 && !hasEdited;
    }

    void noteEdit() {
        hasEdited = true;
    }

    boolean hasEffects() {
        return (properties & RuleProperties.HAS_EFFECT) != 0;
    }

    boolean canStartAt(InputBuffer input, int index) {
        return plan.first().admits(FirstSet.caseAt(input, index));
    }

    /** Whether it may recover or report, so that getting to the end does not yet mean success. */
    public boolean goesOnAfterErrors() {
        return (properties & (RuleProperties.RECOVERS | RuleProperties.REPORTS)) != 0;
    }

    public ProgramCache rule() {
        return rule;
    }

    Omitted omitted() {
        return plan.omitted();
    }

    /** Returns the program that tries input with as few effects and values as it can. */
    public Program dryRun() {
        return rule.program(Mode.start(plan.kind(), false), rule.features().omittedInDryRun());
    }

    public GrammarTokens tokens() {
        return rule.tokens(plan.kind());
    }

    boolean recovers() {
        return (properties & RuleProperties.RECOVERS) != 0;
    }

    @Override
    public Step entry() {
        return entry;
    }

    @Override
    public Program suitedTo(ParseState state) {
        if (!state.replaying()) {
            return state.observerIfAny() == null ? this : traced();
        }
        boolean observed = state.observerIfAny() != null;
        Program known = observed ? observedReplay : quickReplay;
        if (known == null) {
            known = new Program(rule, plan.replay(observed), properties);
            if (observed) {
                observedReplay = known;
            } else {
                quickReplay = known;
            }
        }
        return known;
    }

    boolean hasQuickReplay() {
        return quickReplay != null;
    }

    private Program traced() {
        Program known = traced;
        if (known == null) {
            known = new Program(rule, plan.traced(), properties);
            traced = known;
        }
        return known;
    }

    /** Returns the code to run, or null for the interpreter. {@code expectedWork} is what this match adds at least. */
    @Nullable
    CompiledPlan code(Engine engine, ParseState state, int expectedWork) {
        if (engine == Engine.INTERPRETER) {
            return null;
        }
        boolean isDirect = PlanCompiler.readsDirectly(state.assumesNoEdit ? state.input.unedited() : state.input);
        CompiledPlan code = isDirect ? direct : buffered;
        if (code != null || (engine == Engine.AUTO && (uncompilable || work + expectedWork < threshold()))) {
            return code;
        }
        try {
            return compile(isDirect);
        } catch (PlanCompiler.Unavailable e) {
            if (engine == Engine.COMPILER) {
                throw e;
            }
            uncompilable = true;
            return null;
        }
    }

    private static int threshold() {
        return allWork < WORTH_COMPILING ? WORTH_COMPILING_WHEN_COLD : WORTH_COMPILING;
    }

    private static void countWork(long steps) {
        if (allWork < WORTH_COMPILING) {
            allWork += steps;
        }
    }

    private synchronized CompiledPlan compile(boolean isDirect) {
        CompiledPlan code = isDirect ? direct : buffered;
        if (code == null) {
            code = PlanCompiler.compile(entry.procedure(), isDirect);
            if (isDirect) {
                direct = code;
            } else {
                buffered = code;
            }
        }
        return code;
    }

    /** Leaves the end or -1 in the state's position, and returns the value. */
    @Nullable
    Object match(ParseState state, @Nullable CompiledPlan code, int start, int depth) {
        if (code != null) {
            return code.match(state, start, depth);
        }
        long before = state.stepsTaken();
        Object value = Interpreter.of(state).match(entry, start, StackDepth.nesting(depth));
        long steps = OVERHEAD + Math.max(state.stepsTaken() - before, state.position - start);
        work += steps;
        countWork(steps);
        return value;
    }

    /** Most chosen rules are used once, so none is compiled at once. */
    @Override
    public @Nullable Object matchNested(ParseState state, int start, int depth) {
        state.checkNesting(StackDepth.nesting(depth), start, null);
        return match(state, code(Engine.AUTO, state, 0), start, depth + StackDepth.OF_CHOSEN_RULE);
    }
}
