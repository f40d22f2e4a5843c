package dev.thru.cli.textris;

import dev.thru.cli.common.Failures;
import dev.thru.cli.common.Prompt;
import dev.thru.cli.common.Subcommand;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "textris",
        description = "Play falling blocks, drawn with the TUI dialect.",
        footer = {
            "",
            "Left and right move, up turns, down drops, p pauses and q quits.",
            "",
            "Example:",
            "  thru textris"
        })
final class TextrisCommand extends Subcommand {
    /** What a shell reports of a command that Ctrl-C ended. */
    private static final int INTERRUPTED = 130;

    @Option(names = "--seed", paramLabel = "N", description = "Deal the same pieces every time.")
    private @Nullable Long seed;

    @Override
    public Integer call() throws IOException {
        if (!Prompt.isAtTerminal() || "dumb".equals(System.getenv("TERM"))) {
            throw new Failures.Exit(Failures.USAGE_ERROR, "thru: Textris needs a terminal, for both input and output");
        }
        Textris.Result result =
                Textris.play(seed == null ? System.nanoTime() : seed, console().out());
        console().println("Score " + result.score() + ", rows " + result.rows());
        return result.interrupted() ? INTERRUPTED : Failures.SUCCESS;
    }
}
