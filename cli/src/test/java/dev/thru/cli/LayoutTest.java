package dev.thru.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of layout that span modules. Core's own layers have their test in core. */
class LayoutTest {
    private static final Path ROOT = Path.of(System.getProperty("thru.root"));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/internal/asm/"))
            .importPackages("dev.thru");

    @Test
    void aPublicPackageHoldsOnlyPublicClasses() {
        classes()
                .that()
                .areTopLevelClasses()
                .and()
                .resideOutsideOfPackages("..internal..", "dev.thru.cli..")
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .bePublic()
                .check(PRODUCT);
    }

    @Test
    void theDialectsAndTheCommandUseOnlyThePublicApi() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.thru.dialect..", "dev.thru.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.thru.internal..")
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("dev.thru.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.thru.dialect.internal..")
                .check(PRODUCT);
    }

    @Test
    void thePackagesOfTheCommandAndOfMakeDocFormNoCycle() {
        slices().matching("dev.thru.cli.(*)").should().beFreeOfCycles().check(PRODUCT);
        slices().matching("dev.thru.dialect.internal.makedoc.(*)")
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        assertThat(sources("core", "dialects", "cli", "jmh", "spark"))
                .allSatisfy(file ->
                        assertThat(file.resolveSibling("package-info.java")).exists());
    }

    @Test
    void noTwoClassesShareANameThatWasNotReleased() throws IOException {
        Map<String, Long> counts = sources("core", "dialects", "cli").stream()
                .collect(Collectors.groupingBy(file -> file.getFileName().toString(), Collectors.counting()));

        assertThat(counts.keySet().stream().filter(name -> counts.get(name) > 1))
                .containsExactlyInAnyOrder("package-info.java", "Block.java");
    }

    private static List<Path> sources(String... modules) throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : modules) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(module + "/src/main/java/dev"))) {
                files.filter(Files::isRegularFile).forEach(sources::add);
            }
        }
        return sources;
    }
}
