package dev.thru.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Holds the README and the manual to the product. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("thru.root"));
    private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#: ]+)(#[^)]*)?\\)");

    private record Example(Path page, String language, String text) {
        String name() {
            return ROOT.relativize(page) + ": " + text.lines().findFirst().orElse("");
        }
    }

    @TestFactory
    Stream<DynamicTest> everyPieceOfCodeStandsInAFileThatIsRun() throws IOException {
        List<String> sources = new ArrayList<>();
        for (String folder :
                List.of("docs/examples", "core/src/main", "dialects/src/main", "cli/src/main", "spark/src")) {
            for (Path file : filesIn(ROOT.resolve(folder))) {
                sources.add(withoutLayout(new String(Files.readAllBytes(file), UTF_8)));
            }
        }
        return examples("java", "rebol")
                .map(example -> dynamicTest(example.name(), () -> {
                    String code = withoutLayout(example.text());
                    assertThat(sources.stream().anyMatch(source -> source.contains(code)))
                            .as(example.name())
                            .isTrue();
                }));
    }

    @TestFactory
    Stream<DynamicTest> everyCommandPrintsWhatItsPageShows(@TempDir Path folder) throws IOException {
        return examples("console")
                .flatMap(block -> Stream.of(block.text().split("(?m)^\\$ ", -1))
                        .skip(1)
                        .map(call -> new Example(block.page(), "console", call)))
                .map(call -> dynamicTest(call.name(), () -> {
                    String command = call.text().lines().findFirst().orElseThrow();
                    String shown = call.text().substring(command.length()).strip();
                    String printed = run(command, folder).strip();
                    if (shown.endsWith("...")) {
                        assertThat(printed)
                                .as(call.name())
                                .startsWith(
                                        shown.substring(0, shown.length() - 3).strip());
                    } else {
                        assertThat(printed).as(call.name()).isEqualTo(shown);
                    }
                }));
    }

    @Test
    void everyLinkHasItsTarget() throws IOException {
        for (Path page : pages()) {
            String prose = FENCE.matcher(Files.readString(page)).replaceAll("").replaceAll("`[^`\n]*`", "");
            for (Matcher link = LINK.matcher(prose); link.find(); ) {
                assertThat(page.resolveSibling(link.group(1)))
                        .as("linked from " + page)
                        .exists();
            }
        }
    }

    private static String run(String command, Path folder) throws IOException, InterruptedException {
        String thru = "thru() { \"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC dev.thru.cli.Main \"$@\"; }\n";
        Path script = Files.writeString(folder.resolve("script"), thru + command.replace("./thru ", "thru "));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder shell = new ProcessBuilder("sh", script.toString())
                .directory(ROOT.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        shell.environment()
                .put(
                        "JAVA",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString());
        shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        shell.environment().put("LC_ALL", "C.UTF-8");
        shell.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "NO_COLOR"));
        Process process = shell.start();
        process.getOutputStream().close();
        process.waitFor();
        return Files.readString(out) + Files.readString(err);
    }

    private static Stream<Example> examples(String... languages) throws IOException {
        List<Example> examples = new ArrayList<>();
        for (Path page : pages()) {
            FENCE.matcher(Files.readString(page))
                    .results()
                    .forEach(fence -> examples.add(new Example(page, fence.group(1), fence.group(2))));
        }
        return examples.stream().filter(example -> List.of(languages).contains(example.language()));
    }

    private static List<Path> pages() throws IOException {
        return Stream.concat(Stream.of(ROOT.resolve("README.md")), filesIn(ROOT.resolve("docs")).stream())
                .filter(file -> file.toString().endsWith(".md"))
                .toList();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static String withoutLayout(String text) {
        return text.replaceAll("\\s+", "");
    }
}
