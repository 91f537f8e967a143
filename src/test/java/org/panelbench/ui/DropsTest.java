package org.panelbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.DialogPane;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class DropsTest extends WindowTest {
    private final List<List<Path>> captures = new ArrayList<>();

    @Test
    void capturesThatComeTogetherOpenTogetherAndTextCanBeOne() throws IOException {
        Path first = Files.writeString(home.resolve("C1.txt"), "Time\tCH1\n" + samples("\t"));
        Path second = Files.writeString(home.resolve("C2.csv"), "Time,CH2\n" + samples(","));

        interact(() ->
                new Drops(workspace, lookup("#library").query(), project, captures::add).open(List.of(second, first)));

        assertThat(captures).containsExactly(List.of(first, second));
    }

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

    private static String samples(String separator) {
        return IntStream.range(0, 100)
                .mapToObj(i -> i + "e-3" + separator + "1.5\n")
                .collect(Collectors.joining());
    }

    private void drop(String name, String text) throws IOException {
        Path file = Files.writeString(home.resolve(name), text);
        interact(() -> new Drops(workspace, lookup("#library").query(), project, captures::add).open(List.of(file)));
    }
}
