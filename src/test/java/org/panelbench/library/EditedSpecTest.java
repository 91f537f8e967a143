package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.spec.Json;
import org.panelbench.spec.Panel;

class EditedSpecTest {
    @TempDir
    Path home;

    private Folders folders() {
        return new Folders(Path.of("specs"), home);
    }

    private static ObjectNode spec(String model) {
        return Json.MAPPER
                .createObjectNode()
                .put("format", 1)
                .put("maker", "Test")
                .put("model", model);
    }

    private static Panel panel(ObjectNode spec) {
        return SpecFile.parse("test", spec.toString());
    }

    private List<String> own() {
        return Library.load(folders()).files().stream()
                .filter(SpecFile::isOwn)
                .map(file -> file.panel().model())
                .toList();
    }

    @Test
    void renamingKeepsOneFile() {
        EditedSpec edited = EditedSpec.of(folders(), UserPanels.save(folders(), spec("A")));
        assertThat(edited.conflicts(panel(spec("B")))).isEmpty();
        edited.save(spec("B"));
        assertThat(own()).containsExactly("B");
        assertThat(DeletedPanels.list(folders())).isEmpty();
    }

    @Test
    void anOutsideEditIsAConflictAndIsKeptWhenReplaced() throws IOException {
        SpecFile file = UserPanels.save(folders(), spec("A"));
        EditedSpec edited = EditedSpec.of(folders(), file);
        Files.writeString(file.path(), "{ half typed");
        assertThat(edited.conflicts(file.panel())).singleElement().asString().contains("changed outside");
        edited.save(spec("A"));
        assertThat(DeletedPanels.list(folders()).get(0).file()).hasContent("{ half typed");
        assertThat(edited.changedOutside()).isFalse();
    }

    @Test
    void takingAnotherPanelsNameIsAConflictAndThatPanelCanBeRestored() {
        UserPanels.save(folders(), spec("B").put("mine", 1));
        EditedSpec edited = EditedSpec.of(folders(), UserPanels.save(folders(), spec("A")));
        assertThat(edited.conflicts(panel(spec("B"))))
                .singleElement()
                .asString()
                .contains("already have");
        edited.save(spec("B").put("mine", 2));
        assertThat(Library.load(folders()).problems()).isEmpty();

        DeletedPanels.restore(folders(), DeletedPanels.list(folders()).get(0));
        assertThat(Library.load(folders()).find("Test B").tree().get("mine").asInt())
                .isEqualTo(1);
        assertThat(DeletedPanels.list(folders()).get(0).file()).content().contains("\"mine\": 2");
    }

    @Test
    void theWatcherSeesAFolderThatAppearsAndThenItsFiles() throws InterruptedException {
        Semaphore changes = new Semaphore(0);
        try (PanelWatcher ignored = new PanelWatcher(folders(), changes::release)) {
            for (String model : List.of("A", "B")) {
                UserPanels.save(folders(), spec(model));
                assertThat(changes.tryAcquire(30, TimeUnit.SECONDS)).isTrue();
            }
        }
    }
}
