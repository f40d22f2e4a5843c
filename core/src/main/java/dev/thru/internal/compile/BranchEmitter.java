package dev.thru.internal.compile;

import static dev.thru.internal.compile.StepEmitter.UNUSED;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.DUP_X2;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LUSHR;
import static org.objectweb.asm.Opcodes.POP;

import dev.thru.internal.interpret.RuntimeChoices;
import dev.thru.internal.plan.DispatchTable;
import dev.thru.internal.plan.FirstSet;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Choice;
import dev.thru.internal.plan.Step.Fold;
import dev.thru.internal.plan.Step.Level;
import dev.thru.internal.plan.Step.Lookahead;
import dev.thru.internal.plan.Step.Progress;
import dev.thru.internal.plan.Step.Repeat;
import dev.thru.internal.plan.Step.Rounds;
import dev.thru.internal.plan.Step.Search;
import dev.thru.internal.plan.Step.Select;
import dev.thru.internal.plan.Step.Switch;
import dev.thru.internal.plan.StepProperties;
import dev.thru.internal.state.AnchoredSeed;
import dev.thru.internal.state.ParseState;
import dev.thru.internal.tree.LoopBounds;
import dev.thru.internal.tree.Node;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Writes the steps that backtrack: choices, loops, searches and look-aheads. See {@link StepEmitter}. */
final class BranchEmitter {
    private final StepEmitter emitter;
    private final BytecodeBuilder code;
    private final TerminalEmitter terminals;
    private final boolean tracksTokens;

    /** The locals that hold a place to go back to. */
    private record Checkpoint(int position, int tokenEnd) {}

    BranchEmitter(StepEmitter emitter, BytecodeBuilder code, TerminalEmitter terminals, boolean tracksTokens) {
        this.emitter = emitter;
        this.code = code;
        this.terminals = terminals;
        this.tracksTokens = tracksTokens;
    }

    private Checkpoint before(Step tried) {
        int position = code.position().keepInteger();
        boolean moves = tracksTokens && StepProperties.may(tried, StepProperties.ENDS_TOKENS);
        return new Checkpoint(
                position, moves ? code.state().get("tokenEnd", int.class).keepInteger() : UNUSED);
    }

    private BytecodeBuilder backTo(Checkpoint checkpoint) {
        if (checkpoint.tokenEnd() != UNUSED) {
            code.state().integer(checkpoint.tokenEnd()).put("tokenEnd", int.class);
        }
        return code.moveTo(checkpoint.position());
    }

    private static Label[] labels(int count) {
        Label[] labels = new Label[count];
        for (int i = 0; i < count; i++) {
            labels[i] = new Label();
        }
        return labels;
    }

    void choice(Choice choice, Label fail, int value) {
        Label done = new Label();
        Checkpoint start = before(choice);
        for (Step alternative : choice.alternatives()) {
            Label next = new Label();
            emitter.emit(alternative, next, value, null);
            code.goTo(done).at(next);
            backTo(start);
        }
        code.goTo(fail).at(done);
    }

    void dispatch(Switch choice, Label fail, int value) {
        DispatchTable dispatch = choice.dispatch();
        Label[] entries = labels(choice.alternatives().size());
        Label[] byCase = new Label[FirstSet.CASES];
        for (int c = 0; c < byCase.length; c++) {
            byCase[c] = dispatch.first(c) < 0 ? fail : entries[dispatch.first(c)];
        }
        Label done = new Label();
        Checkpoint start = before(choice);
        int unit = terminals.branch(byCase);
        for (int i = 0; i < entries.length; i++) {
            BitSet cases = dispatch.reachedIn(i);
            if (cases.isEmpty()) {
                continue;
            }
            int after = dispatch.after(i);
            Label failed = after < 0 ? fail : new Label();
            code.at(entries[i]);
            emitter.emit(choice.alternatives().get(i), failed, value, new KnownUnit(unit, cases));
            code.goTo(done);
            if (after >= 0) {
                code.at(failed);
                backTo(start).goTo(entries[after]);
            }
        }
        code.at(done);
    }

    void fold(Fold fold, Label fail, int value, @Nullable KnownUnit next) {
        int sum = code.newLocal();
        emitter.emit(fold.first(), fail, sum, next);
        loop(fold.loop(), fold.function(), fail, sum);
        code.object(sum).yieldTo(value);
    }

