package org.panelbench.ui.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.panelbench.drawing.Box;
import org.panelbench.importer.Draft;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.document.Place;
import org.panelbench.sequence.Edge;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Json;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Unreviewed;
import org.panelbench.ui.WindowTest;
import org.testfx.util.WaitForAsyncUtils;

class ReviewWindowTest extends WindowTest {
    private static final String SOURCE = "Title\nContrast\t500\nLuminance\t250\n1\tVDD\n2\tGND\n3\tNC\nt1\t5\n";

    @Test
    void whatIsNotAcceptedStaysMarkedUntilTheReviewIsResumed() throws TimeoutException {
        review("X1");
        assertThat(lookup("#source-lines")
                        .<String>queryListView()
                        .getSelectionModel()
                        .getSelectedItem())
                .isEqualTo("Contrast\t500");
        type(KeyCode.ENTER, KeyCode.DELETE, KeyCode.ENTER);
        assertThat(text("#review-count")).startsWith("3 of 6 reviewed");
        clickOn("#review-save");

        Panel saved = workspace.ticked().get(0);
        assertThat(saved.optics().contrast().typ()).isEqualTo(500);
        assertThat(saved.optics().remark("contrast").status()).isNull();
        assertThat(saved.optics().luminanceCdM2().isEmpty()).isTrue();
        assertThat(saved.connectors().get(0).remark("pins").status()).isEqualTo(Remark.Status.UNREVIEWED);
        assertThat(text("#unreviewed-text")).contains("4 imported values of the X1");

        clickOn("#unreviewed-review");
        await("#accept-group");
        clickOn("#accept-group").clickOn("#accept-group");
        assertThat(text("#review-count")).isEqualTo("4 of 4 reviewed.");
        clickOn("#review-save");
        assertThat(Unreviewed.count(workspace.ticked().get(0))).isZero();
        assertThat(lookup("#unreviewed-text").query().getParent().isVisible()).isFalse();
    }

    @Test
    void rejectingAPinLeavesItsNeighboursTheirOwnVerdicts() {
        review("X1");
        choose(2);
        type(KeyCode.DELETE, KeyCode.DELETE);
        assertThat(text("#reading-detail")).startsWith("Pin 3: NC");
        type(KeyCode.ENTER);
        choose(3);
        type(KeyCode.BACK_SPACE);
        clickOn("#review-save");
        Connector saved = workspace.ticked().get(0).connectors().get(0);
        assertThat(saved.pins()).extracting(Pin::symbol).containsExactly("GND", "NC");
        assertThat(saved.remark("pins").status()).isEqualTo(Remark.Status.UNREVIEWED);
    }

    @Test
    void aValueIsCorrectedAGapFilledAndEdgesSet() {
        review("X1");
        type(KeyCode.F2);
        retype("#form-optics-contrast-typ", "600");
        clickOn("#review-gaps").clickOn("Weight").type(KeyCode.ENTER);
        WaitForAsyncUtils.waitForFxEvents();
        write("120", 0);
        clickOn("#review-values");
        choose(5);
        interact(() -> {
            lookup("#review-from").<Edge>queryComboBox().setValue(Edge.of("video.on"));
            lookup("#review-to").<Edge>queryComboBox().setValue(Edge.of("backlight.on"));
        });
        clickOn("#review-save");
        Panel saved = workspace.ticked().get(0);
        assertThat(saved.optics().contrast().typ()).isEqualTo(600);
        assertThat(Json.MAPPER.valueToTree(saved.mechanical()).path("weightG").toString())
                .contains("120");
        assertThat(saved.intervals())
                .singleElement()
                .extracting(Interval::from, Interval::to, Interval::basis)
                .containsExactly("video.on", "backlight.on", Interval.Basis.STATED);
    }

    @Test
    void aResumedReviewFindsItsDatasheetAndItsPlacesAgain() throws IOException, TimeoutException {
        Path file = Files.writeString(
                home.resolve("sheet.txt"),
                """
                Optical characteristics
                Item\tMin\tTyp\tMax\tUnit
                Contrast ratio\t400\t500\t-\t
                Luminance\t200\t250\t-\tcd/m2
                """);
        interact(() -> ImportDialog.open(workspace, owner(), file));
        await("#accept");
        interact(() -> {
            ListView<Draft.Reading> list = lookup("#readings").queryListView();
            list.getSelectionModel()
                    .select(list.getItems()
                            .filtered(row -> row.place().line() == 3)
                            .get(0));
        });
        clickOn("#accept").clickOn("#review-save").clickOn("#unreviewed-review");
        await("#accept");
        assertThat(text("#review-count")).startsWith("0 of 1 reviewed");
        assertThat(lookup("#source-lines")
                        .<String>queryListView()
                        .getSelectionModel()
                        .getSelectedItem())
                .startsWith("Luminance");
    }

