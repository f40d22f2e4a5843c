package dev.thru;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the examples on the combinators. A line {@code expression; // text} must print as that text. */
class JavadocExamplesTest {
    private static final Path SOURCES = Path.of(System.getProperty("thru.root"), "core/src/main/java/dev/thru");
    private static final Pattern EXAMPLE = Pattern.compile("(?s)<pre>\\{@code\\n(.*?)\\n *\\* }</pre>");
    private static final Pattern COMBINATOR = Pattern.compile(
            "(?s)(/\\*\\*(?:(?!\\*/).)*+\\*/)?\\s*+((?:@\\w+[^\\n]*\\s+)*+)(?<=\\n {4})public [^(={]*\\b(?:Rule|Parser|CharSet|(?:Spanned)?Operators)\\b[^(={]* (\\w+)\\(");

    @ParameterizedTest
    @ValueSource(strings = {"Rules", "Rule", "Parser", "CharSet", "Operators", "SpannedOperators", "Tokens", "Bytes"})
    void everyCombinatorHasAnExample(String type) throws IOException {
        List<String> with = new ArrayList<>();
        List<String> without = new ArrayList<>();
        for (Matcher found = COMBINATOR.matcher(source(type)); found.find(); ) {
            boolean hasOne = found.group(2).contains("@Override")
                    || String.valueOf(found.group(1)).contains("<pre>");
            (hasOne ? with : without).add(found.group(3));
        }
        assertThat(with).isNotEmpty();
        assertThat(without).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Rules", "Rule", "Parser", "CharSet", "Operators", "SpannedOperators", "Tokens", "Bytes"})
    void everyExampleGivesWhatItSays(String type, @TempDir Path folder) throws Exception {
        StringBuilder body = new StringBuilder();
        List<String> said = new ArrayList<>();
        for (Matcher example = EXAMPLE.matcher(source(type)); example.find(); ) {
            body.append("{\n");
            example.group(1).replaceAll("(?m)^ *\\* ?", "").lines().forEach(line -> {
                int result = line.indexOf("; // ");
                body.append(result < 0 ? line : "shown.add(\"\" + (" + line.substring(0, result) + "));")
                        .append('\n');
                if (result >= 0) {
                    said.add(line.substring(result + "; // ".length()));
                }
            });
            body.append("}\n");
        }
        assertThat(run(body.toString(), folder)).isEqualTo(said);
    }

    private static String source(String type) throws IOException {
        return Files.readString(SOURCES.resolve(type + ".java"));
    }

    private static List<String> run(String statements, Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("Examples.java"),
                "import static dev.thru.Rules.*; import static dev.thru.Tokens.*; import static dev.thru.Bytes.*; import java.nio.*; "
                        + " import dev.thru.*; import dev.thru.value.*; import java.util.*; import java.time.*;\n"
                        + "public class Examples { public static void run(List<String> shown) {\n" + statements
                        + "} }");
        StringWriter messages = new StringWriter();
        PrintWriter out = new PrintWriter(messages);
        int status = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(
                        out,
                        out,
                        "-proc:none",
                        "-encoding",
                        "UTF-8",
                        "-cp",
                        System.getProperty("java.class.path"),
                        file.toString());
        assertThat(status).as(messages::toString).isZero();
        List<String> shown = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Rule.class.getClassLoader())) {
            loader.loadClass("Examples").getMethod("run", List.class).invoke(null, shown);
        }
        return shown;
    }
}
