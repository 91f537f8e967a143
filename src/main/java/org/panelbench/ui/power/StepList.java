package org.panelbench.ui.power;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.geometry.VPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.figures.SequenceSheet;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Step;
import org.panelbench.spec.Finding;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;

/** The plan as ordered steps, a column for each phase. */
final class StepList extends VBox {
    private final Map<Edge.Phase, Label> lines = new EnumMap<>(Edge.Phase.class);
    private String text = "";

    StepList() {
        super(4);
        setId("sequence-steps");
        getStyleClass().add("group");
        FlowPane columns = new FlowPane(28, 10);
        columns.setRowValignment(VPos.TOP);
        for (Edge.Phase phase : Edge.Phase.values()) {
            Label label = new Label();
            label.setLineSpacing(3);
            lines.put(phase, label);
            VBox column = new VBox(4, Layouts.muted(phase.title()), label);
            Layouts.showWhen(column, label.textProperty().isNotEmpty());
            columns.getChildren().add(column);
        }
        Button copy = Layouts.button("Copy", Feather.COPY, "Copy the steps as text", () -> Tables.copy(text));
        copy.setId("sequence-copy");
        copy.getStyleClass().add(Styles.SMALL);
        getChildren().addAll(Layouts.toolbar(Layouts.heading("Steps"), Layouts.spacer(), copy), columns);
    }

    /** @param findings their errors are copied too, so that a broken plan does not pass for a good one */
    void show(Schedule schedule, List<Finding> findings) {
        List<Step> steps = Step.of(schedule);
        lines.forEach((phase, label) -> label.setText(String.join("\n", Step.numbered(steps, phase))));
        text = SequenceSheet.title(schedule) + "\n\n" + Step.text(schedule)
                + findings.stream()
                        .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                        .map(error -> "\nError: " + error.message())
                        .collect(Collectors.joining());
        Layouts.setShown(this, !steps.isEmpty());
    }
}
