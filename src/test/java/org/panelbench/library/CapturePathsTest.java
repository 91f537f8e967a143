package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.Fixtures;
import org.panelbench.capture.judge.Bench;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

class CapturePathsTest {
    @TempDir
    Path root;

    private final Panel panel = Fixtures.panel("T460");

    private Path savedWith(String capture) throws IOException {
        Path file = root.resolve(capture);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "samples");
        Path project = Files.createDirectories(root.resolve("work/board")).resolve("a.panelbench");
        Bench bench = new Bench(List.of(file.toString()), null, Map.of(), 1, List.of(), List.of(), List.of());
        Project saved = new Project(List.of(), "", bench.keep(Plan.EMPTY, panel), List.of());
        assertThat(ProjectFile.blank(project).save(project, saved).project()).isEqualTo(saved);
        return project;
    }

    private Path captureOf(String project) {
        return Bench.in(ProjectFile.read(root.resolve(project)).project().plan(), panel)
                .orElseThrow()
                .paths()
                .get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"board/boot.csv", "board/scope shots/boot.csv", "captures/boot.csv"})
    void aFolderMovesWithItsCaptures(String capture) throws IOException {
        savedWith("work/" + capture);
        Files.move(root.resolve("work"), root.resolve("moved"));
        assertThat(captureOf("moved/board/a.panelbench")).isEqualTo(root.resolve("moved/" + capture));
    }

    @Test
    void aCopyUsesTheOriginalCaptureUntilItHasItsOwn() throws IOException {
        Files.copy(savedWith("work/board/boot.csv"), root.resolve("a.panelbench"));
        assertThat(captureOf("a.panelbench")).isEqualTo(root.resolve("work/board/boot.csv"));
        Files.writeString(root.resolve("boot.csv"), "samples");
        assertThat(captureOf("a.panelbench")).isEqualTo(root.resolve("boot.csv"));
    }

    @Test
    void saveAsFindsTheWayFromTheNewPlace() throws IOException {
        ProjectFile file = ProjectFile.read(savedWith("work/board/boot.csv"));
        file.save(root.resolve("work/b.panelbench"), file.project());
        Files.move(root.resolve("work"), root.resolve("moved"));
        assertThat(captureOf("moved/b.panelbench")).isEqualTo(root.resolve("moved/board/boot.csv"));
    }

    @Test
    void aSaveBeforeTheCaptureArrivesKeepsTheWayToIt() throws IOException {
        Path project = Files.move(savedWith("work/board/boot.csv"), root.resolve("a.panelbench"));
        Files.delete(root.resolve("work/board/boot.csv"));
        ProjectFile file = ProjectFile.read(project);
        file.update(file.project());
        Files.writeString(root.resolve("boot.csv"), "samples");
        assertThat(captureOf("a.panelbench")).isEqualTo(root.resolve("boot.csv"));
    }
}
