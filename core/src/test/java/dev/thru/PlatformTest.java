package dev.thru;

import static dev.thru.Rules.*;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.thru.text.Grammar;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.ref.WeakReference;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Runs the library in a class loader of its own, as a container or an unusual JVM would. */
class PlatformTest {
    private static final String LONG = "1".repeat(1_000_000);

    public static final class LargeMatch implements Supplier<String> {
        @Override
        public String get() {
            Match match = some(DIGIT).match(LONG);
            return match.matched() + " " + match.engine();
        }
    }

    public static final class IndexInAParen implements Supplier<String> {
        @Override
        public String get() {
            return Grammar.loadRule("collect [2 skip here: keep (index? here) skip]")
                    .start()
                    .match("a😀b")
                    .collected()
                    .orElseThrow()
                    .toString();
        }
    }

    /** Stands in for the JVM's own method. */
    @SuppressWarnings("DoNotCallSuggester") // Rewritten classes call it.
    public static MethodHandles.Lookup refuse(
            MethodHandles.Lookup lookup,
            byte[] bytes,
            Object data,
            boolean initialise,
            MethodHandles.Lookup.ClassOption... options) {
        throw new Error("defining classes is not supported");
    }

    @Test
    void theInterpreterServesWhereDefiningAClassThrowsAnError() throws Exception {
        assertThat(run(LargeMatch.class, new Isolated(false))).isEqualTo("true COMPILER");
        assertThat(run(LargeMatch.class, new Isolated(true))).isEqualTo("true INTERPRETER");
    }

    @Test
    void aSystemPropertyTurnsCompilingOff() {
        System.setProperty("thru.compiler.disabled", "true");
        try {
            assertThat(new LargeMatch().get()).isEqualTo("true INTERPRETER");
            assertThatThrownBy(() -> some(DIGIT).matches(Input.of("1").using(Engine.COMPILER)))
                    .isInstanceOf(UnsupportedOperationException.class)
                    .hasMessageContaining("thru.compiler.disabled");
        } finally {
            System.clearProperty("thru.compiler.disabled");
        }
    }

    @Test
    void aDroppedClassLoaderIsCollected() throws Exception {
        WeakReference<ClassLoader> dropped = usedLoader();
        for (int i = 0; i < 10 && dropped.get() != null; i++) {
            System.gc();
        }
        assertThat(dropped.get()).isNull();
    }

    private static WeakReference<ClassLoader> usedLoader() throws Exception {
        ClassLoader loader = new Isolated(false);
        assertThat(run(IndexInAParen.class, loader)).isEqualTo("[3]");
        assertThat(run(LargeMatch.class, loader)).isEqualTo("true COMPILER");
        return new WeakReference<>(loader);
    }

    private static Object run(Class<?> program, ClassLoader loader) throws Exception {
        return ((Supplier<?>)
                        loader.loadClass(program.getName()).getConstructor().newInstance())
                .get();
    }

    private static final class Isolated extends ClassLoader {
        private final boolean refusesClasses;

        Isolated(boolean refusesClasses) {
            super(PlatformTest.class.getClassLoader());
            this.refusesClasses = refusesClasses;
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            Class<?> known = name.startsWith("dev.thru.") ? findLoadedClass(name) : super.loadClass(name, resolve);
            if (known != null) {
                return known;
            }
            try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] bytes = refusesClasses ? refusing(in.readAllBytes()) : in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }

        private static byte[] refusing(byte[] original) {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(original)
                    .accept(
                            new ClassVisitor(Opcodes.ASM9, writer) {
                                @Override
                                public MethodVisitor visitMethod(
                                        int access, String name, String type, String signature, String[] thrown) {
                                    return new Refusing(super.visitMethod(access, name, type, signature, thrown));
                                }
                            },
                            0);
            return writer.toByteArray();
        }
    }

    private static final class Refusing extends MethodVisitor {
        Refusing(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String type, boolean onInterface) {
            if (name.startsWith("defineHiddenClass")) {
                super.visitMethodInsn(
                        Opcodes.INVOKESTATIC,
                        "dev/thru/PlatformTest",
                        "refuse",
                        "(L" + owner + ";" + type.substring(1),
                        false);
            } else {
                super.visitMethodInsn(opcode, owner, name, type, onInterface);
            }
        }
    }
}
