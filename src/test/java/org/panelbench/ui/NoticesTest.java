package org.panelbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NoticesTest {
    /** The jars that only tests use. Any other jar on the class path is shipped. */
    private static final Pattern FOR_TESTS = Pattern.compile("junit-.*|open-?test.*|apiguardian-api|assertj-core"
            + "|byte-buddy|jqwik.*|testfx-.*|openjfx-monocle|hamcrest|org\\.osgi\\.core|archunit|slf4j-.*|jmh-.*"
            + "|jopt-simple|commons-math3|json-schema-validator|itu|jackson-dataformat-yaml|snakeyaml");

    @Test
    void everyShippedJarHasANoticeAndEveryNoticeAJar() {
        List<String> noticed = Notices.text()
                .lines()
                .filter(line -> line.startsWith("  Jars: "))
                .flatMap(line -> Stream.of(line.substring("  Jars: ".length()).split(", ")))
                .toList();
        List<String> shipped = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .map(jar -> Path.of(jar).getFileName().toString().replaceFirst("-\\d.*", ""))
                .filter(FOR_TESTS.asMatchPredicate().negate())
                .distinct()
                .toList();

        assertThat(noticed).contains("pdfbox").containsExactlyInAnyOrderElementsOf(shipped);
    }

    @Test
    void theNoticesHoldOurOwnLicence() throws IOException {
        List<String> paragraphs = List.of(Files.readString(Path.of("LICENSE")).split("\n\n"));

        assertThat(Notices.text()).contains(paragraphs.subList(1, paragraphs.size()));
    }
}
