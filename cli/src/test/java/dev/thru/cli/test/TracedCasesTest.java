package dev.thru.cli.test;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thru.Input;
import dev.thru.expression.Environment;
import dev.thru.tools.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A traced match runs a plan of its own, with a hook around each item. */
class TracedCasesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "docs/examples/text/words.cases",
                "cli/src/test/resources/cases/idioms.cases",
                "cli/src/test/resources/cases/held-words.cases",
                "cli/src/test/resources/cases/parens.cases"
            })
    void tracingChangesNoResult(String file) throws IOException {
        String text = Files.readString(Path.of(System.getProperty("thru.root"), file));
        Environment names = Environment.STANDARD.printingTo(line -> {});
        assertThat(TestCase.allIn(Input.of(text)))
                .isNotEmpty()
                .allSatisfy(test -> assertThat(
                                CaseRunner.differences(test, null, names, input -> input.tracedBy(new Profile())))
                        .as(test.name())
                        .isEmpty());
    }
}
