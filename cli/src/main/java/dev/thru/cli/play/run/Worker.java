package dev.thru.cli.play.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.thru.cli.common.EngineOptions;
import dev.thru.dialect.json.Json;
import dev.thru.dialect.json.JsonWriter;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import picocli.CommandLine;

/**
 * The process that runs the playground's grammars. It reads a request on each line, and prints the parts of the outcome
 * as lines of JSON between {@link #BEGUN} and {@link #ENDED}. It opens no file.
 */
public final class Worker {
    public static final String BEGUN = "begun";
    public static final String ENDED = "ended";

    private Worker() {}

    public static String message(RunRequest request, GrammarFiles files) {
        return JsonWriter.COMPACT.toString(List.of(request.toJson(), files.toJson()));
    }

    /** Takes the options of {@link EngineOptions}. */
    public static void main(String[] args) throws InterruptedException {
        EngineOptions limits = CommandLine.populateCommand(new EngineOptions(), args);
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, UTF_8), true);
        BlockingQueue<String> messages = new LinkedBlockingQueue<>();
        new Thread(() -> readUntilOrphaned(messages)).start();
        try {
            while (!out.checkError()) {
                List<?> message = (List<?>) requireNonNull(Json.DOCUMENT.parse(messages.take()));
                out.println(BEGUN);
                new PlayRun(RunRequest.fromJson(message.get(0)), GrammarFiles.fromJson(message.get(1)), limits)
                        .report(part -> out.println(JsonWriter.COMPACT.toString(part)));
                out.println(ENDED);
            }
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }

    /** However the command ends, this ends with it, even in the middle of a run. */
    private static void readUntilOrphaned(BlockingQueue<String> messages) {
        try {
            new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(messages::add);
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }
}
