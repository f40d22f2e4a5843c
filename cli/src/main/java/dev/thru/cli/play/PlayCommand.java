package dev.thru.cli.play;

import com.sun.net.httpserver.HttpServer;
import dev.thru.Input;
import dev.thru.cli.common.Failures;
import dev.thru.cli.common.FileAccess;
import dev.thru.cli.common.InputForm;
import dev.thru.cli.common.Subcommand;
import java.io.IOException;
import java.net.BindException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "play",
        description = "Try a grammar in the browser as you type it.",
        footer = {"", "Examples:", "  thru play", "  thru play settings.grammar settings.ini"})
final class PlayCommand extends Subcommand {
    /** THRU on a telephone's keys. A browser keeps drafts by address, so the usual one should not change. */
    private static final int USUAL_PORT = 8478;

    @Option(names = "--port", paramLabel = "N", description = "The port, or 0 for any (default: 8478 if it is free).")
    private @Nullable Integer port;

    @Option(names = "--no-open", description = "Only print the address, and open no browser.")
    private boolean noOpen;

    @Option(names = "--max-seconds", paramLabel = "N", description = "Longest time for one run (default: 10).")
    private int maxSeconds = 10;

    @Option(names = "--rule", paramLabel = "NAME", description = "The rule to start with (default: the first).")
    private String rule = "";

    @Option(names = "--case", description = "Heed case.")
    private boolean matchCase;

    @Option(names = "--as", paramLabel = "KIND", description = "Read INPUT as text (the default), bytes or block.")
    private InputForm kind = InputForm.TEXT;

    @Option(names = "--lines", description = "Match each line by itself.")
    private boolean lines;

    @Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "GRAMMAR",
            description = "A grammar file (default: an example).")
    private @Nullable String grammar;

    @Parameters(index = "1", arity = "0..1", paramLabel = "INPUT", description = "A file to match.")
    private @Nullable String input;

    @Override
    public Integer call() throws IOException {
        checkOptions();
        FollowedFiles followed = new FollowedFiles(grammar, input, kind == InputForm.BYTES, files);
        Map<String, Object> options = Map.of(
                "rule",
                rule,
                "matchCase",
                matchCase,
                "mode",
                lines ? "lines" : kind.name().toLowerCase(Locale.ROOT));
        try (WorkerProcess worker = new WorkerProcess(engineOptions.asArguments(), Duration.ofSeconds(maxSeconds));
                PlayServer server = new PlayServer(listen(), followed, options, worker)) {
            console().println(server.address());
            console().flush();
            if (!noOpen && !Browser.open(server.address())) {
                console().report("thru play: no browser could be started; open that address in yours");
            }
            console().report("thru play: press Ctrl+C to stop");
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Failures.SUCCESS;
    }

    private void checkOptions() {
        if (port != null && (port < 0 || port > 65_535)) {
            throw usageError("a port is from 0 to 65535");
        } else if (maxSeconds < 1) {
            throw usageError("--max-seconds must be at least 1");
        } else if (lines && kind != InputForm.TEXT) {
            throw usageError("--lines is only for text here");
        } else if (FileAccess.STANDARD_INPUT.equals(grammar) && Objects.equals(grammar, input)) {
            throw usageError("the grammar and the input cannot both be standard input");
        } else if (grammar == null && (lines || matchCase || !rule.isEmpty() || kind != InputForm.TEXT)) {
            throw usageError("--rule, --case, --as and --lines need a grammar file");
        }
        // This refuses a negative limit now, and not at each run.
        engineOptions.applyTo(Input.of(""));
    }

    private HttpServer listen() throws IOException {
        try {
            return PlayServer.onLoopback(port == null ? USUAL_PORT : port);
        } catch (BindException e) {
            if (port == null) {
                return PlayServer.onLoopback(0);
            }
            throw usageError("cannot use port " + port + " (" + e.getMessage() + "); --port 0 takes any free one");
        }
    }

    private static Failures.Exit usageError(String reason) {
        return new Failures.Exit(Failures.USAGE_ERROR, "thru play: " + reason);
    }
}
