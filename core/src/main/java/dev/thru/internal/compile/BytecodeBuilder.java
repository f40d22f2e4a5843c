package dev.thru.internal.compile;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SIPUSH;

import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.state.ParseState;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** The instructions of one method, and its locals. The operand stack is empty at every label. */
final class BytecodeBuilder {
    // The arguments, in the order that Target gives.
    static final int STATE = 0;
    static final int INPUT = 1;
    static final int POSITION = 2;
    static final int END = 3;
    static final int DEPTH = 4;

    /** In bytes: the default of FreqInlineSize. */
    private static final int LONGEST_INLINED = 325;

    private final ClassBuilder owner;
    private final MethodVisitor method;

    /** The next free local. A step frees its own by setting this back. */
    int locals = DEPTH + 1;

    BytecodeBuilder(ClassBuilder owner, MethodVisitor method) {
        this.owner = owner;
        this.method = method;
    }

    int newLocal() {
        return locals++;
    }

    /** Moves the int on the stack to a new local. */
    int keepInteger() {
        store(locals, ISTORE);
        return newLocal();
    }

    int keepLong() {
        store(locals, LSTORE);
        locals += 2;
        return locals - 2;
    }

    BytecodeBuilder wide(int local) {
        method.visitVarInsn(LLOAD, local);
        return this;
    }

    int keepObject() {
        store(locals, ASTORE);
        return newLocal();
    }

    BytecodeBuilder op(int opcode) {
        method.visitInsn(opcode);
        return this;
    }

    BytecodeBuilder integer(int local) {
        method.visitVarInsn(ILOAD, local);
        return this;
    }

    BytecodeBuilder object(int local) {
        method.visitVarInsn(ALOAD, local);
        return this;
    }

    /** Pushes the value in a local, or null for a negative one. */
    BytecodeBuilder value(int local) {
        return local < 0 ? op(ACONST_NULL) : object(local);
    }

    /** Moves the value on the stack to a local, or drops it for a negative one. */
    BytecodeBuilder yieldTo(int local) {
        return local < 0 ? op(POP) : store(local, ASTORE);
    }

    BytecodeBuilder store(int local, int opcode) {
        method.visitVarInsn(opcode, local);
        return this;
    }

    BytecodeBuilder state() {
        return object(STATE);
    }

    BytecodeBuilder position() {
        return integer(POSITION);
    }

    BytecodeBuilder moveTo(int local) {
        return integer(local).store(POSITION, ISTORE);
    }

    /** Takes the int on the stack as the position, or fails if it is negative. */
    BytecodeBuilder moveOrFail(Label fail) {
        return store(POSITION, ISTORE).position().jump(IFLT, fail);
    }

    BytecodeBuilder add(int local, int amount) {
        if (amount == (short) amount) {
            method.visitIincInsn(local, amount);
            return this;
        }
        return integer(local).push(amount).op(IADD).store(local, ISTORE);
    }

    BytecodeBuilder push(int number) {
        push(method, number);
        return this;
    }

    static void push(MethodVisitor method, int number) {
        if (number >= -1 && number <= 5) {
            method.visitInsn(ICONST_0 + number);
        } else if (number == (short) number) {
            method.visitIntInsn(number == (byte) number ? BIPUSH : SIPUSH, number);
        } else {
            method.visitLdcInsn(number);
        }
    }

    BytecodeBuilder constant(Object constant, Class<?> type) {
        owner.load(method, constant, type);
        return this;
    }

    BytecodeBuilder table(BitSet members) {
        return constant(owner.table(members), boolean[].class);
    }

    BytecodeBuilder jump(int opcode, Label to) {
        method.visitJumpInsn(opcode, to);
        return this;
    }

    BytecodeBuilder goTo(Label to) {
        return jump(GOTO, to);
    }

    BytecodeBuilder at(Label label) {
        method.visitLabel(label);
        return this;
    }

    /** Jumps on the int on the stack. The keys are in order. */
    void select(int[] keys, Label[] labels, Label otherwise) {
        method.visitLookupSwitchInsn(otherwise, keys, labels);
    }

    /** Jumps to the label with the index on the stack. */
    void select(Label[] labels, Label otherwise) {
        method.visitTableSwitchInsn(0, labels.length - 1, otherwise, labels);
    }

    BytecodeBuilder get(Class<?> holder, String field, Class<?> type) {
        method.visitFieldInsn(GETFIELD, Type.getInternalName(holder), field, Type.getDescriptor(type));
        return this;
    }

    BytecodeBuilder put(Class<?> holder, String field, Class<?> type) {
        method.visitFieldInsn(PUTFIELD, Type.getInternalName(holder), field, Type.getDescriptor(type));
        return this;
    }

