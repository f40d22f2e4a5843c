package dev.thru.internal.compile;

import dev.thru.internal.input.ByteInputBuffer;
import dev.thru.internal.input.InputBuffer;
import dev.thru.internal.input.ListInputBuffer;
import dev.thru.internal.input.StringInputBuffer;
import dev.thru.internal.plan.Procedure;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;

/** Compiles a plan to a hidden class, which is unloaded once nothing refers to its grammar. */
public final class PlanCompiler {
    private static final String DISABLING_PROPERTY = "thru.compiler.disabled";

    static {
        // JDK 17 inlines no method that has run fewer than 250 times. Once a few wide characters have been read
        // anywhere, every loop over a string would then hold a call, and be a third as fast. A builder shares
        // that method.
        StringBuilder wide = new StringBuilder("…");
        for (int i = 0; i < 1_000; i++) {
            wide.setCharAt(0, wide.charAt(0));
        }
    }

    private PlanCompiler() {}

    /** The plan cannot be compiled: it is too large for a class, or this JVM does not let classes be defined. */
    public static final class Unavailable extends UnsupportedOperationException {
        private static final long serialVersionUID = 1;

        Unavailable(String reason, @Nullable Throwable cause) {
            super("the grammar cannot be compiled here: " + reason, cause);
        }
    }

    /** Whether code can read the buffer's string, array or list itself, which neither edits nor a stream can change. */
    public static boolean readsDirectly(InputBuffer input) {
        return input instanceof StringInputBuffer
                || input instanceof ListInputBuffer
                || input instanceof ByteInputBuffer;
    }

    /** Returns the plan as a class, or throws {@link Unavailable} if the interpreter must serve. */
    public static CompiledPlan compile(Procedure root, boolean direct) {
        if (Boolean.getBoolean(DISABLING_PROPERTY)) {
            throw new Unavailable(DISABLING_PROPERTY + " is true", null);
        }
        try {
            ClassBuilder builder = ClassBuilder.of(root, direct);
            byte[] bytes = builder.bytes();
            Class<?> defined = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(bytes, builder.constants(), true)
                    .lookupClass();
            return (CompiledPlan) defined.getDeclaredConstructor().newInstance();
        } catch (VirtualMachineError | AssertionError e) {
            throw e;
        } catch (ClassTooLargeException
                | ReflectiveOperationException
                | SecurityException
                | UnsupportedOperationException
                | Error e) {
            // A native image, for one, refuses to define a class with an Error of its own.
            throw new Unavailable(e.toString(), e);
        }
    }

    /** Gives a generated class its constants as it is initialised. */
    static Object[] constantsOf(MethodHandles.Lookup generated) throws IllegalAccessException {
        return MethodHandles.classData(generated, "_", Object[].class);
    }
}