    @Test
    void undoTakesBackAWholeGroupAndACircleTogglesOneValue() {
        review("X1");
        choose(2);
        push(KeyCode.SHIFT, KeyCode.ENTER);
        assertThat(text("#review-count")).startsWith("3 of 6");
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(text("#review-count")).startsWith("0 of 6");
        clickOn(".reading .ikonli-font-icon");
        assertThat(text("#review-count")).startsWith("1 of 6");
    }

    @Test
    void aNameThatTheLibraryHasIsAskedAbout() {
        review("B160HW02 V0");
        clickOn("#review-save");
        assertThat(workspace.library().find("B160").bundled()).isTrue();
        clickOn("Replace");
        assertThat(workspace.library().find("B160").isOwn()).isTrue();
    }

    @Test
    void aPdfWithoutTextOpensBesideAnEmptyEditor() throws IOException, TimeoutException {
        Path file = blankPdf();
        interact(() -> ImportDialog.open(workspace, owner(), file));
        await("#form-model");
        assertThat(text("#review-problem")).contains("scan.pdf").contains("text");
        assertThat(lookup("#form-model").queryTextInputControl().getText()).isEmpty();
        clickOn("#page-next");
        assertThat(lookup("#page-number").queryTextInputControl().getText()).isEqualTo("2");
    }

    @Test
    void aPlaceIsFramedOnItsPage() throws IOException, TimeoutException {
        Draft draft = draft("X1");
        // The middle of a Letter page, which is 612 by 792 points.
        Draft.Reading reading =
                new Draft.Reading("/optics/contrast", "Optics", "Contrast", Place.onPage(2, new Box(296, 386, 20, 20)));
        show(new Opened("x", new Draft(draft.spec(), List.of(reading), List.of()), "", Opened.source(blankPdf())));
        Rectangle frame = lookup("#source-place").query();
        WaitForAsyncUtils.waitFor(20, TimeUnit.SECONDS, frame::isVisible);
        WaitForAsyncUtils.waitForFxEvents();
        ImageView page = (ImageView) frame.getParent().getChildrenUnmodifiable().get(0);
        assertThat(frame.getX() + frame.getWidth() / 2).isCloseTo(page.getFitWidth() / 2, within(1.0));
        assertThat(frame.getY() + frame.getHeight() / 2).isCloseTo(page.getFitHeight() / 2, within(1.0));
        assertThat(lookup("#page-number").queryTextInputControl().getText()).isEqualTo("2");
    }

    @AfterEach
    void closeReviews() {
        interact(() -> listWindows().stream()
                .filter(window -> window.getScene().lookup("#review-save") != null)
                .forEach(Window::hide));
    }

    private Path blankPdf() throws IOException {
        Path file = home.resolve("scan.pdf");
        try (PDDocument pdf = new PDDocument()) {
            pdf.addPage(new PDPage());
            pdf.addPage(new PDPage());
            pdf.save(file.toFile());
        }
        return file;
    }

    private static Draft draft(String model) {
        DraftBuilder draft = new DraftBuilder();
        draft.set("/maker", "AUO");
        draft.set("/model", model);
        put(draft, "/optics/contrast", "Optics", "Contrast", Map.of("typ", 500));
        put(draft, "/optics/luminanceCdM2", "Optics", "Luminance", Map.of("typ", 250));
        put(draft, "/connectors/0/pins/0", "CN1", "Pin 1", Map.of("number", 1, "symbol", "VDD"));
        put(draft, "/connectors/0/pins/1", "CN1", "Pin 2", Map.of("number", 2, "symbol", "GND"));
        put(draft, "/connectors/0/pins/2", "CN1", "Pin 3", Map.of("number", 3, "symbol", "NC"));
        put(draft, "/sequences/0/intervals/0", "Sequence", "t1", Map.of("label", "t1", "ms", Map.of("min", 5)));
        draft.gap("/mechanical/weightG", "Weight", "No row names it.", Place.onLine(1));
        return draft.build();
    }

    private static void put(DraftBuilder draft, String pointer, String group, String label, Object value) {
        draft.put(
                new Draft.Reading(
                        pointer, group, label, Place.onLine(draft.readings().size() + 2)),
                value,
                "1");
    }

    private void review(String model) {
        show(new Opened("x.txt", draft(model), "", () -> new LinesView(SOURCE)));
    }

    private void show(Opened opened) {
        interact(() -> ImportDialog.review(workspace, owner(), opened, saved -> {}));
    }

    private void await(String id) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                20, TimeUnit.SECONDS, () -> lookup(id).tryQuery().isPresent());
        WaitForAsyncUtils.waitForFxEvents();
    }

    private void choose(int row) {
        interact(() -> lookup("#readings").queryListView().getSelectionModel().select(row));
    }

    private Node owner() {
        return lookup("#library").query();
    }

    private String text(String id) {
        return lookup(id).queryLabeled().getText();
    }
}
