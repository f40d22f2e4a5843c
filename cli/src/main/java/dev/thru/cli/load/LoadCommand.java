package dev.thru.cli.load;

import dev.thru.cli.common.Failures;
import dev.thru.cli.common.Subcommand;
import dev.thru.cli.common.ValueFormat;
import dev.thru.dialect.json.JsonView;
import dev.thru.dialect.json.JsonWriter;
import dev.thru.notation.Block;
import dev.thru.notation.Notation;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "load",
        description = "Read REBOL or Red data without running it, and print it.",
        footer = {"", "Example:", "  thru load --to json settings.r"})
final class LoadCommand extends Subcommand {
    @Option(names = "--to", paramLabel = "FORMAT", description = "block (the default) or json.")
    private ValueFormat format = ValueFormat.BLOCK;

    @Option(names = "--check", description = "Print only errors.")
    private boolean check;

    @Parameters(paramLabel = "FILE", description = "Files to read; - or none for standard input.")
    private List<String> names = new ArrayList<>();

    @Override
    public Integer call() {
        return forEachFile(names, name -> {
            Block values = Notation.load(textInput(name));
            if (check) {
                return Failures.SUCCESS;
            } else if (format == ValueFormat.JSON) {
                JsonWriter.INDENTED.write(
                        JsonView.of(values, Long.MAX_VALUE), console().out());
                console().println("");
            } else if (!values.isEmpty()) {
                console().println(Notation.moldAll(values));
            }
            return Failures.SUCCESS;
        });
    }
}
