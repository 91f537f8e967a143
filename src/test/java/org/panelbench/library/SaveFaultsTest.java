package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.Fixtures;
import org.panelbench.spec.BadInput;

/** A save that cannot finish leaves the old file whole. */
class SaveFaultsTest {
    @TempDir
    Path home;

    private Map<Path, String> contents() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file));
            }
        }
        return contents;
    }

    private void assertEverySaveIsRefused(List<String> wrapper, String cause) throws IOException {
        Map<Path, String> before = contents();
        try (OtherCopy copy = new OtherCopy(wrapper, "save-everything", home)) {
            assertThat(copy.allLines())
                    .containsExactlyInAnyOrderElementsOf(before.keySet().stream()
                            .map(file -> file + ": cannot be written: " + cause + ".")
                            .toList());
        }
        assertThat(contents()).hasSize(4).isEqualTo(before);
    }

    private void permit(String permissions, Predicate<Path> which) throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.filter(which).toList()) {
                Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));
            }
        }
    }

    @Test
    void aKillLeavesOneVersionOrTheOther() throws IOException {
        Path project = home.resolve("board.panelbench");
        for (int kill = 0; kill < 2; kill++) {
            try (OtherCopy copy = new OtherCopy(List.of(), "save-for-ever", home)) {
                assertThat(copy.line()).isEqualTo("saving");
                // What a reader sees at any moment is what a kill at that moment would leave.
                long size = Files.size(project);
                assertThat(IntStream.range(0, 100_000)
                                .mapToLong(look -> project.toFile().length())
                                .distinct())
                        .containsExactly(size);
            }
            assertThat(ProjectFile.read(project).project().notes())
                    .hasSize(OtherCopy.NOTES_LENGTH)
                    .matches("a++|b++");
        }
    }

    /** A limit on the size of files fails a write part of the way through, as a full disk does. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDisk() throws IOException {
        Fixtures.tool("prlimit", "--version");
        OtherCopy.saves(home, "old").forEach(Runnable::run);
        assertEverySaveIsRefused(List.of("prlimit", "--fsize=4096"), "file too large");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    @EnabledOnOs(OS.LINUX)
    void readOnlyFoldersOrFiles(boolean folders) throws IOException {
        Fixtures.tool("setpriv", "--version");
        OtherCopy.saves(home, "old").forEach(Runnable::run);
        permit("r-xr-xr-x", file -> Files.isDirectory(file) == folders);
        // Root writes anywhere, unless it gives up that right.
        boolean root = Files.isWritable(folders ? home : home.resolve("settings.json"));
        try {
            assertEverySaveIsRefused(
                    root ? List.of("setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override") : List.of(),
                    "permission denied");
        } finally {
            permit("rwx------", file -> true);
        }
    }

    @Test
    void aFileWhereAFolderShouldBe() throws IOException {
        Files.writeString(home.resolve("panels"), "mine");
        assertThatThrownBy(OtherCopy.saves(home, "").get(1)::run)
                .isInstanceOf(BadInput.class)
                .hasMessageEndingWith("panels: the folder cannot be made: a file of that name is in the way.");
    }

    @Test
    void aProjectTooLargeToOpenIsNotWritten() {
        Path path = home.resolve("board.panelbench");
        ProjectFile file = ProjectFile.blank(path).save(path, OtherCopy.noting("old"));
        assertThatThrownBy(() -> file.update(OtherCopy.noting("€".repeat(12 << 20))))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("32 MB");
        assertThat(ProjectFile.read(path).project().notes()).isEqualTo("old");
    }
}
