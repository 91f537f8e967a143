package org.panelbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.DialogPane;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class DropsTest extends WindowTest {
    @Test
    void aSpecJoinsTheLibraryWithItsUnknownFields() throws IOException {
        drop("x.JSON", "{\"format\": 1, \"maker\": \"Acme\", \"model\": \"X1\", \"shelf\": 4}");
        assertThat(workspace.tickedKeys()).hasSize(1);
        assertThat(workspace.library().find("X1").tree().path("shelf").asInt()).isEqualTo(4);
    }

    @Test
    void textOpensForReview() throws IOException, TimeoutException {
        drop("sheet.txt", "Pin\tSymbol\n1\tVDD\n2\tGND\n");
        WaitForAsyncUtils.waitFor(
                20, TimeUnit.SECONDS, () -> lookup("#source-lines").tryQuery().isPresent());
        assertThat(lookup("#source-lines").queryListView().getItems()).hasSize(3);
        clickOn("Cancel");
    }

    @Test
    void anotherKindIsRefusedByName() throws IOException {
        drop("photo.png", "x");
        assertThat(lookup(".dialog-pane").<DialogPane>query().getContentText()).contains("photo.png", "a datasheet");
        assertThat(workspace.ticked()).isEmpty();
        clickOn("OK");
    }

    private void drop(String name, String text) throws IOException {
        Path file = Files.writeString(home.resolve(name), text);
        interact(() -> new Drops(workspace, lookup("#library").query(), project).open(List.of(file)));
    }
}
