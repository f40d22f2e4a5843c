package dev.thru.cli.json;

import dev.thru.Input;
import dev.thru.Parser;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.Subcommand;
import dev.thru.dialect.json.Json;
import dev.thru.dialect.json.JsonWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "json",
        description = "Check JSON strictly, and print it indented.",
        footer = {"", "Example:", "  thru json --check config.json data.json"})
final class JsonCommand extends Subcommand {
    /** Numbers keep their spelling, so none loses a digit. */
    private static final Parser<@Nullable Object> DOCUMENT = Json.document(JsonWriter.Verbatim::new);

    @Option(names = "--check", description = "Print only errors.")
    private boolean check;

    @Parameters(paramLabel = "FILE", description = "Files to read; - or none for standard input.")
    private List<String> names = new ArrayList<>();

    @Override
    public Integer call() {
        return forEachFile(names, name -> {
            Input input = textInput(name);
            if (!check) {
                JsonWriter.INDENTED.write(DOCUMENT.parse(input), console().out());
                console().println("");
            } else if (!DOCUMENT.matches(input)) {
                DOCUMENT.match(input).orThrow();
            }
            return Failures.SUCCESS;
        });
    }
}
