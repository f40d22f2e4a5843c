package dev.thru.internal.compile;

import dev.thru.internal.input.BytesTape;
import dev.thru.internal.input.ListTape;
import dev.thru.internal.input.StringTape;
import dev.thru.internal.input.Tape;
import dev.thru.internal.plan.Procedure;
import java.lang.invoke.MethodHandles;
import org.objectweb.asm.ClassTooLargeException;

/** Compiles a plan to a hidden class, which is unloaded once nothing refers to its grammar. */
public final class Compiler {
    static {
        // JDK 17 inlines no method that has run fewer than 250 times. Once a few wide characters have been read
        // anywhere,
        // every loop over a string would then hold a call, and be a third as fast. A builder shares that method.
        StringBuilder wide = new StringBuilder("…");
        for (int i = 0; i < 1_000; i++) {
            wide.setCharAt(0, wide.charAt(0));
        }
    }

    private Compiler() {}

    /** The plan cannot be compiled: it is too large for a class, or this JVM does not let classes be defined. */
    public static final class Unavailable extends UnsupportedOperationException {
        private static final long serialVersionUID = 1;

        Unavailable(Throwable cause) {
            super("the grammar cannot be compiled here: " + cause, cause);
        }
    }

    /** Whether code can read the tape's string, array or list itself, which neither edits nor a stream can change. */
    public static boolean readsDirectly(Tape tape) {
        return tape instanceof StringTape || tape instanceof ListTape || tape instanceof BytesTape;
    }

    public static Compiled compile(Procedure root, boolean direct) {
        try {
            ClassBuilder builder = ClassBuilder.of(root, direct);
            byte[] bytes = builder.bytes();
            Class<?> defined = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(bytes, builder.constants(), true)
                    .lookupClass();
            return (Compiled) defined.getDeclaredConstructor().newInstance();
        } catch (ClassTooLargeException
                | ReflectiveOperationException
                | SecurityException
                | UnsupportedOperationException e) {
            throw new Unavailable(e);
        }
    }

    /** Gives a generated class its constants as it is initialised. */
    static Object[] constantsOf(MethodHandles.Lookup generated) throws IllegalAccessException {
        return MethodHandles.classData(generated, "_", Object[].class);
    }
}
