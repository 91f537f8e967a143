package org.panelbench;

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
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.panelbench");

    /** From the top down. */
    private static final List<String> LAYERS = List.of(
            "ui cli",
            "sheets export importer library",
            "figures",
            "compare timing sequence backlight wiring review fit edid capture",
            "spec drawing");

    private static String[] packages(List<String> layers) {
        return layers.stream()
                .flatMap(layer -> Stream.of(layer.split(" ")))
                .map(name -> "org.panelbench." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void everyPackageBelongsToALayer() {
        classes()
                .that()
                .resideOutsideOfPackage("org.panelbench")
                .should()
                .resideInAnyPackage(packages(LAYERS))
                .check(SOURCE);
    }

    @Test
    void importsRunDownward() {
        for (int i = 1; i < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(0, i)))
                    .check(SOURCE);
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.panelbench.(*)..").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.panelbench.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(SOURCE);
    }

    @Test
    void noPanelIsNamedInTheSource() throws IOException {
        List<String> stems = Fixtures.bundled().stream()
                .map(panel -> panel.model().substring(0, 4))
                .toList();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                assertThat(stems.stream().filter(source::contains))
                        .as(file.toString())
                        .isEmpty();
            }
        }
    }
}
