package dev.thru.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures are for grammars as a new user wrote them, so nobody may tune the copies. */
class CopiedGrammarsTest {
    private static final Path ROOT = Path.of(System.getProperty("thru.root"));
    private static final Path SHARED = ROOT.resolveSibling("shared");

    @BeforeEach
    void needTheOriginals() {
        assumeTrue(
                Files.isDirectory(SHARED) || System.getenv("CI") != null, "the original grammars are not in ../shared");
    }

    @ParameterizedTest
    @CsvSource({"dev.thru.jmh.grammars, Csv", "dev.thru.jmh.grammars, Toml", "dev.thru.jmh.grammars.location, Lua"})
    void aCopyGainsOnlyAPackage(String inPackage, String name) throws IOException {
        assertCopy(inPackage, name, original(name));
    }

    @Test
    void theOtherLuaAlsoAsksTheSpanForItsLineAndColumn() throws IOException {
        String expected = original("Lua")
                .replace("span.location().line()", "span.line()")
                .replace("span.location().column()", "span.column()");
        assertCopy("dev.thru.jmh.grammars", "Lua", expected);
    }

    private static String original(String name) throws IOException {
        return Files.readString(SHARED.resolve("grammars/" + name + ".java"));
    }

    private static void assertCopy(String inPackage, String name, String expected) throws IOException {
        Path copy = ROOT.resolve("jmh/src/main/grammars/" + inPackage.replace('.', '/') + "/" + name + ".java");
        assertThat(Files.readString(copy)).isEqualTo("package " + inPackage + ";\n" + expected);
    }
}
