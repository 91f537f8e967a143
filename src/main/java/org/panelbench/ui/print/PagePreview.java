package org.panelbench.ui.print;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Insets;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Theme;
import org.panelbench.ui.common.CanvasSurface;
import org.panelbench.ui.common.Layouts;

/** One page at a time, on white paper whatever the theme. */
final class PagePreview extends VBox {
    private static final double MARGIN = 14;
    private static final double SCROLL_BAR = 12;

    /** Keeps the canvas within what a graphics card takes, on a 4K screen. */
    private static final double MAX_SCALE = 2.4;

    private enum Zoom {
        PAGE,
        WIDTH
    }

    private final Canvas canvas = new Canvas();
    private final StackPane sheet = new StackPane(canvas);
    private final ScrollPane desk = Layouts.scroll(sheet);
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final Label position = new Label();
    private final Button previous = Layouts.button("", Feather.CHEVRON_LEFT, "Previous page (Page Up)", () -> turn(-1));
    private final Button next = Layouts.button("", Feather.CHEVRON_RIGHT, "Next page (Page Down)", () -> turn(1));
    private final ObjectProperty<Zoom> zoom = new SimpleObjectProperty<>(Zoom.PAGE);
    private List<Drawing> pages = List.of();
    private int index;

    PagePreview() {
        super(8);
        position.setId("print-position");
        next.setId("print-next");
        canvas.setId("print-page");
        canvas.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        canvas.accessibleTextProperty().bind(position.textProperty());
        StackPane.setMargin(canvas, new Insets(MARGIN));
        desk.setFitToHeight(true);
        desk.setFocusTraversable(true);
        desk.setPrefSize(0, 0);
        desk.setStyle("-fx-background-color: -color-neutral-muted; -fx-background-radius: 6px;");
        desk.layoutBoundsProperty().addListener(observable -> paint());
        zoom.addListener((property, before, now) -> paint());
        getChildren()
                .addAll(
                        Layouts.toolbar(
                                previous,
                                position,
                                next,
                                Layouts.spacer(),
                                Layouts.segments(
                                        List.of(Zoom.values()),
                                        each -> each == Zoom.PAGE ? "Whole page" : "Page width",
                                        zoom)),
                        desk);
    }

    ObservableBooleanValue busy() {
        return busy;
    }

    /** Until the next {@link #show}. */
    void showBusy() {
        busy.set(true);
        position.setText("Laying out the pages…");
        previous.setDisable(true);
        next.setDisable(true);
        sheet.getChildren().setAll(new ProgressIndicator());
    }

    void show(List<Drawing> shown) {
        busy.set(false);
        sheet.getChildren().setAll(canvas);
        pages = shown;
        turn(0);
    }

    Drawing page() {
        return pages.isEmpty() ? Drawing.EMPTY : pages.get(index);
    }

    void turnByKey(KeyEvent event) {
        if (!busy.get() && (event.getCode() == KeyCode.PAGE_UP || event.getCode() == KeyCode.PAGE_DOWN)) {
            turn(event.getCode() == KeyCode.PAGE_UP ? -1 : 1);
            event.consume();
        }
    }

    private void turn(int step) {
        index = Math.max(0, Math.min(pages.size() - 1, index + step));
        position.setText("Page " + (index + 1) + " of " + pages.size());
        previous.setDisable(index == 0);
        next.setDisable(index >= pages.size() - 1);
        desk.setVvalue(0);
        paint();
    }

    private void paint() {
        Drawing page = page();
        double byWidth = (desk.getWidth() - 2 * MARGIN - SCROLL_BAR) / page.width();
        double byHeight = (desk.getHeight() - 2 * MARGIN - 2) / page.height();
        double scale = Math.min(MAX_SCALE, zoom.get() == Zoom.PAGE ? Math.min(byWidth, byHeight) : byWidth);
        if (pages.isEmpty() || !(scale > 0)) {
            return;
        }
        canvas.setWidth(Math.floor(page.width() * scale));
        canvas.setHeight(Math.floor(page.height() * scale));
        GraphicsContext out = canvas.getGraphicsContext2D();
        out.setFill(CanvasSurface.color(Ink.PAPER, Theme.LIGHT));
        out.fillRect(0, 0, canvas.getWidth(), canvas.getHeight());
        out.save();
        out.scale(scale, scale);
        page.renderOn(new CanvasSurface(out, Theme.LIGHT));
        out.restore();
    }
}
