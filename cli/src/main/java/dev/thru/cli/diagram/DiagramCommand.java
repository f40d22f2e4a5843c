package dev.thru.cli.diagram;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thru.cli.common.Failures;
import dev.thru.cli.common.FileAccess;
import dev.thru.cli.common.GrammarOptions;
import dev.thru.cli.common.Grammars;
import dev.thru.cli.common.Subcommand;
import dev.thru.text.Grammar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "diagram",
        description = "Draw a grammar as railroad diagrams, in one HTML page.",
        footer = {"", "Example:", "  thru diagram settings.grammar -o settings.html"})
final class DiagramCommand extends Subcommand {
    @Option(names = "-o", paramLabel = "FILE", description = "Where to write the page (default: standard output).")
    private @Nullable Path output;

    @Mixin
    private final GrammarOptions given = new GrammarOptions();

    @Parameters(paramLabel = "GRAMMAR", arity = "0..1", description = "The grammar file; - or none for standard input.")
    private String name = FileAccess.STANDARD_INPUT;

    @Override
    public Integer call() throws IOException {
        if (given.isGiven() && !name.equals(FileAccess.STANDARD_INPUT)) {
            throw new Failures.Exit(
                    Failures.USAGE_ERROR,
                    "thru diagram: for a rule that uses a file's definitions, name the file with --grammar");
        }
        Grammar grammar = given.isGiven() ? given.load(files, console()) : Grammars.fromFile(name, files, console());
        name = given.isGiven() ? given.name() : name;

        String title = String.valueOf(Path.of(FileAccess.shown(name)).getFileName());
        String page = Grammars.diagram(title, grammar);
        if (output == null) {
            console().out().write(page);
        } else if (Files.exists(output)
                && !name.equals(FileAccess.STANDARD_INPUT)
                && Files.exists(Path.of(name))
                && Files.isSameFile(output, Path.of(name))) {
            throw new Failures.Exit(Failures.USAGE_ERROR, output + ": the page would overwrite the grammar");
        } else {
            files.write(output, page.getBytes(UTF_8));
        }
        return Failures.SUCCESS;
    }
}
