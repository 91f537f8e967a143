package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.Fixtures;
import org.panelbench.edid.Samples;
import org.panelbench.library.Folders;
import org.panelbench.library.Library;

class ImportCommandTest {
    @TempDir
    Path folder;

    @Test
    void anEdidBecomesAPartialPanel() throws IOException {
        String edid = Files.write(folder.resolve("x.bin"), Samples.withCta()).toString();
        String draft = folder.resolve("draft.json").toString();
        assertThat(Run.of("import", edid, "-o", draft).status()).isZero();
        JsonNode spec = Run.of("show", draft, "--json").json();
        assertThat(spec.get("model").asText()).isEqualTo("SAMPLE 15");
        assertThat(spec.at("/display/pixels/h").asInt()).isEqualTo(1920);
        assertThat(spec.get("modes")).hasSize(1);
        assertThat(spec.at("/modes/0/hTotal").toString()).isEqualTo("{\"typ\":2200}");
        assertThat(Run.of("edid", edid, "--panel", draft, "--json").codes()).containsExactly("edid-matches");
        assertThat(Run.of("import", edid, "-o", edid).status()).isEqualTo(2);
        assertThat(Path.of(edid)).hasBinaryContent(Samples.withCta());
    }

    @Test
    void severalEdidsNeedAFolderAndReplaceNothing() throws IOException {
        String dump = Files.writeString(
                        folder.resolve("dump.txt"),
                        Samples.xrandr("A", Samples.of()) + Samples.xrandr("B", Samples.withCta()))
                .toString();
        assertThat(Run.of("import", dump, "-o", folder.resolve("x.json").toString())
                        .err())
                .contains("must name a folder");
        Path drafts = folder.resolve("drafts");
        Run.of("import", dump, "-o", drafts.toString());
        assertThat(drafts.toFile().list()).hasSize(2);
        Run.of("import", dump, "-o", drafts.toString());
        assertThat(drafts.toFile().list()).hasSize(4);
    }

    @Test
    void everyRealDeviceBecomesAPanelThatLoads() {
        Folders folders = new Folders(Path.of("specs"), folder);
        Run run = Run.of(
                "import",
                Fixtures.shared("edid/devices").toString(),
                "-o",
                folders.userPanels().toString());
        assertThat(run.status()).isZero();
        Library library = Library.load(folders);
        assertThat(library.problems()).isEmpty();
        assertThat(library.files().stream().filter(file -> !file.bundled())).hasSize(300);
    }

    @Test
    void withoutAnOutputADatasheetIsOnlyPrinted() throws IOException {
        String sheet = Files.writeString(folder.resolve("x.txt"), "Pin\tSymbol\n1\tVDD\n2\tGND\n")
                .toString();
        assertThat(Run.of("import", sheet).out()).contains("line 2", "VDD", "Not found", "Nothing was written");
        assertThat(Run.of("import", sheet, "--json").json().at("/draft/connectors/0/pins"))
                .hasSize(2);
    }
}