    /** Reads a field of the state, which is on the stack. */
    BytecodeBuilder get(String field, Class<?> type) {
        return get(ParseState.class, field, type);
    }

    BytecodeBuilder put(String field, Class<?> type) {
        return put(ParseState.class, field, type);
    }

    /** Counts one step of work. */
    BytecodeBuilder step(@Nullable String rule) {
        state().position();
        return (rule == null ? op(ACONST_NULL) : constant(rule, String.class))
                .invoke(ParseState.class, "step", void.class, int.class, String.class);
    }

    /** Notes where the rule starts whose user code is about to be called, in case that throws. */
    BytecodeBuilder noteUserCodeStart(int start) {
        return state().integer(start).put("start", int.class);
    }

    /** Pushes what a method reads from, given the buffer in a local. */
    BytecodeBuilder inputOf(int buffer, InputAccess source) {
        object(buffer);
        if (source != InputAccess.BUFFER) {
            invoke(InputBuffer.class, "unedited", InputBuffer.class).invoke(InputBuffer.class, "content", Object.class);
            method.visitTypeInsn(CHECKCAST, Type.getInternalName(source.type));
        }
        return this;
    }

    /** A buffer's end can move, so code that reads one asks the buffer each time. */
    BytecodeBuilder endOf(int buffer, InputAccess source) {
        return source == InputAccess.BUFFER
                ? push(0)
                : object(buffer)
                        .invoke(InputBuffer.class, "unedited", InputBuffer.class)
                        .invoke(InputBuffer.class, "end", int.class);
    }

    BytecodeBuilder call(GeneratedMethod target) {
        method.visitMethodInsn(INVOKESTATIC, ClassBuilder.NAME, target.name(), target.descriptor(), false);
        return this;
    }

    BytecodeBuilder invoke(Class<?> type, String name, Class<?> result, Class<?>... parameters) {
        return invoke(type.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL, type, name, result, parameters);
    }

    BytecodeBuilder invokeStatic(Class<?> type, String name, Class<?> result, Class<?>... parameters) {
        return invoke(INVOKESTATIC, type, name, result, parameters);
    }

    private BytecodeBuilder invoke(int opcode, Class<?> type, String name, Class<?> result, Class<?>[] parameters) {
        method.visitMethodInsn(
                opcode, Type.getInternalName(type), name, descriptor(result, parameters), type.isInterface());
        return this;
    }

    private static String descriptor(Class<?> result, Class<?>[] parameters) {
        StringBuilder descriptor = new StringBuilder("(");
        for (Class<?> parameter : parameters) {
            descriptor.append(parameter.descriptorString());
        }
        return descriptor.append(')').append(result.descriptorString()).toString();
    }

    /** Calls one of the engine's larger methods, out of line if the grammar is large. */
    BytecodeBuilder invokeLarge(Class<?> type, String name, Class<?> result, Class<?>... parameters) {
        return owner.isLarge()
                ? invokeOutOfLine(type, name, result, parameters)
                : invoke(type, name, result, parameters);
    }

    /** Calls a method by way of one that the JIT does not inline. */
    BytecodeBuilder invokeOutOfLine(Class<?> type, String name, Class<?> result, Class<?>... parameters) {

        Class<?>[] all = new Class<?>[parameters.length + 1];
        all[0] = type.isInterface() ? Object.class : type;
        System.arraycopy(parameters, 0, all, 1, parameters.length);
        String descriptor = descriptor(result, all);
        MethodVisitor relay = owner.newRelay(name, descriptor);
        if (relay != null) {
            int local = 0;
            for (Class<?> parameter : all) {
                relay.visitVarInsn(Type.getType(parameter).getOpcode(ILOAD), local);
                local += Type.getType(parameter).getSize();
            }
            BytecodeBuilder body = new BytecodeBuilder(owner, relay).invoke(type, name, result, parameters);
            body.op(Type.getType(result).getOpcode(IRETURN)).preventInlining().finish();
        }
        method.visitMethodInsn(INVOKESTATIC, ClassBuilder.NAME, name, descriptor, false);
        return this;
    }

    private int length() {
        Label here = new Label();
        at(here);
        return here.getOffset();
    }

    /** Ends a method with code that is never reached, so that it is too long for HotSpot to inline. */
    BytecodeBuilder preventInlining() {
        for (int length = length(); length <= LONGEST_INLINED; length++) {
            op(NOP);
        }
        return op(ATHROW);
    }

    void finish() {
        owner.noteMethod(length());
        method.visitMaxs(0, 0);
    }
}
