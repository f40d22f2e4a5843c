package dev.thru.internal.compile;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import dev.thru.internal.input.CodePointSet;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.InputKind;
import dev.thru.internal.plan.Procedure;
import dev.thru.internal.plan.Step;
import dev.thru.internal.plan.StepProperties;
import dev.thru.internal.plan.Steps;
import dev.thru.internal.state.ParseState;
import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Assembles the class for one plan: a method for each procedure, and a static final field for each constant. */
final class ClassBuilder {
    static final String NAME = "dev/thru/internal/compile/Grammar";

    /** The class initialiser, like any method, has at most 64 KB. Further constants are read from an array. */
    private static final int MOST_FIELDS = 5_000;

    /** In steps. The JIT takes tens of seconds over a grammar much larger than this if it may inline all that it likes. */
    private static final int LARGE = 1_500;

    /** Each takes 64 KB. */
    private static final int MOST_WIDE_TABLES = 16;

    // In bytes of code. The JIT takes more than twice as long over a method twice the size, which tells among hundreds.
    private static final int SPLIT_AT = 3_500;
    private static final int SPLIT_EARLY_AT = 1_500;
    private static final int TOO_LONG_TO_COMPILE = 8_000;

    private static final String OBJECTS = "[Ljava/lang/Object;";

    private final boolean direct;
    private final boolean tracksTokens;
    private final List<Object> constants = new ArrayList<>();
    private final List<String> fieldTypes = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> constantIndexes = new IdentityHashMap<>();
    private final Map<BitSet, boolean[]> tables = new HashMap<>();
    private final Map<BitSet, boolean[]> wideTables = new HashMap<>();

