package dev.thru.cli.play;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.thru.cli.play.run.GrammarFiles;
import dev.thru.cli.play.run.RunRequest;
import dev.thru.cli.play.run.Worker;
import dev.thru.dialect.json.JsonWriter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * Runs grammars in a second JVM, one at a time. Only a process can be stopped whatever it is doing, and run out of
 * memory without harm.
 */
final class WorkerProcess implements AutoCloseable {
    private static final int HEAP_MEGABYTES = 512;

    /** The status of {@code -XX:+ExitOnOutOfMemoryError}. */
    private static final int OUT_OF_MEMORY = 3;

    private static final long HEARTBEAT_MILLIS = 200;
    private static final String GONE = "gone";

    private final List<String> command = new ArrayList<>();
    private final Duration timeLimit;
    private volatile Child child;
    private volatile boolean closed;

    /** @param lines what it has printed, and then {@link #GONE} */
    private record Child(Process process, BlockingQueue<String> lines) {}

    WorkerProcess(List<String> engineArguments, Duration timeLimit) throws IOException {
        this.timeLimit = timeLimit;
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(
                "-Xmx" + HEAP_MEGABYTES + "m", "-XX:+ExitOnOutOfMemoryError", "-XX:+UseSerialGC", "-XX:-UsePerfData"));
        // Its standard output is only for the answers.
        command.addAll(List.of("-Xlog:disable", "-XX:+DisplayVMOutputToStderr"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
        command.addAll(engineArguments);
        child = start();
    }

    private Child start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        // Options meant for the command, such as a debugger's port or a collector, could keep it from starting.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Child started = new Child(builder.start(), new LinkedBlockingQueue<>());
        Thread reader = new Thread(() -> readLines(started), "playground worker's output");
        reader.setDaemon(true);
        reader.start();
        return started;
    }

    private static void readLines(Child from) {
        try (BufferedReader in = from.process().inputReader(UTF_8)) {
            in.lines().forEach(from.lines()::add);
            from.lines().add(GONE);
        } catch (IOException | UncheckedIOException killed) {
            from.lines().add(GONE);
        }
    }

    /** Writes the worker's lines to the page. A run that is too long, or that the page has stopped reading, is killed. */
    synchronized void run(RunRequest request, GrammarFiles files, Writer page) throws IOException {
        // The page may have given up while this waited for its turn, and then the worker can be spared.
        send("", page);
        if (!child.process().isAlive()) {
            child = start();
        }
        boolean finished = false;
        try {
            Writer out = child.process().outputWriter(UTF_8);
            send(Worker.message(request, files), out);
            Optional<String> failure = relay(page);
            finished = failure.isEmpty();
            if (failure.isPresent()) {
                send(JsonWriter.COMPACT.toString(Map.of("stopped", failure.get())), page);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            if (!finished && !closed) {
                child.process().destroyForcibly();
                child = start();
            }
        }
    }

    /** Returns why the run did not get to its end. */
    private Optional<String> relay(Writer page) throws IOException, InterruptedException {
        // The start of a new JVM is not the grammar's fault.
        long deadline = System.nanoTime() + timeLimit.plusMinutes(1).toNanos();
        while (System.nanoTime() - deadline < 0) {
            String line = Objects.requireNonNullElse(child.lines().poll(HEARTBEAT_MILLIS, TimeUnit.MILLISECONDS), "");
            if (line.equals(Worker.BEGUN)) {
                deadline = System.nanoTime() + timeLimit.toNanos();
            } else if (line.equals(Worker.ENDED)) {
                return Optional.empty();
            } else if (line.equals(GONE)) {
                int status = child.process().waitFor();
                return Optional.of(
                        status == OUT_OF_MEMORY
                                ? "the run needed more than " + HEAP_MEGABYTES + " MB of memory"
                                : "the run's process ended with status " + status);
            } else {
                // An empty line is how to find out that the page has hung up.
                send(line, page);
            }
        }
        return Optional.of("the run took more than " + timeLimit.toSeconds() + " s (limit: --max-seconds)");
    }

    private static void send(String line, Writer to) throws IOException {
        to.append(line).append('\n').flush();
    }

    @Override
    public void close() {
        closed = true;
        child.process().destroyForcibly();
    }
}
