package dev.thru.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** A real terminal with a shell in it, in which {@code thru} runs the classes under test. It has a server of its own. */
final class Tmux implements AutoCloseable {
    private static final long PATIENCE_SECONDS = 60;

    private final Path folder;

    Tmux(Path folder, int rows, int columns) throws IOException, InterruptedException {
        Installed.program("tmux");
        this.folder = folder;
        Path launcher = Files.writeString(folder.resolve("thru"), """
                #!/bin/sh
                echo $$ >pid
                exec '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp '%s' dev.thru.cli.Main "$@"
                """.formatted(
                        System.getProperty("java.home"), System.getProperty("java.class.path")));
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        // A plain sh does not mend the terminal's modes at its prompt, as a shell with line editing would.
        String shell = "exec env -u ENV -u NO_COLOR PS1='$ ' LC_ALL=C.UTF-8 PATH=\"$PWD:$PATH\" sh";
        run("new-session", "-d", "-x", "" + columns, "-y", "" + rows, "-c", folder.toString(), shell);
        await("$");
    }

    void type(String line) throws IOException, InterruptedException {
        run("send-keys", "-l", line + "\r");
    }

    void press(String... keys) throws IOException, InterruptedException {
        for (String key : keys) {
            run("send-keys", key);
        }
    }

    /** Returns the value of one of tmux's formats, such as {@code #{cursor_flag}}. */
    String show(String format) throws IOException, InterruptedException {
        return run("display-message", "-p", format).strip();
    }

    /** Returns the process that the last {@code thru} typed here started. */
    ProcessHandle thru() throws IOException {
        long pid = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
        return ProcessHandle.of(pid).orElseThrow();
    }

    String await(String text) throws IOException, InterruptedException {
        return await(screen -> screen.contains(text));
    }

    /** Waits until the screen passes a test, and returns it. */
    String await(Predicate<String> test) throws IOException, InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        String screen = run("capture-pane", "-p");
        while (!test.test(screen) && System.nanoTime() < deadline) {
            Thread.sleep(50);
            screen = run("capture-pane", "-p");
        }
        assertThat(screen).matches(test, "the awaited screen");
        return screen;
    }

    String run(String... args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                "tmux", "-u", "-f", "/dev/null", "-S", folder.resolve("socket").toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("TMUX");
        builder.environment().put("SHELL", "/bin/sh");
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Override
    public void close() throws IOException, InterruptedException {
        run("kill-server");
    }
}
