package org.panelbench.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.Fixtures;
import org.panelbench.compare.Comparison;

class ComparisonXlsxTest {
    /** ECMA-376 types the rgb attribute as four bytes in hexadecimal. */
    @Test
    void coloursHaveAnAlphaByte(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.xlsx"), ComparisonXlsx.of(Comparison.of(Fixtures.bundled())));
        try (ZipFile zip = new ZipFile(file.toFile())) {
            String styles =
                    new String(zip.getInputStream(zip.getEntry("xl/styles.xml")).readAllBytes(), UTF_8);
            assertThat(Pattern.compile("rgb=\"(\\w*)\"")
                            .matcher(styles)
                            .results()
                            .map(found -> found.group(1)))
                    .isNotEmpty()
                    .allMatch(colour -> colour.matches("\\p{XDigit}{8}"));
        }
    }
}
