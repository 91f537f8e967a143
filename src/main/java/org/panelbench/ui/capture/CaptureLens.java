package org.panelbench.ui.capture;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.panelbench.figures.CaptureRuler;
import org.panelbench.figures.CaptureZoom;
import org.panelbench.spec.Finding.Moment;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.ZoomControls;

/** The zoom and the two cursors, with their controls. None of it changes the project. */
final class CaptureLens implements ZoomControls.Axis {
    /** The readout resolves a little more than a pixel does. */
    private static final double READOUT_STEPS = 10_000;

    private final Runnable onChange;
    private final Label readout = new Label();
    private final ToggleButton measure = new ToggleButton("Cursors");
    private final ZoomControls zooms = new ZoomControls("capture", this, this::stillShare);
    private final HBox bar = Layouts.toolbar(readout, zooms, measure);
    private final double[] cursorsS = new double[2];
    private CaptureZoom zoom = new CaptureZoom(new Moment(0, 1), 1, 0, 1);
    private int held;

    CaptureLens(Runnable onChange) {
        this.onChange = onChange;
        readout.setId("capture-readout");
        measure.setId("capture-cursors");
        measure.getStyleClass().add(Styles.SMALL);
        measure.setMinWidth(Region.USE_PREF_SIZE);
        measure.setTooltip(Layouts.tooltip("Measure between two cursors, which snap to edges.\n\n" + TraceView.HELP));
        measure.setOnAction(event -> spreadCursors());
        bar.setMinWidth(Region.USE_PREF_SIZE);
    }

    HBox bar() {
        return bar;
    }

    ZoomControls zooms() {
        return zooms;
    }

    CaptureZoom zoom() {
        return zoom;
    }

    void reset(CaptureZoom whole) {
        measure.setSelected(false);
        look(whole);
    }

    void lookAt(Moment moment) {
        look(zoom.around(moment));
    }

    /** Fills the view with a stretch. */
    void frame(Moment moment) {
        look(new CaptureZoom(zoom.whole(), zoom.finestS(), moment.startS(), moment.endS() - moment.startS()));
    }

    @Override
    public void zoom(double by, double share) {
        look(zoom.zoomed(by, Math.max(0, Math.min(1, share))));
    }

    @Override
    public void pan(double views) {
        look(zoom.panned(views));
    }

    /** None while they are off. */
    List<Double> cursorsS() {
        return measure.isSelected() ? List.of(cursorsS[0], cursorsS[1]) : List.of();
    }

    /** Where the cursor is that keys and drags move. */
    double heldS() {
        return cursorsS[held];
    }

    /** Turns the cursors on, and fetches this one if it is out of view. */
    void hold(int index) {
        held = index;
        if (!measure.isSelected()) {
            measure.setSelected(true);
            spreadCursors();
        } else if (!shows(heldS())) {
            moveHeld(zoom.secondsAt((index + 1) / 3.0));
        }
    }

    /** The view follows it. */
    void moveHeld(double seconds) {
        cursorsS[held] = Math.max(zoom.whole().startS(), Math.min(zoom.whole().endS(), seconds));
        pan(shows(heldS()) ? 0 : zoom.share(heldS()) - 0.5);
    }

    void hideCursors() {
        measure.setSelected(false);
        look(zoom);
    }

    private void spreadCursors() {
        cursorsS[0] = zoom.secondsAt(1 / 3.0);
        cursorsS[1] = zoom.secondsAt(2 / 3.0);
        look(zoom);
    }

    private boolean shows(double seconds) {
        return seconds >= zoom.startS() && seconds <= zoom.endS();
    }

    private double stillShare() {
        return measure.isSelected() && shows(heldS()) ? zoom.share(heldS()) : 0.5;
    }

    private void look(CaptureZoom next) {
        zoom = next;
        zooms.setWhole(zoom.isWhole());
        double stepS = zoom.spanS() / READOUT_STEPS;
        readout.setText(
                measure.isSelected()
                        ? "A: %s  ·  B: %s  ·  A to B: %s"
                                .formatted(
                                        CaptureRuler.time(cursorsS[0], stepS),
                                        CaptureRuler.time(cursorsS[1], stepS),
                                        CaptureRuler.time(cursorsS[1] - cursorsS[0], stepS))
                        : "");
        onChange.run();
    }
}
