package dev.thru;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LayersTest {
    /** In the order in which a grammar passes through them, after the three that all stages share. */
    private static final List<String> ENGINE = List.of(
            "input",
            "value",
            "state",
            "tree",
            "link",
            "plan",
            "lower",
            "optimise",
            "interpret",
            "compile",
            "explain",
            "match",
            "repair");

    /** What is built on the engine, and may use the combinators. */
    private static final List<String> FRONT_ENDS =
            List.of("build", "encoding", "notation", "expression", "grammar", "print", "tools");

    private static final List<String> LAYERS =
            Stream.concat(ENGINE.stream(), FRONT_ENDS.stream()).toList();

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.thru");

    @Test
    void everyInternalPackageIsALayer() {
        assertThat(CORE.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.contains(".internal"))
                        .distinct())
                .containsExactlyInAnyOrder(packagesOf(LAYERS));
    }

    @Test
    void aLayerDependsOnNoLaterOne() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packagesOf(LAYERS.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesOf(LAYERS.subList(i + 1, LAYERS.size())))
                    .check(CORE);
        }
    }

    @Test
    void theEngineDoesNotReachUpThroughThePublicApi() {
        noClasses()
                .that()
                .resideInAnyPackage(packagesOf(ENGINE))
                .should()
                .dependOnClassesThat(belongToAnyOf(Rules.class, Input.class, Match.class, Operators.class)
                        .or(describe("are rules", type -> type.isAssignableTo(Rule.class))))
                .orShould()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.thru.expression", "dev.thru.io", "dev.thru.notation", "dev.thru.text", "dev.thru.tools")
                .check(CORE);
    }

    private static String[] packagesOf(List<String> layers) {
        return layers.stream().map(layer -> "dev.thru.internal." + layer).toArray(String[]::new);
    }
}
