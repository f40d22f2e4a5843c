package examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.Input;
import dev.thru.Parsed;
import dev.thru.tools.Lint;
import java.util.List;
import org.junit.jupiter.api.Test;

class TinyTest {
    @Test
    void runsAProgram() {
        assertThat(Tiny.run("""
                // Factorials
                let n = 1; let product = 1;
                while n < 5 {
                    let product = product * n;
                    if n == 4 { print "4! is " + product; } else { print -n * (2 - 1); }
                    let n = n + 1;
                }
                """)).containsExactly("-1", "-2", "-3", "4! is 24");
    }

    @Test
    void reportsThreeMistakesInOneFile() {
        Parsed<List<Tiny.Stmt>> program = Tiny.PROGRAM.match(Input.of("""
                let a = 1 + ;
                while a < 3 {
                    let 2 = a;
                    print a;
                }
                prnt "done";
                """).named("three.tiny"));

        assertThat(program.errors())
                .extracting(error -> error.location() + ": " + error.reason())
                .containsExactly(
                        "three.tiny:1:13: expected \"-\" or value, found \";\"",
                        "three.tiny:3:9: expected name, found \"2\"",
                        "three.tiny:6:1: expected statement, found \"prnt\"");
        assertThat(program.partialValue().orElseThrow())
                .hasExactlyElementsOfTypes(Tiny.Broken.class, Tiny.While.class, Tiny.Broken.class);
    }

    @Test
    void hasNoLint() {
        assertThat(Lint.check(Tiny.PROGRAM)).isEmpty();
    }
}
