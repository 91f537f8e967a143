package org.panelbench.ui.power;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Finding;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;

/** Chooses an interval, takes its value and judges it. */
final class IntervalBar {
    private final ComboBox<Span> chooser = Layouts.choice(
            "Interval", List.of(), span -> span.label() + ": " + span.place().title());
    private final NumberField value;
    private final Label verdict = new Label();
    private final HBox view = Layouts.toolbar();
    private boolean updating;

    IntervalBar(String id, Consumer<Span> onSelect, DoubleConsumer onType, Runnable onEditEdges) {
        value = new NumberField("Planned value", "ms", onType);
        value.input().setId(id + "-value");
        verdict.setId(id + "-verdict");
        chooser.setPrefWidth(240);
        chooser.setMinWidth(Region.USE_PREF_SIZE);
        value.input().setPrefColumnCount(6);
        chooser.setVisibleRowCount(16);
        chooser.setTooltip(Layouts.tooltip("Choose an interval and type its value, or drag an edge by its dot."));
        chooser.valueProperty().addListener((property, before, span) -> {
            if (!updating && span != null) {
                onSelect.accept(span);
            }
        });
        value.setMinWidth(Region.USE_PREF_SIZE);
        view.setFillHeight(false);

        Button edges = Layouts.button(
                "",
                Feather.EDIT_2,
                "Correct or place this interval's edges, in your own copy of the panel",
                onEditEdges);
        edges.setId(id + "-edges");
        view.getChildren().addAll(chooser, edges, value, verdict, Layouts.spacer());
    }

    HBox view() {
        return view;
    }

    void focusValue() {
        value.requestFocus();
    }

    void show(Schedule schedule, List<Span> spans, @Nullable Span selected) {
        updating = true;
        if (!chooser.getItems().equals(spans)) {
            chooser.getItems().setAll(spans);
        }
        chooser.setValue(selected);
        updating = false;
        if (selected != null) {
            value.setValue(schedule.ms(selected).orElse(null));
            showVerdict(verdict(schedule, selected), schedule.breach(selected).isPresent());
        }
    }

    /** There is room for the limits or for whom the value breaks; the arrow shows the limits anyway. */
    private static String verdict(Schedule schedule, Span span) {
        String models = schedule.ms(span).map(span::brokenFor).orElse("");
        return models.isEmpty() || schedule.network().panels().size() == 1
                ? span.limitsText("ms") + ": " + schedule.verdict(span)
                : "Breaks " + models + ": " + schedule.verdict(span);
    }

    void showVerdict(String text, boolean broken) {
        value.setBroken(broken);
        verdict.setText(text);
        verdict.setTooltip(Layouts.tooltip(text));
        verdict.setGraphic(broken ? Layouts.icon(Finding.Severity.ERROR) : null);
        verdict.getStyleClass().removeAll(Styles.DANGER, Styles.TEXT_MUTED);
        verdict.getStyleClass().add(broken ? Styles.DANGER : Styles.TEXT_MUTED);
    }
}
