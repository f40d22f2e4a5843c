package dev.thru.internal.compile;

import static dev.thru.internal.compile.BytecodeBuilder.DEPTH;
import static dev.thru.internal.compile.BytecodeBuilder.POSITION;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.POP;

import dev.thru.internal.plan.Procedure;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.Step.Call;
import dev.thru.internal.state.MemoPoint;
import dev.thru.internal.state.MemoTable;
import dev.thru.internal.state.ParseState;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Writes one method: its checks on depth and work, its memo, and its body. */
final class MethodEmitter {
    private final BytecodeBuilder code;
    private final GeneratedMethod target;
    private final @Nullable Procedure procedure;
    private final MethodSplitter splitter;
    private final StepEmitter emitter;
    private final boolean large;

    MethodEmitter(ClassBuilder owner, BytecodeBuilder code, GeneratedMethod target) {
        this.code = code;
        this.target = target;
        large = owner.isLarge();
        procedure = target.whole() instanceof Call call ? call.procedure() : null;
        splitter = new MethodSplitter(
                target.body(), owner.readsDirectly() && target.source() == InputAccess.BUFFER, owner.splitAt());
        emitter = new StepEmitter(owner, code, target, splitter);
    }

    void write() {
        Label shallow = new Label();
        Label deep = new Label();
        code.integer(DEPTH)
                .state()
                .get("depthLimit", int.class)
                .jump(IF_ICMPGE, deep)
                .at(shallow);
        code.add(DEPTH, StackDepth.ofFrame(splitter.locals(), procedure != null && procedure.nests()));
        if (procedure != null) {
            code.step(procedure.place.rule());
        }
        int value = target.valued() ? code.op(ACONST_NULL).keepObject() : StepEmitter.UNUSED;
        MemoPoint memo = procedure == null ? null : procedure.memo;
        if (memo == null) {
            writePlain(value);
        } else {
            writeMemoised(memo, value);
        }
        code.at(deep)
                .state()
                .integer(DEPTH)
                .invokeStatic(StackDepth.class, "raiseLimit", boolean.class, ParseState.class, int.class);
        code.jump(IFNE, shallow)
                .state()
                .constant(target.whole(), Step.class)
                .position()
                .integer(DEPTH);
        code.invokeStatic(
                StackDepth.class, "interpret", Object.class, ParseState.class, Step.class, int.class, int.class);
        returnResultInState();
        (large ? code.preventInlining() : code).finish();
    }

    private void writePlain(int value) {
        Label fail = new Label();
        emitter.emit(target.body(), fail, value, null);
        returnResult(value);
        code.at(fail).push(-1).store(POSITION, ISTORE);
        returnResult(StepEmitter.UNUSED);
    }

    private void writeMemoised(MemoPoint memo, int value) {
        Label recalled = new Label();
        Label fail = new Label();
        Label done = new Label();
        int start = code.position().keepInteger();
        Label begun = new Label();
        Label finished = new Label();
        boolean dormant = memo.policy() == MemoPoint.Policy.DORMANT;
        int stamp = code.push((int) MemoTable.ASLEEP).op(I2L).keepLong();
        int steps = code.op(LCONST_0).keepLong();
        if (dormant) {
            code.state().get("dormantMemosActive", boolean.class).jump(IFEQ, begun);
        }
        memos().constant(memo, MemoPoint.class).position();
        code.invokeLarge(MemoTable.class, "begin", long.class, MemoPoint.class, int.class)
                .store(stamp, LSTORE);
        code.wide(stamp).op(LCONST_0).op(LCMP).jump(IFLT, recalled);
        code.state()
                .invoke(ParseState.class, "stepsTaken", long.class)
                .store(steps, LSTORE)
                .at(begun);
        emitter.emit(target.body(), fail, value, null);
        code.at(done);
        if (dormant) {
            code.wide(stamp).op(LCONST_0).op(LCMP).jump(IFLT, finished);
        }
        memos().constant(memo, MemoPoint.class)
                .integer(start)
                .wide(stamp)
                .wide(steps)
                .position()
                .value(value);
        code.invokeLarge(
                MemoTable.class,
                "finish",
                void.class,
                MemoPoint.class,
                int.class,
                long.class,
                long.class,
                int.class,
                Object.class);
        code.at(finished);
        returnResult(value);
        code.at(fail)
                .push(-1)
                .store(POSITION, ISTORE)
                .op(ACONST_NULL)
                .yieldTo(value)
                .goTo(done)
                .at(recalled);
        memos().get(MemoTable.class, "value", Object.class);
        returnResultInState();
    }

    private BytecodeBuilder memos() {
        return code.state().invoke(ParseState.class, "memos", MemoTable.class);
    }

    private void returnResult(int value) {
        if (target.valued()) {
            code.state().position().put("position", int.class).value(value).op(ARETURN);
        } else {
            code.position().op(IRETURN);
        }
    }

    /** The value is on the stack, and the position in the state. */
    private void returnResultInState() {
        if (target.valued()) {
            code.op(ARETURN);
        } else {
            code.op(POP).state().get("position", int.class).op(IRETURN);
        }
    }
}