    void loop(Repeat loop, @Nullable Object combiner, Label fail, int sum) {
        LoopBounds bounds = loop.bounds();
        if (bounds == null) {
            code.push(loop.min()).push(loop.max());
        } else {
            code.state().constant(bounds, LoopBounds.class).position();
            code.invokeStatic(
                    RuntimeChoices.class, "bounds", long.class, ParseState.class, LoopBounds.class, int.class);
            code.op(DUP2)
                    .push(Integer.SIZE)
                    .op(LUSHR)
                    .op(L2I)
                    .op(DUP_X2)
                    .op(POP)
                    .op(L2I);
        }
        int max = code.keepInteger();
        int min = code.keepInteger();
        boolean bounded = bounds != null || loop.max() != Node.UNBOUNDED;
        boolean required = bounds != null || loop.min() > 0;
        int count = code.push(0).keepInteger();
        Label top = new Label();
        Label failed = new Label();
        Label done = new Label();
        code.at(top);
        if (bounded) {
            code.integer(count).integer(max).jump(IF_ICMPEQ, done);
        }
        Checkpoint pass = before(loop.body());
        int start = pass.position();
        int removals = loop.progress() == Progress.MOVE_OR_REMOVAL
                ? code.state().get("removals", int.class).keepInteger()
                : UNUSED;
        int item = combiner == null ? UNUSED : code.newLocal();
        emitter.emit(loop.body(), failed, item, null);
        if (combiner != null) {
            emitter.callFunction(combiner, start, sum, item).store(sum, ASTORE);
        }
        if (bounded || required) {
            code.add(count, 1);
        }
        if (loop.progress() == Progress.MOVE || removals != UNUSED) {
            Label goOn = new Label();
            code.position().integer(start).jump(IF_ICMPNE, goOn);
            if (removals != UNUSED) {
                code.state().get("removals", int.class).integer(removals).jump(IF_ICMPNE, goOn);
            }
            code.integer(count).integer(min).jump(IF_ICMPGE, done).at(goOn);
        }
        code.step(loop.rule()).goTo(top).at(failed);
        backTo(pass);
        if (required) {
            code.integer(count).integer(min).jump(IF_ICMPLT, fail);
        }
        code.at(done);
    }

    void search(Search search, Label fail, int value) {
        Label top = new Label();
        Label next = new Label();
        Label done = new Label();
        code.at(top);
        emitter.emit(search.skipper(), fail, UNUSED, null);
        Checkpoint start = before(search.body());
        emitter.emit(search.body(), next, value, null);
        (search.thru() ? code : code.moveTo(start.position())).goTo(done).at(next);
        backTo(start);
        terminals.skip(fail);
        code.step(null).goTo(top).at(done);
    }

    void look(Lookahead look, Label fail, int value, @Nullable KnownUnit next) {
        Checkpoint start = before(look.body());
        if (look.negated()) {
            Label absent = new Label();
            emitter.emit(look.body(), absent, UNUSED, next);
            code.goTo(fail).at(absent);
        } else {
            emitter.emit(look.body(), fail, value, next);
        }
        backTo(start);
    }

    void select(Select choice, Label fail, int value) {
        Label[] entries = labels(choice.alternatives().size());
        Label top = new Label();
        Label failed = new Label();
        Label done = new Label();
        Checkpoint start = before(choice);
        int index = code.push(0).keepInteger();
        if (choice.edits()) {
            code.at(top);
        }
        int candidates = terminals.candidates(choice.selector()).keepLong();
        (choice.edits() ? code : code.at(top)).wide(candidates);
        firstFrom(index).integer(index).select(entries, fail);
        for (int i = 0; i < entries.length; i++) {
            code.at(entries[i]);
            emitter.emit(choice.alternatives().get(i), failed, value, null);
            code.goTo(done);
        }
        code.at(failed).add(index, 1);
        backTo(start).goTo(top).at(done);
    }

    /** Moves the index in a local on to the first of the candidates on the stack, or beyond all. */
    private BytecodeBuilder firstFrom(int index) {
        code.integer(index).op(LUSHR).invokeStatic(Long.class, "numberOfTrailingZeros", int.class, long.class);
        return code.integer(index).op(IADD).store(index, ISTORE);
    }

    void rounds(Rounds rounds, Label fail, int value) {
        Label[] entries = labels(rounds.rounds().size());
        Label top = new Label();
        Label matched = new Label();
        Label failed = new Label();
        Label done = new Label();
        int seed = code.state()
                .invoke(ParseState.class, "seed", AnchoredSeed.class)
                .keepObject();
        int level = code.push(0).keepInteger();
        code.at(top);
        terminals.candidates(rounds.selector());
        firstFrom(level);
        code.integer(level)
                .object(seed)
                .get(AnchoredSeed.class, "height", int.class)
                .jump(IF_ICMPGE, done);
        code.object(seed).position().put(AnchoredSeed.class, "end", int.class);
        Checkpoint start = before(rounds);
        code.integer(level).select(entries, done);
        for (int i = 0; i < entries.length; i++) {
            Level kind = rounds.levels().get(i);
            Label unlessCut = kind.cuts() ? new Label() : failed;
            code.at(entries[i]);
            emitter.emit(rounds.rounds().get(i), unlessCut, value, null);
            (kind.repeats() ? code : code.add(level, 1)).goTo(matched);
            if (kind.cuts()) {
                code.at(unlessCut)
                        .state()
                        .get("cut", boolean.class)
                        .jump(IFNE, fail)
                        .goTo(failed);
            }
        }
        code.at(failed).add(level, 1);
        backTo(start).goTo(top).at(matched);
        if (value != UNUSED) {
            code.object(seed).object(value).put(AnchoredSeed.class, "value", Object.class);
        }
        code.step(null)
                .goTo(top)
                .at(done)
                .object(seed)
                .get(AnchoredSeed.class, "value", Object.class)
                .yieldTo(value);
    }
}
