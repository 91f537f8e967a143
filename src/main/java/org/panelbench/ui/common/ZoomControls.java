package org.panelbench.ui.common;

import atlantafx.base.theme.Styles;
import java.util.function.DoubleSupplier;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The buttons, keys and wheel that zoom and pan a time axis, the same in every tab. */
public final class ZoomControls extends HBox {
    private static final double STEP = 2;
    private static final double WHEEL_PIXELS_PER_STEP = 100;

    private final Axis axis;
    private final DoubleSupplier stillShare;
    private final Button zoomOut = Layouts.button("", Feather.ZOOM_OUT, "Zoom out (−)", () -> zoomBy(1 / STEP));
    private final Button fit;

    public interface Axis {
        /**
         * @param by 0 shows the whole
         * @param share the place in the view, from 0 to 1, that stays still
         */
        void zoom(double by, double share);

        /** @param views how far to look to the right, in widths of the view */
        void pan(double views);
    }

    /** @param stillShare the place in the view that stays still when a button or a key zooms */
    public ZoomControls(String subject, Axis axis, DoubleSupplier stillShare) {
        this.axis = axis;
        this.stillShare = stillShare;
        fit = Layouts.button("", Feather.MAXIMIZE, "Show the whole " + subject + " (0)", () -> zoomBy(0));
        Button zoomIn = Layouts.button("", Feather.ZOOM_IN, "Zoom in (+, or Ctrl+wheel)", () -> zoomBy(STEP));
        getChildren().addAll(zoomOut, zoomIn, fit);
        getChildren().forEach(button -> button.getStyleClass().add(Styles.SMALL));
    }

    public void setWhole(boolean whole) {
        zoomOut.setDisable(whole);
        fit.setDisable(whole);
    }

    /** @param share where the pointer is in the view */
    public void scroll(ScrollEvent event, double share, double width) {
        if (event.isShortcutDown()) {
            axis.zoom(Math.pow(STEP, event.getDeltaY() / WHEEL_PIXELS_PER_STEP), share);
            event.consume();
        } else if (Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            axis.pan(-event.getDeltaX() / width);
            event.consume();
        }
    }

    /** Says whether the key was one of its own. */
    public boolean key(KeyCode code) {
        switch (code) {
            case PLUS, ADD, EQUALS -> zoomBy(STEP);
            case MINUS, SUBTRACT -> zoomBy(1 / STEP);
            case DIGIT0, NUMPAD0 -> zoomBy(0);
            case OPEN_BRACKET, COMMA -> axis.pan(-0.25);
            case CLOSE_BRACKET, PERIOD -> axis.pan(0.25);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void zoomBy(double by) {
        axis.zoom(by, stillShare.getAsDouble());
    }
}
