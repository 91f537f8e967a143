package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.Fixtures;
import org.panelbench.spec.Plan;

class ProjectFileTest {
    @Test
    void panelsWhoseFilesHaveGoneAreStillSavedWhole(@TempDir Path folder) {
        List<SpecFile> gone = Fixtures.bundled().stream()
                .map(panel -> new SpecFile(panel, folder.resolve("gone.json"), false, null))
                .toList();
        Path path = folder.resolve("a.panelbench");
        ProjectFile saved = ProjectFile.blank(path).save(path, Project.of(gone, "", Plan.EMPTY));
        assertThat(saved.carried()).extracting(SpecFile::panel).isEqualTo(Fixtures.bundled());
    }
}
