package dev.thru.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Finds the programs that some tests need. Without one a test is skipped, except in CI. */
final class Installed {
    private static final Set<String> REPORTED = new HashSet<>();

    private Installed() {}

    static Path program(String name) {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> Path.of(folder, name))
                .filter(Files::isExecutable)
                .findFirst();
        assertThat(found.isPresent() || System.getenv("CI") == null)
                .as(name + " is installed in CI")
                .isTrue();
        if (found.isEmpty() && REPORTED.add(name)) {
            // Maven does not show the reason for a skip.
            System.err.println("Skipping the tests that need " + name + ", which is not installed");
        }
        assumeTrue(found.isPresent(), name + " is not installed");
        return found.orElseThrow();
    }
}
