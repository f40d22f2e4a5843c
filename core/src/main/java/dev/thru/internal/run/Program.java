package dev.thru.internal.run;

import dev.thru.Engine;
import dev.thru.internal.compile.Compiled;
import dev.thru.internal.compile.Compiler;
import dev.thru.internal.compile.Depth;
import dev.thru.internal.input.Tape;
import dev.thru.internal.plan.First;
import dev.thru.internal.plan.Plan;
import dev.thru.internal.plan.Step;
import dev.thru.internal.tree.Facts;
import org.jspecify.annotations.Nullable;

/** One plan of a rule, which moves from the interpreter to compiled code once it has had enough work. */
public final class Program {
    /** About as many steps as the interpreter takes in the time that compiled code needs to be made and to warm up. */
    private static final int WORTH_COMPILING = 200_000;

    /** The same while the JIT has not yet seen much of the interpreter. */
    private static final int WORTH_COMPILING_WHEN_COLD = 20_000;

    /** The work of all programs, counted until it shows that the interpreter is warm. Races on it do no harm. */
    private static long allWork;

    /** What starting a match costs, in steps. */
    private static final int OVERHEAD = 50;

    private final Plan plan;
    private final Step.Call entry;
    private final int facts;

    /** Only a guide, so races on it do no harm. */
    private long work;

    private volatile @Nullable Compiled direct;
    private volatile @Nullable Compiled throughTape;
    private volatile boolean uncompilable;
    private volatile @Nullable Program observed;

    /** Whether a rule chosen while parsing has ever edited. */
    private volatile boolean hasEdited;

    Program(Plan plan, int facts) {
        this.plan = plan;
        this.entry = new Step.Call(plan.root());
        this.facts = facts;
    }

    public boolean edits() {
        return (facts & Facts.EDITS) != 0;
    }

    /** Whether only a rule chosen while parsing could edit, and none has yet. */
    boolean isUnlikelyToEdit() {
        return edits() && (facts & Facts.HAS_EDIT) == 0 && !hasEdited;
    }

    void noteEdit() {
        hasEdited = true;
    }

    boolean hasEffects() {
        return (facts & Facts.EFFECT) != 0;
    }

    boolean canStartAt(Tape tape, int index) {
        return plan.first().admits(First.caseAt(tape, index));
    }

    boolean recovers() {
        return (facts & Facts.RECOVERS) != 0;
    }

    Step entry() {
        return entry;
    }

    Program observed() {
        Program known = observed;
        if (known == null) {
            known = new Program(plan.observed(), facts);
            observed = known;
        }
        return known;
    }

    /** Returns the code to run, or null for the interpreter. {@code expectedWork} is what this match adds at least. */
    @Nullable
    Compiled code(Engine engine, Run run, int expectedWork) {
        if (engine == Engine.INTERPRETER) {
            return null;
        }
        boolean isDirect = Compiler.readsDirectly(run.assumesNoEdit ? run.tape.unedited() : run.tape);
        Compiled code = isDirect ? direct : throughTape;
        if (code != null || (engine == Engine.AUTO && (uncompilable || work + expectedWork < threshold()))) {
            return code;
        }
        try {
            return compile(isDirect);
        } catch (Compiler.Unavailable e) {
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

    private synchronized Compiled compile(boolean isDirect) {
        Compiled code = isDirect ? direct : throughTape;
        if (code == null) {
            code = Compiler.compile(entry.procedure(), isDirect);
            if (isDirect) {
                direct = code;
            } else {
                throughTape = code;
            }
        }
        return code;
    }

    /** Leaves the end or -1 in the run's position, and returns the value. */
    @Nullable
    Object match(Run run, @Nullable Compiled code, int start, int depth) {
        if (code != null) {
            return code.match(run, start, depth);
        }
        long before = run.stepsTaken();
        Object value = run.interpreter().match(entry, start, Depth.nesting(depth));
        long steps = OVERHEAD + Math.max(run.stepsTaken() - before, run.position - start);
        work += steps;
        countWork(steps);
        return value;
    }

    /** Matches a rule that compiled code has chosen while parsing. Most are used once, so none is compiled at once. */
    @Nullable
    Object matchNested(Run run, int start, int depth) {
        run.checkNesting(Depth.nesting(depth), start);
        return match(run, code(Engine.AUTO, run, 0), start, depth + Depth.OF_CHOSEN_RULE);
    }
}
