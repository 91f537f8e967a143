package org.panelbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.drawing.Ink;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.Panel;

class LibraryPaneTest extends WindowTest {
    private List<String> listed() {
        return lookup("#library").<SpecFile>queryListView().getItems().stream()
                .map(file -> file.panel().model())
                .toList();
    }

    @Test
    void searchThenTickByKeyboardAndByMouse() {
        retype("#search", "t546");
        assertThat(listed()).containsExactly("T546HB01 V1");
        type(KeyCode.DOWN, KeyCode.SPACE);
        retype("#search", "t460");
        clickOn("T460HVD01.0");
        assertThat(workspace.ticked()).extracting(Panel::model).containsExactly("T546HB01 V1", "T460HVD01.0");

        Ink ink = workspace.ink(Fixtures.panel("T460"));
        interact(() -> workspace.setTicked(Fixtures.panel("T546"), false));
        assertThat(workspace.ink(Fixtures.panel("T460"))).isEqualTo(ink);
    }

    @Test
    void badTextInAFilterKeepsTheLastGoodResult() {
        clickOn("#filters");
        retype("#filter-smallest", "60");
        assertThat(listed()).containsExactly("T645HF02 V1");
        write("x", 0);
        assertThat(listed()).containsExactly("T645HF02 V1");
        assertThat(lookup("\"x\" does not fit here: enter in.").tryQuery()).isPresent();
        clickOn("Clear filters");
        assertThat(listed()).hasSameSizeAs(Fixtures.bundled());
    }

    @Test
    void aBrokenFileIsListedAndTheRestLoad() throws IOException {
        Path panels = Files.createDirectories(home.resolve("panels"));
        Files.writeString(panels.resolve("good.json"), "{\"format\": 1, \"maker\": \"Acme\", \"model\": \"G1\"}");
        Files.writeString(panels.resolve("bad.json"), "{\"format\": 1,\n\"maker\": Acme}");
        type(KeyCode.F5);
        assertThat(listed()).contains("G1", "T460HVD01.0");
        clickOn("#library-problems");
        assertThat(lookup("#problem-text").queryTextInputControl().getText()).contains("bad.json, line 2");
        clickOn("Close");
    }
}
