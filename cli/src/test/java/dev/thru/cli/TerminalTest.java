package dev.thru.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command on a real terminal. */
class TerminalTest {
    private static final String PLAY =
            "stty -g >before; thru textris --seed 1; status=$?; stty -g >after; echo \"ended with $status.\"";

    @TempDir
    Path folder;

    @Test
    void aBlockDrawsWhatItSays() throws Exception {
        Files.writeString(folder.resolve("block"), """
                "lost" clear
                at 2x3 box 3x9 down 1 right 2 fg red "Hello" reset
                at 2x17 box 3x4 "+"
                at 6x1 3 "ab" left 4 del 2 space 1
                at 7x1 "keep lose" left 5 kill
                at 8x1 "^[[2J" home "H" at 10x5 up 1 "end" cursor off
                """);
        try (Tmux tmux = new Tmux(folder, 12, 20)) {
            tmux.type("thru tui <block; read line");

            assertThat(tmux.await("end").stripTrailing()).isEqualTo("""
                    H
                      ┌───────┐     +──┐
                      │ Hello │     │  │
                      └───────┘     └──┘

                    ab ab
                    keep
                    ␛[2J
                        end""");
            assertThat(tmux.run("capture-pane", "-p", "-e")).contains("\u001b[31mHello");
            assertThat(tmux.show("#{cursor_y} #{cursor_x} #{cursor_flag}")).isEqualTo("8 7 0");

            tmux.type("");
            tmux.type("NO_COLOR=1 thru tui 'clear fg red bold {pla} {in}'");
            tmux.await(screen -> screen.startsWith("plain"));
            assertThat(tmux.run("capture-pane", "-p", "-e")).doesNotContain("\u001b");
        }
    }

    @Test
    void textrisIsPlayedWithTheKeys() throws Exception {
        try (Tmux tmux = new Tmux(folder, 24, 80)) {
            tmux.type(PLAY);
            assertThat(tmux.await("Score 0").lines().toList().get(21)).isEqualTo("└" + "─".repeat(22) + "┘");
            assertThat(tmux.show("#{cursor_flag} #{alternate_on}")).isEqualTo("0 1");

            tmux.press("Left", "Left", "Left", "Left", "Left", "Down");
            assertThat(well(tmux.await("Score 10")).subList(18, 20)).anyMatch(row -> row.startsWith("██"));

            tmux.press("Up", "Right", "Right", "Right", "Right", "Right", "Right", "Down", "Escape", "x", "p");
            List<String> paused = well(tmux.await("Paused"));
            assertThat(paused.subList(17, 20)).anyMatch(row -> row.endsWith("██"));
            assertThat(paused.get(17)).as("a turned piece is three high").contains("██");

            tmux.run("resize-window", "-x", "40", "-y", "10");
            tmux.await("too small");
            tmux.press("Down");
            tmux.run("resize-window", "-x", "80", "-y", "24");
            assertThat(well(tmux.await("Paused"))).isEqualTo(paused);

            tmux.press("p");
            tmux.run("send-keys", "-N", "30", "Down");
            tmux.await("Game over");
            tmux.press("q");
            assertThat(tmux.await("ended with 0.")).containsPattern("Score [1-9][0-9]+, rows 0");
            assertRestored(tmux);
        }
    }

    @ParameterizedTest
    @CsvSource({"C-c, 130", "terminate, 143"})
    void theTerminalIsRestoredOnEveryWayOut(String way, int status) throws Exception {
        try (Tmux tmux = new Tmux(folder, 22, 44)) {
            tmux.type(PLAY);
            tmux.await("Score 0");
            if (way.equals("terminate")) {
                tmux.thru().destroy();
            } else {
                tmux.press(way);
            }

            assertThat(tmux.await("ended with " + status + ".")).doesNotContain("Exception");
            assertRestored(tmux);
        }
    }

    @Test
    void textrisSaysWhenTheTerminalIsTooSmall() throws Exception {
        try (Tmux tmux = new Tmux(folder, 21, 120)) {
            tmux.type(PLAY);

            assertThat(tmux.await("ended with 2.")).contains("needs 22 rows and 44 columns, and it has 21 and 120");
            assertRestored(tmux);
        }
    }

    @Test
    void askPutsEachQuestionToThePersonAtTheTerminal() throws Exception {
        for (String name : List.of("a", "b", "c")) {
            Files.writeString(folder.resolve(name), "\"in " + name + "\"");
        }
        try (Tmux tmux = new Tmux(folder, 24, 200)) {
            tmux.type("thru --secure ask json a b c a; echo \"ended with $?.\"");
            for (String exchange : List.of("a? y", "b? n", "c? q")) {
                tmux.await(exchange.substring(0, 2));
                tmux.type(exchange.substring(3));
            }

            assertThat(tmux.await("ended with 101."))
                    .contains("\"in a\"", "b: refused (file ask)")
                    .doesNotContain("in b", "in c");

            tmux.type("echo [7] | thru json /dev/stdin; echo \"piped with $?.\"");
            assertThat(tmux.await("piped with 0.")).contains("[\n  7\n]");
        }
    }

    private void assertRestored(Tmux tmux) throws Exception {
        assertThat(tmux.show("#{cursor_flag} #{alternate_on}")).isEqualTo("1 0");
        assertThat(folder.resolve("after")).isNotEmptyFile().hasSameTextualContentAs(folder.resolve("before"));
        tmux.type(": echoed");
        tmux.await(": echoed");
    }

    private static List<String> well(String screen) {
        return screen.lines().skip(1).limit(20).map(row -> row.substring(1, 23)).toList();
    }

    @Test
    void errorsAreInColourOnlyOnATerminalThatWantsIt() throws Exception {
        try (Tmux tmux = new Tmux(folder, 20, 80)) {
            tmux.type(
                    "echo '[1 2]' | thru json 2>piped; echo '[1 3]' | NO_COLOR=1 thru json; echo '[1 4]' | thru json; echo \"ended $?.\"");
            tmux.await("ended 1.");
            List<String> errors = tmux.run("capture-pane", "-p", "-e")
                    .lines()
                    .filter(line -> line.contains("expected"))
                    .toList();
            assertThat(errors).hasSize(2);
            assertThat(errors.get(0)).doesNotContain("\u001b");
            assertThat(errors.get(1)).contains("\u001b[31mexpected");
            assertThat(Files.readString(folder.resolve("piped")))
                    .contains("expected")
                    .doesNotContain("\u001b");
        }
    }
}
