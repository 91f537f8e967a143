package org.panelbench.ui.common;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Tooltip;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Hit;
import org.panelbench.drawing.Point;

/**
 * Shows a figure that is built for the width it is given, and is as tall as the figure asks. Hits show their tips, and
 * a right click copies or saves it. A figure wider than its room is shrunk.
 */
public final class FigureView extends Region {
    private static final double USUAL_WIDTH = 400;

    private final Workspace workspace;
    private final String title;
    private final Canvas canvas = new Canvas();
    private final Tooltip tooltip = Layouts.tooltip("");
    /** Layout asks for a few widths in turn. */
    private final Map<Double, Drawing> byWidth = new HashMap<>();

    private DoubleFunction<Drawing> figure = width -> Drawing.EMPTY;
    private Function<Hit, @Nullable Cursor> cursors = hit -> null;
    private @Nullable Drawing painted;
    private @Nullable ContextMenu menu;

    /** @param title names the figure to screen readers and in exported files */
    public FigureView(Workspace workspace, String title) {
        this.workspace = workspace;
        this.title = title;
        canvas.setManaged(false);
        getChildren().add(canvas);
        getStyleClass().add("figure");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(title);
        setMinSize(0, USE_PREF_SIZE);
        workspace.followTheme(this, theme -> repaint());
        localToSceneTransformProperty().addListener(observable -> followViewport());
        addEventHandler(MouseEvent.MOUSE_MOVED, this::hover);
        setOnContextMenuRequested(this::offerExport);
        setFocusTraversable(true);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (Tables.COPY.match(event)) {
                FigureMenu.copyText(drawing());
                event.consume();
            }
        });
    }

    /** @param byRoom builds the figure for a width */
    public void show(DoubleFunction<Drawing> byRoom) {
        figure = byRoom;
        byWidth.clear();
        repaint();
    }

    /** As it is shown now. */
    public Drawing drawing() {
        return drawing(getWidth());
    }

    /** Where a mouse event lies in the drawing. */
    public Point pointOf(MouseEvent event) {
        double scale = scale(getWidth());
        return new Point(event.getX() / scale, event.getY() / scale);
    }

    public Optional<Hit> hitOf(MouseEvent event) {
        Point point = pointOf(event);
        return drawing().hitAt(point.x(), point.y());
    }

    /** The middle of a hit, on the screen. */
    public Point2D screenPoint(String id) {
        Box box = drawing().hit(id).orElseThrow().box();
        double scale = scale(getWidth());
        return localToScreen(box.centerX() * scale, box.centerY() * scale);
    }

    public void onClick(Consumer<Hit> action) {
        cursors = hit -> Cursor.HAND;
        addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                hitOf(event).ifPresent(action);
            }
        });
    }

    /** The pointer's shape over each hit; null for the usual one. */
    public void setCursors(Function<Hit, @Nullable Cursor> cursors) {
        this.cursors = cursors;
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return USUAL_WIDTH;
    }

    @Override
    protected double computePrefHeight(double width) {
        double room = width > 0 ? width : getWidth();
        return drawing(room).height() * scale(room);
    }

    @Override
    protected void layoutChildren() {
        Box part = visiblePart();
        Drawing drawing = drawing();
        if (drawing.equals(painted) && part.equals(canvasPart())) {
            return;
        }
        painted = drawing;
        canvas.setWidth(part.width());
        canvas.setHeight(part.height());
        canvas.setTranslateY(part.y());
        GraphicsContext out = canvas.getGraphicsContext2D();
        out.clearRect(0, 0, part.width(), part.height());
        out.save();
        out.translate(0, -part.y());
        out.scale(scale(getWidth()), scale(getWidth()));
        drawing.renderOn(new CanvasSurface(out, workspace.themeProperty().get()));
        out.restore();
    }

    /** A canvas costs memory for its whole area, so a tall figure gets one that covers only what can be seen. */
    private Box visiblePart() {
        double height = Math.min(
                getHeight(), Math.max(1200, getScene() == null ? 0 : getScene().getHeight()));
        double hiddenAbove = Math.floor(-getLocalToSceneTransform().getTy());
        return new Box(0, Math.max(0, Math.min(hiddenAbove, getHeight() - height)), getWidth(), height);
    }

    private Box canvasPart() {
        return new Box(0, canvas.getTranslateY(), canvas.getWidth(), canvas.getHeight());
    }

    private void followViewport() {
        if (!visiblePart().equals(canvasPart())) {
            requestLayout();
        }
    }

    private void repaint() {
        painted = null;
        requestLayout();
    }

    private Drawing drawing(double width) {
        if (byWidth.size() > 4) {
            byWidth.clear();
        }
        return byWidth.computeIfAbsent(Math.floor(width > 0 ? width : USUAL_WIDTH), figure::apply);
    }

    private double scale(double width) {
        double wanted = drawing(width).width();
        return width > 0 && wanted > width ? width / wanted : 1;
    }

    private void hover(MouseEvent event) {
        Optional<Hit> hit = hitOf(event);
        setCursor(hit.map(cursors).orElse(null));
        String tip = hit.map(Hit::tip).orElse("");
        if (!tip.equals(tooltip.getText())) {
            tooltip.hide();
            tooltip.setText(tip);
            if (tip.isEmpty()) {
                Tooltip.uninstall(this, tooltip);
            } else {
                Tooltip.install(this, tooltip);
            }
        }
    }

    private void offerExport(ContextMenuEvent event) {
        if (menu == null) {
            menu = FigureMenu.of(this, title);
        }
        menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
        event.consume();
    }
}
