package org.panelbench.ui.print;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.stage.Window;
import javax.print.DocFlavor;
import javax.print.PrintService;
import javax.print.StreamPrintServiceFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paper;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.ui.WindowTest;
import org.testfx.util.WaitForAsyncUtils;

class PrintDialogTest extends WindowTest {
    private static final List<PrintDialog.Edition> SHEETS =
            List.of(new PrintDialog.Edition("All", PrintDialogTest::pages));

    /** Three pages on A4 and four on Letter. */
    private static List<Drawing> pages(Paper paper) {
        return IntStream.range(0, paper == Paper.A4 ? 3 : 4)
                .mapToObj(number -> {
                    Sketch page = new Sketch();
                    page.rect(new Box(40, 40, 200, 100), Ink.SHADE, Pen.of(Ink.TEXT, 1));
                    page.text(50, 60, "Sheet " + number, TextStyle.of(12));
                    return page.finish(
                            paper.portrait().width(), paper.portrait().height());
                })
                .toList();
    }

    private void await(String query) throws TimeoutException {
        WaitForAsyncUtils.waitFor(
                30, TimeUnit.SECONDS, () -> lookup(query).tryQuery().isPresent());
        WaitForAsyncUtils.waitForFxEvents();
    }

    private String position() {
        return lookup("#print-position").queryLabeled().getText();
    }

    @AfterEach
    void closeDialogs() {
        interact(() -> listWindows().stream()
                .filter(window -> window.getScene().lookup("#features") == null)
                .toList()
                .forEach(Window::hide));
    }

    @Test
    void thePreviewTurnsPagesAndFollowsThePaper() throws TimeoutException {
        interact(() -> PrintDialog.show(workspace, "Sheets", SHEETS, List::of));
        await("#print-no-printer");
        assertThat(lookup("#print-no-printer").queryLabeled().getText()).contains("No printer", "saves a PDF");
        clickOn("Letter");
        await("Page 1 of 4");
        clickOn("#print-next").push(KeyCode.PAGE_DOWN).push(KeyCode.PAGE_DOWN);
        assertThat(position()).isEqualTo("Page 4 of 4");
        clickOn("A4");
        await("Page 3 of 3");
        assertThat(position()).isEqualTo("Page 3 of 3");
        Canvas page = lookup("#print-page").query();
        assertThat(page.getHeight() / page.getWidth()).isBetween(1.40, 1.43);
    }

    @Test
    void printSendsEveryPageAsCurves() throws TimeoutException {
        ByteArrayOutputStream spool = new ByteArrayOutputStream();
        PrintService printer = StreamPrintServiceFactory.lookupStreamPrintServiceFactories(
                DocFlavor.SERVICE_FORMATTED.PAGEABLE, "application/postscript")[0]
                .getPrintService(spool);
        interact(() -> PrintDialog.show(workspace, "Sheets", SHEETS, () -> List.of(printer)));
        await("Copies");
        clickOn("A4");
        await("Page 1 of 3");
        clickOn("#print-send");
        await("Sent to " + printer.getName() + ".");
        String postScript = spool.toString(StandardCharsets.ISO_8859_1);
        assertThat(postScript.lines().filter(line -> line.startsWith("%%Page:")))
                .hasSize(3);
        assertThat(postScript).contains("/PageSize [595.2").doesNotContain("colorimage");
    }

    @Test
    void nothingCanBeSavedUntilThePagesAreLaidOut() throws TimeoutException {
        CompletableFuture<List<Drawing>> laidOut = new CompletableFuture<>();
        interact(() -> PrintDialog.show(workspace, "Sheets", paper -> laidOut.join()));
        List<Button> saves =
                List.of(lookup("Save PDF…").queryButton(), lookup("Save SVG…").queryButton());
        assertThat(saves).allMatch(Button::isDisabled);
        laidOut.complete(pages(Paper.A4));
        await("Page 1 of 3");
        assertThat(saves).noneMatch(Button::isDisabled);
    }

    @Test
    void nothingToPrintIsSaid() throws TimeoutException {
        interact(() -> PrintDialog.show(workspace, "Sheets", paper -> List.of()));
        await("Sheets: there is nothing to print.");
        assertThat(lookup("Sheets: there is nothing to print.").tryQuery()).isPresent();
    }

    @Test
    void theShortcutPrintsThePageThatShows() throws TimeoutException {
        open("Pinout", "T460", "T546");
        open("Compare", "T460", "T546");
        push(KeyCode.SHORTCUT, KeyCode.P);
        await("Page 1 of 1");

        assertThat(lookup("Summary").tryQuery()).isPresent();
    }
}
