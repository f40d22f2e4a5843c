package dev.thru.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.thru.Engine;
import dev.thru.Input;
import dev.thru.Parsed;
import dev.thru.Parser;
import dev.thru.jmh.grammars.LuaWithTokens;
import dev.thru.jmh.grammars.location.Lua;
import java.lang.reflect.Field;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The Lua grammar as its author wrote it gets the engine's fastest path. */
class LuaGrammarTest {
    private static Parser<?> chunk() throws ReflectiveOperationException {
        Field field = Lua.class.getDeclaredField("CHUNK");
        field.setAccessible(true);
        return (Parser<?>) field.get(null);
    }

    @Test
    void allTheRealFilesParseInCompiledCodeThatReadsTheString() throws Exception {
        Path folder = Path.of(System.getProperty("thru.root")).resolveSibling("shared/bench/lua");
        assumeTrue(Files.isDirectory(folder) || System.getenv("CI") != null, "the Lua files are not in " + folder);
        Parser<?> chunk = chunk().onMatch(c -> assertThat(generatedCaller()).contains("Ljava/lang/String;III"));
        try (Stream<Path> listed = Files.list(folder)) {
            List<Path> files = listed.toList();
            assertThat(files).hasSize(148);
            for (Path file : files) {
                Input input = Input.of(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
                Parsed<?> compiled = chunk.match(input.using(Engine.COMPILER));
                assertThat(compiled.value()).as("%s", file).isEqualTo(chunk().parse(input.using(Engine.INTERPRETER)));
                assertThat(LuaWithTokens.CHUNK.parse(input))
                        .as("%s", file)
                        .hasToString(compiled.value().toString());
            }
        }
    }

    /** The outermost method reads through a buffer if any other has to. */
    private static String generatedCaller() {
        return StackWalker.getInstance(
                        Set.of(StackWalker.Option.SHOW_HIDDEN_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE))
                .walk(frames -> frames.filter(frame -> frame.getDeclaringClass().isHidden()
                                && frame.getMethodName().contains("$"))
                        .map(StackWalker.StackFrame::getDescriptor)
                        .reduce((inner, outer) -> outer)
                        .orElseThrow());
    }

    @Test
    void deepNestingTakesFewSteps() throws Exception {
        String text = "f(function() --[=[ a comment ]=]\n x = [[long]] ".repeat(200) + " end)".repeat(200);
        assertThat(chunk().match(Input.of(text).maxSteps(100_000)).matched()).isTrue();
        assertThat(chunk().match(Input.of(text + ")").maxSteps(100_000))
                        .errors()
                        .get(0)
                        .location()
                        .offset())
                .isEqualTo(text.length());
    }
}
