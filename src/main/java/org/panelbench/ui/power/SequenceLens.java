package org.panelbench.ui.power;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.panelbench.figures.SequenceFigure;
import org.panelbench.figures.SequenceZoom;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Readings;
import org.panelbench.sequence.Schedule;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.ZoomControls;

/** How the waveforms are looked at: scale, zoom and cursors, with their controls. None of it changes the plan. */
final class SequenceLens implements ZoomControls.Axis {
    private final Runnable onChange;
    private final Label readout = new Label();
    private final Tooltip readoutTip = Layouts.tooltip("");
    private final ToggleButton measure = new ToggleButton("Cursors");
    private final ZoomControls zooms;
    private final HBox bar;
    private final Map<Integer, Double> cursorsMs = new HashMap<>();
    private SequenceZoom zoom = SequenceZoom.WHOLE;

    /** @param stillShare the place in the view that stays still when a button or a key zooms */
    SequenceLens(Runnable onChange, DoubleSupplier stillShare) {
        this.onChange = onChange;
        zooms = new ZoomControls("sequence", this, stillShare);
        ObjectProperty<Boolean> toScale = new SimpleObjectProperty<>(false);
        HBox scales = Layouts.segments(List.of(false, true), linear -> linear ? "To scale" : "Compressed", toScale);
        toScale.addListener((property, before, linear) -> look(new SequenceZoom(linear, 1, 0)));
        measure.setTooltip(Layouts.tooltip("Measure between two cursors, which snap to edges"));
        measure.setMinWidth(Region.USE_PREF_SIZE);
        measure.setOnAction(event -> {
            cursorsMs.clear();
            onChange.run();
        });
        readout.setTooltip(readoutTip);
        Stream.of(scales.getChildren(), List.<Node>of(measure))
                .flatMap(List::stream)
                .forEach(control -> control.getStyleClass().add(Styles.SMALL));
        bar = Layouts.toolbar(readout, Layouts.spacer(), scales, zooms, measure);
    }

    void name(String id) {
        readout.setId(id + "-readout");
        measure.setId(id + "-cursors");
    }

    HBox bar() {
        return bar;
    }

    SequenceZoom zoom() {
        return zoom;
    }

    /** None while they are off. They start at the two ends of the first phase. */
    List<Double> cursorsMs(Schedule schedule, List<Edge> edges) {
        if (!measure.isSelected() || edges.isEmpty()) {
            return List.of();
        }
        List<Edge> first = edges.stream()
                .filter(edge -> edge.phase() == edges.get(0).phase())
                .toList();
        return List.of(
                cursorsMs.computeIfAbsent(0, index -> schedule.ms(first.get(0))),
                cursorsMs.computeIfAbsent(1, index -> schedule.ms(first.get(first.size() - 1))));
    }

    void putCursor(int index, double ms) {
        measure.setSelected(true);
        cursorsMs.put(index, ms);
        onChange.run();
    }

    /** Says what is being measured or moved, or else the usual text. */
    void describe(Schedule schedule, @Nullable Edge held, String usual) {
        List<String> parts = new ArrayList<>();
        if (measure.isSelected() && cursorsMs.size() == 2) {
            parts.add("A to B: "
                    + Readings.between(schedule, cursorsMs.getOrDefault(0, 0.0), cursorsMs.getOrDefault(1, 0.0)));
        }
        if (held != null) {
            parts.add(Readings.window(schedule, held));
        }
        readout.setText(parts.isEmpty() ? usual : String.join("  ·  ", parts));
        readoutTip.setText((readout.getText() + "\n\n" + SequenceView.HELP).strip());
        zooms.setWhole(zoom.factor() == 1);
    }

    @Override
    public void zoom(double by, double share) {
        look(zoom.zoomed(by, share));
    }

    @Override
    public void pan(double views) {
        look(zoom.panned(views));
    }

    void scroll(ScrollEvent event, double width) {
        zooms.scroll(event, SequenceFigure.share(event.getX(), width), width);
    }

    /** Says whether the key was one of its own. */
    boolean key(KeyCode code) {
        return zooms.key(code);
    }

    private void look(SequenceZoom next) {
        zoom = next;
        onChange.run();
    }
}
