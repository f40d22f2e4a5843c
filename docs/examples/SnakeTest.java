package examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.Input;
import dev.thru.Parsed;
import dev.thru.tools.Lint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class SnakeTest {
    private static final Path PAGE = Path.of(System.getProperty("thru.root"), "docs/languages.md");

    @Test
    void linesGoOnInsideBrackets() {
        List<Snake.Stmt> program = Snake.PROGRAM.parse("""
    def area(w,  # width
      h,):
        if (w < 0 or
    h < 0):
            return "negative"

        else:
          return w * h
    order = area(2, 3)
    """);
        Snake.Def area = (Snake.Def) program.get(0);
        assertThat(area.parameters()).containsExactly("w", "h");
        assertThat(((Snake.If) area.body().get(0)).otherwise())
                .containsExactly(new Snake.Return(new Snake.Binary(new Snake.Name("w"), "*", new Snake.Name("h"))));
        assertThat(((Snake.Assign) program.get(1)).place().text()).isEqualTo("order = area(2, 3)");
        assertThat(Lint.check(Snake.PROGRAM)).isEmpty();
    }

    @Test
    void theErrorsAreAsThePageShows() throws IOException {
        for (String text : List.of(
                "if a:\n    b = 1\n  c = 2", "x = f(1,\n      2 + 3\n", "retrun x", "def f(a, a):\n  return a")) {
            assertThat(Files.readString(PAGE))
                    .contains(Snake.PROGRAM
                            .match(text)
                            .diagnostics()
                            .get(0)
                            .toString()
                            .replace(" \n", "\n"));
        }
    }

    @Test
    void repairFindsEveryMistake() {
        String text = "def f(a b):\n  return a + 1\nif f(1, 2)\n  x = 2 * 3\ny = 4\n";
        Parsed<List<Snake.Stmt>> match = Snake.PROGRAM.match(Input.of(text).repairing());
        assertThat(match.errors()).hasSize(2);
        assertThat(match.partialValue().orElseThrow()).hasSize(3);
    }
}
