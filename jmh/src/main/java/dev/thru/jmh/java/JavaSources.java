package dev.thru.jmh.java;

import com.github.javaparser.JavaParser;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import com.sun.source.tree.CompilationUnitTree;
import dev.thru.Parsed;
import dev.thru.jmh.Checks;
import dev.thru.jmh.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Parses some of the JDK's sources, from memory, to trees that know their lines. */
@Workload(value = "java", warmUpSeconds = 20)
@State(Scope.Thread)
@Fork(
        jvmArgsPrepend = {
            "--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED",
            "--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED",
            "--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED",
            "--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED"
        })
public class JavaSources {
    private final JavaParser javaParser = new JavaParser(fastestWithLines());
    private final List<SourceFile> files = new ArrayList<>();
    private final Javac javac = new Javac();

    private record SourceFile(String text, Javac.Source forJavac) {}

    /** Chooses the files and checks the results in one pass, since every fork pays for it. */
    @Setup
    public void check() throws Throwable {
        MethodCounts methods = new MethodCounts();
        int acceptedByPeers = 0;
        for (Map.Entry<String, String> entry : JdkSources.read().entrySet()) {
            String name = entry.getKey();
            SourceFile file = new SourceFile(entry.getValue(), new Javac.Source(name, entry.getValue()));
            int errorsBefore = javac.errors();
            CompilationUnitTree javacTree = javac.parse(file.forJavac());
            ParseResult<CompilationUnit> javaParserResult = javaParser.parse(file.text());
            if (javac.errors() > errorsBefore || !javaParserResult.isSuccessful()) {
                continue;
            }
            acceptedByPeers++;
            Parsed<Tree.CompilationUnit> ours = JavaGrammar.COMPILATION_UNIT.match(file.text());
            if (ours.matched()) {
                long expected = methods.inJavac(javacTree);
                Checks.same("thru on " + name, expected, methods.inThru(ours.value()));
                Checks.same(
                        "javaparser on " + name,
                        expected,
                        methods.inJavaParser(javaParserResult.getResult().orElseThrow()));
                files.add(file);
            }
        }
        // The peers let through a little syntax from after Java 17, but a broken grammar must not shrink its own input.
        Checks.same("thru", true, files.size() > 0.9 * acceptedByPeers);
    }

    @Benchmark
    public void thru(Blackhole trees) {
        for (SourceFile file : files) {
            trees.consume(JavaGrammar.COMPILATION_UNIT.parse(file.text()));
        }
    }

    @Benchmark
    public void javac(Blackhole trees) throws Throwable {
        for (SourceFile file : files) {
            trees.consume(javac.parse(file.forJavac()));
        }
    }

    @Benchmark
    public void javaparser(Blackhole trees) {
        for (SourceFile file : files) {
            trees.consume(javaParser.parse(file.text()));
        }
    }

    private static ParserConfiguration fastestWithLines() {
        // The level RAW cannot read yield, and without stored tokens the nodes have no lines.
        ParserConfiguration configuration = new ParserConfiguration()
                .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_17)
                .setStoreTokens(true)
                .setAttributeComments(false)
                .setDetectOriginalLineSeparator(false);
        // The level's validation is one of these.
        configuration.getProcessors().clear();
        return configuration;
    }
}