    private final Map<Procedure, GeneratedMethod> targets = new HashMap<>();
    private final Deque<GeneratedMethod> pending = new ArrayDeque<>();
    private final Set<String> relays = new HashSet<>();
    private int methods;
    private final boolean large;
    private final int splitAt;
    private int longestMethod;

    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        /** Locals that meet with different classes hold values, which are only ever used as objects. */
        @Override
        protected String getCommonSuperClass(String a, String b) {
            return "java/lang/Object";
        }
    };

    private ClassBuilder(Procedure root, boolean direct, boolean large, int splitAt) {
        this.tracksTokens = root.tracksTokens();
        this.direct = direct;
        this.large = large;
        this.splitAt = splitAt;
        write(root);
    }

    /** Sizes are only guessed, so if a method turns out too long for the JIT, this starts again with smaller ones. */
    static ClassBuilder of(Procedure root, boolean direct) {
        int weight = 0;
        for (Procedure procedure : Steps.reachable(root)) {
            weight += Steps.weight(procedure.body);
        }
        boolean large = weight > LARGE;
        // In a block every test is a call, and a long method would use up what the JIT inlines into one.
        boolean shortMethods = large || root.kind() == InputKind.BLOCK;
        ClassBuilder builder = new ClassBuilder(root, direct, large, shortMethods ? SPLIT_EARLY_AT : SPLIT_AT);
        while (builder.longestMethod >= TOO_LONG_TO_COMPILE && builder.splitAt >= SPLIT_EARLY_AT) {
            builder = new ClassBuilder(root, direct, large, builder.splitAt / 2);
        }
        return builder;
    }

    private void write(Procedure root) {
        String[] interfaces = {Type.getInternalName(CompiledPlan.class)};
        writer.visit(V17, ACC_FINAL | ACC_SUPER, NAME, null, "java/lang/Object", interfaces);
        writeConstructor();
        writeEntry(target(root));
        while (!pending.isEmpty()) {
            GeneratedMethod target = pending.remove();
            MethodVisitor method =
                    writer.visitMethod(ACC_PRIVATE | ACC_STATIC, target.name(), target.descriptor(), null, null);
            new MethodEmitter(this, new BytecodeBuilder(this, method), target).write();
        }
        writeInitialiser();
    }

    byte[] bytes() {
        return writer.toByteArray();
    }

    int splitAt() {
        return splitAt;
    }

    void noteMethod(int length) {
        longestMethod = Math.max(longestMethod, length);
    }

    int longestMethod() {
        return longestMethod;
    }

    boolean isLarge() {
        return large;
    }

    /** Starts a method with this name, or returns null if the class has it. */
    @Nullable
    MethodVisitor newRelay(String name, String descriptor) {
        return relays.add(name) ? writer.visitMethod(ACC_PRIVATE | ACC_STATIC, name, descriptor, null, null) : null;
    }

    boolean readsDirectly() {
        return direct;
    }

    Object[] constants() {
        return constants.toArray();
    }

    GeneratedMethod target(Procedure procedure) {
        GeneratedMethod target = targets.get(procedure);
        if (target == null) {

            target = add(
                    procedure.name(), procedure.body, new Step.Call(procedure), procedure.kind(), procedure.valued());
            targets.put(procedure, target);
        }
        return target;
    }

    /** Gives a part of a large method a method of its own. */
    GeneratedMethod split(Step part, InputKind kind, boolean valued) {
        return add("part", part, part, kind, valued);
    }

    private GeneratedMethod add(String rule, Step body, Step whole, InputKind kind, boolean valued) {
        // The rule's name shows in profiles.
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < Math.min(rule.length(), 40); i++) {
            name.append(Character.isLetterOrDigit(rule.charAt(i)) ? rule.charAt(i) : '_');
        }
        // What may edit by way of a chosen rule reads through the buffer. Nothing else starts after an edit.
        InputAccess source = InputAccess.of(kind, direct && !StepProperties.may(body, StepProperties.EDITS));
        GeneratedMethod target = new GeneratedMethod(
                name.append('$').append(methods++).toString(), body, whole, kind, source, tracksTokens, valued);
        pending.add(target);
        return target;
    }

    boolean[] table(BitSet members) {
        boolean[] table = tables.get(members);
        if (table == null) {
            table = new boolean[CodePointSet.LATIN];
            for (int c = 0; c < table.length; c++) {
                table[c] = members.get(c);
            }
            tables.put(members, table);
        }
        return table;
    }

    /** Returns a table of a set for every unit of a string, which needs no test of range, or null if there are too many. */
    boolean @Nullable [] wideTable(CodePointSet set) {
        BitSet key = set.latin();
        key.set(CodePointSet.LATIN, set.hasAllWide());
        boolean[] table = wideTables.get(key);
        if (table == null && wideTables.size() < MOST_WIDE_TABLES) {
            table = Arrays.copyOf(table(set.latin()), Character.MAX_VALUE + 1);
            if (set.hasAllWide()) {
                // Doubling copies are quick even in a cold JVM.
                table[CodePointSet.LATIN] = true;
                for (int filled = 1; CodePointSet.LATIN + filled < table.length; filled *= 2) {
                    int rest = table.length - CodePointSet.LATIN - filled;
                    System.arraycopy(
                            table, CodePointSet.LATIN, table, CodePointSet.LATIN + filled, Math.min(filled, rest));
                }
            }
            wideTables.put(key, table);
        }
        return table;
    }

    /** Pushes a constant. The JIT trusts a static final field, and so inlines the lambda that it holds. */
    void load(MethodVisitor method, Object constant, Class<?> type) {
        // The verifier lets any object stand for an interface.
        Class<?> declared = type.isInterface() ? Object.class : type;
        Integer index = constantIndexes.get(constant);
        if (index == null || !fieldTypes.get(index).equals(Type.getDescriptor(declared))) {
            index = constants.size();
            constants.add(constant);
            fieldTypes.add(Type.getDescriptor(declared));
            constantIndexes.put(constant, index);
        }
        if (index < MOST_FIELDS) {
            method.visitFieldInsn(GETSTATIC, NAME, "c" + index, fieldTypes.get(index));
        } else {
            readFromArray(method, index);
        }
    }

    private void readFromArray(MethodVisitor method, int index) {
        method.visitFieldInsn(GETSTATIC, NAME, "all", OBJECTS);
        BytecodeBuilder.push(method, index);
        method.visitInsn(AALOAD);
        method.visitTypeInsn(CHECKCAST, Type.getType(fieldTypes.get(index)).getInternalName());
    }

    private void writeInitialiser() {
        int access = ACC_PRIVATE | ACC_STATIC | ACC_FINAL;
        writer.visitField(access, "all", OBJECTS, null, null);
        MethodVisitor method = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
        String lookup = Type.getDescriptor(MethodHandles.Lookup.class);
        method.visitMethodInsn(INVOKESTATIC, Type.getInternalName(MethodHandles.class), "lookup", "()" + lookup, false);
        method.visitMethodInsn(
                INVOKESTATIC,
                Type.getInternalName(PlanCompiler.class),
                "constantsOf",
                "(" + lookup + ")" + OBJECTS,
                false);
        method.visitFieldInsn(PUTSTATIC, NAME, "all", OBJECTS);
        for (int i = 0; i < Math.min(constants.size(), MOST_FIELDS); i++) {
            writer.visitField(access, "c" + i, fieldTypes.get(i), null, null);
            readFromArray(method, i);
            method.visitFieldInsn(PUTSTATIC, NAME, "c" + i, fieldTypes.get(i));
        }
        method.visitInsn(RETURN);
        method.visitMaxs(0, 0);
    }

    private void writeConstructor() {
        MethodVisitor method = writer.visitMethod(0, "<init>", "()V", null, null);
        method.visitVarInsn(ALOAD, 0);
        method.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        method.visitInsn(RETURN);
        method.visitMaxs(0, 0);
    }

    /** Implements {@link CompiledPlan#match}, whose arguments are in locals 1 to 3. */
    private void writeEntry(GeneratedMethod root) {
        String descriptor = "(" + Type.getDescriptor(ParseState.class) + "II)Ljava/lang/Object;";
        MethodVisitor method = writer.visitMethod(ACC_PUBLIC, "match", descriptor, null, null);
        BytecodeBuilder code = new BytecodeBuilder(this, method);
        code.object(1).op(DUP).op(DUP).get("input", InputBuffer.class).store(4, ASTORE);
        code.inputOf(4, root.source())
                .integer(2)
                .endOf(4, root.source())
                .integer(3)
                .call(root);
        if (!root.valued()) {
            code.put("position", int.class).op(ACONST_NULL);
        }
        code.op(ARETURN).finish();
    }
}
