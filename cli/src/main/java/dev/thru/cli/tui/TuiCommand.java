package dev.thru.cli.tui;

import dev.thru.Input;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.FileAccess;
import dev.thru.cli.common.Subcommand;
import dev.thru.dialect.tui.Tui;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "tui",
        description = "Print a block of the TUI dialect as terminal output.",
        footer = {"", "Example:", "  thru tui 'clear box 3x9 at 2x3 fg green \"Hello\" reset at 4x1'"})
final class TuiCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "BLOCK",
            description = "The block, with or without its brackets; - or none for standard input.")
    private String block = FileAccess.STANDARD_INPUT;

    @Override
    public Integer call() throws IOException {
        boolean piped = block.equals(FileAccess.STANDARD_INPUT);
        String text = piped ? files.readText(block).text() : block;
        console().out().write(Tui.standard().render(input(Input.of(text), piped ? block : "<block>")));
        return Failures.SUCCESS;
    }
}
