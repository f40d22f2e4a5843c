package dev.thru.jmh.java;

import static java.lang.invoke.MethodType.methodType;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.CompilationUnitTree;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.net.URI;
import java.nio.CharBuffer;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticListener;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** javac's parser on its own. Its classes are hidden from {@code --release}, so they are reached through handles. */
final class Javac {
    // One source level makes every JDK accept the same files. The log stops reporting errors at its limit.
    private static final List<String> OPTIONS = List.of(
            "-source", "17", "-proc:none", "-Xlint:none", "-Xmaxerrs", "1000000", "-XDallowStringFolding=false");
    private static final boolean KEEP_DOC_COMMENTS = false;
    private static final boolean KEEP_END_POSITIONS = false;
    private static final boolean KEEP_LINE_MAP = true;

    private final MethodHandle useSource;
    private final MethodHandle newParser;
    private final MethodHandle parseCompilationUnit;
    private int errors;

    /** Holds its text as javac's file manager does, in an array that the scanner need not copy. */
    static final class Source extends SimpleJavaFileObject {
        private final char[] text;

        Source(String name, String text) {
            super(URI.create("memory:/" + name), Kind.SOURCE);
            this.text = text.toCharArray();
        }

        @Override
        public CharBuffer getCharContent(boolean ignoreEncodingErrors) {
            return CharBuffer.wrap(text);
        }
    }

    Javac() {
        JavaCompiler compiler = requireNonNull(ToolProvider.getSystemJavaCompiler(), "the workload java needs a JDK");
        DiagnosticListener<JavaFileObject> countErrors = diagnostic -> {
            if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
                errors++;
            }
        };
        JavaCompiler.CompilationTask task = compiler.getTask(null, null, countErrors, OPTIONS, null, null);

        try {
            Class<?> contextClass = internal("util.Context");
            Class<?> logClass = internal("util.Log");
            Class<?> factoryClass = internal("parser.ParserFactory");
            Class<?> parserClass = internal("parser.JavacParser");
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            Object context = task.getClass().getMethod("getContext").invoke(task);
            Object log = logClass.getMethod("instance", contextClass).invoke(null, context);
            Object factory = factoryClass.getMethod("instance", contextClass).invoke(null, context);

            useSource = lookup.bind(log, "useSource", methodType(JavaFileObject.class, JavaFileObject.class));
            newParser = lookup.bind(
                    factory,
                    "newParser",
                    methodType(parserClass, CharSequence.class, boolean.class, boolean.class, boolean.class));
            parseCompilationUnit = lookup.findVirtual(
                    parserClass, "parseCompilationUnit", methodType(internal("tree.JCTree$JCCompilationUnit")));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot reach javac's parser", e);
        }
    }

    CompilationUnitTree parse(Source source) throws Throwable {
        useSource.invoke(source);
        Object parser =
                newParser.invoke(source.getCharContent(true), KEEP_DOC_COMMENTS, KEEP_END_POSITIONS, KEEP_LINE_MAP);
        return (CompilationUnitTree) parseCompilationUnit.invoke(parser);
    }

    /** Returns how many errors all parses so far have had: the parser gives a tree whatever it reads. */
    int errors() {
        return errors;
    }

    private static Class<?> internal(String name) throws ClassNotFoundException {
        return Class.forName("com.sun.tools.javac." + name);
    }
}
