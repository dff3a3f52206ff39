package org.nacre.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the structure that docs/architecture.md describes. */
class ArchitectureTest {
    static final List<String> EXPORTED = List.of(
            "org.nacre.cad.geometry",
            "org.nacre.cad.brep",
            "org.nacre.cad.kernel",
            "org.nacre.mesher.mesh",
            "org.nacre.mesher.format",
            "org.nacre.mesher.job");

    /** A package may use those in the rows above its own, and none beside or below it. */
    private static final List<List<String>> ROWS = List.of(
            List.of("cad.geometry"),
            List.of("cad.brep"),
            List.of("cad.kernel"),
            List.of("mesher.mesh"),
            List.of("mesher.numerics"),
            List.of("mesher.sizing", "mesher.remesh", "mesher.metric"),
            List.of("mesher.grid"),
            List.of("mesher.surface", "mesher.layers", "mesher.fill", "mesher.march"),
            List.of("mesher.facets", "mesher.hybrid", "mesher.adapt", "mesher.redistribute"),
            List.of("mesher.quality", "mesher.format"),
            List.of("mesher.job"),
            List.of("viewer"),
            List.of("cli"));

    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.nacre");

    @Test
    void dependenciesRunOneWay() {
        for (int row = 0; row < ROWS.size(); row++) {
            for (String name : ROWS.get(row)) {
                String[] forbidden = ROWS.stream()
                        .skip(row)
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(name))
                        .map(other -> "org.nacre." + other + "..")
                        .toArray(String[]::new);
                noClasses()
                        .that()
                        .resideInAPackage("org.nacre." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(forbidden)
                        .check(CODE);
            }
        }
    }

    @Test
    void theModulesHaveNoCycleOfPackages() {
        slices().matching("org.nacre.(*).(*)..").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void frontEndsUseOnlyExportedPackages() {
        classes()
                .that()
                .resideInAnyPackage("org.nacre.cad..", "org.nacre.mesher..")
                .and()
                .resideOutsideOfPackages(EXPORTED.toArray(String[]::new))
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage("org.nacre.cad..", "org.nacre.mesher..")
                .check(CODE);
    }

    @Test
    void cadAndMesherUseOnlyLookupOfThePlatformAndNoWindows() {
        noClasses()
                .that()
                .resideInAnyPackage("org.nacre.cad..", "org.nacre.mesher..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("(org\\.netbeans|javax\\.swing|java\\.awt|org\\.openide(?!\\.util\\.[Ll]ookup))\\..*")
                .check(CODE);
    }

    @Test
    void theRendererKnowsNothingOfNetBeans() {
        noClasses()
                .that()
                .resideInAPackage("org.nacre.viewer.render..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.netbeans..", "org.openide..", "org.nacre.viewer")
                .check(CODE);
    }

    @Test
    void thereIsNoGlobalState() {
        fields().that().areStatic().should().beFinal().check(CODE);
    }
}
