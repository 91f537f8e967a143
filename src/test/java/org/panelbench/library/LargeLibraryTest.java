package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

public class LargeLibraryTest {
    public static final int COPIES = 260;

    @TempDir
    Path home;

    private Folders folders;

    /** Copies of the bundled panels in turn; the model of the one in 7.json ends in "-7". */
    public static void fill(Folders folders) throws IOException {
        List<Path> specs = Library.jsonFiles(folders.bundledSpecs(), List.of());
        Files.createDirectories(folders.userPanels());
        for (int i = 0; i < COPIES; i++) {
            String spec = Files.readString(specs.get(i % specs.size()));
            Files.writeString(
                    folders.userPanels().resolve(i + ".json"), spec.replaceFirst("(\"model\": \"[^\"]*)", "$1-" + i));
        }
    }

    @BeforeEach
    void fillFolder() throws IOException {
        folders = new Folders(Path.of("specs"), home);
        fill(folders);
    }

    @Test
    void skimmingListsEveryPanelAndLoadingChecksTheRest() {
        Library skimmed = Library.skim(folders);
        Library loaded = Library.load(folders);

        assertThat(skimmed.unchecked()).isPositive();
        assertThat(loaded.unchecked()).isZero();
        assertThat(skimmed.listings())
                .usingRecursiveFieldByFieldElementComparatorOnFields("key", "model", "sizeInch", "pixels", "linkText")
                .isEqualTo(loaded.listings());
        assertThat(loaded.files()).filteredOn(SpecFile::isOwn).hasSize(COPIES);
        assertThat(Library.skim(folders).listings()).isEqualTo(loaded.listings());
    }

    @Test
    void theIndexServesTheNextRunButMissesNoEditThatKeepsSizeAndDate() throws Exception {
        resize("7", "8");
        Thread.sleep(FileStamp.SETTLED_MS + 100);
        Library.load(folders);
        PanelIndex nextRun = new PanelIndex(home.resolve("panels.index"));
        assertThat(IntStream.range(0, COPIES).mapToObj(this::spec).toList()).allSatisfy(path -> assertThat(
                        nextRun.read(path, new AtomicInteger()).listing())
                .isEqualTo(SpecFile.read(path, false).listing()));
        resize("8", "9");
    }

    @Test
    void aFaultFarDownAFileIsNamedWithItsLine() throws IOException {
        List<String> lines = Files.readAllLines(spec(99));
        lines.set(lines.size() - 1, ", \"vcom\": 12}");
        Files.write(spec(99), lines);
        Files.writeString(spec(98), "{\n\"format\": 1,\n\"maker\": 3 3}");

        Library.skim(folders);

        assertThat(Library.load(folders).problems())
                .satisfiesExactly(
                        problem -> assertThat(problem).contains("98.json, line 3"),
                        problem -> assertThat(problem).contains("99.json, line " + lines.size(), "vcom"));
    }

    @Test
    void savingNeverReplacesABrokenFileThatWasOnlySkimmed() throws IOException {
        SpecFile panel = SpecFile.read(spec(99), false);
        var tree = panel.tree();
        String broken = Files.readString(spec(99)) + "oops";
        Files.writeString(spec(99), broken);

        assertThat(UserPanels.save(folders, tree).path()).isNotEqualTo(spec(99));
        assertThat(spec(99)).hasContent(broken);
    }

    @Test
    void aDamagedIndexIsIgnored() throws IOException {
        Library.load(folders);
        Path index = home.resolve("panels.index");
        byte[] bytes = Files.readAllBytes(index);
        bytes[bytes.length - 6] ^= 1;
        Files.write(index, bytes);

        assertThat(new PanelIndex(index).read(spec(0), new AtomicInteger()).whole())
                .isFalse();
    }

    @Test
    void aFileInAnotherEncodingIsListedByItsRealName() throws IOException {
        String spec = Files.readString(spec(0)).replace("Innolux", "Müller");
        for (var charset : List.of(StandardCharsets.ISO_8859_1, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE)) {
            Files.write(spec(0), spec.getBytes(charset));

            assertThat(PanelIndex.of(folders)
                            .read(spec(0), new AtomicInteger())
                            .listing()
                            .maker())
                    .isEqualTo("Müller");
        }
    }

    private void resize(String from, String to) throws IOException {
        assertThat(Library.load(folders).find("AT070TN92-0").listing().sizeInch())
                .isEqualTo(Double.valueOf(from));
        FileTime date = Files.getLastModifiedTime(spec(0));
        Files.writeString(
                spec(0), Files.readString(spec(0)).replace("\"diagonalInch\": " + from, "\"diagonalInch\": " + to));
        Files.setLastModifiedTime(spec(0), date);
        assertThat(Library.skim(folders).find("AT070TN92-0").listing().sizeInch())
                .isEqualTo(Double.valueOf(to));
    }

    private Path spec(int number) {
        return folders.userPanels().resolve(number + ".json");
    }
}
