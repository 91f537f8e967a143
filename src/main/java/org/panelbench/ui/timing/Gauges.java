package org.panelbench.ui.timing;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Parameter;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** The five figures that every timing table limits. A click on one leads to its field. */
final class Gauges {
    private final List<Gauge> gauges;
    private final HBox row = new HBox(Layouts.GAP);

    Gauges(Workspace workspace, Consumer<Parameter> onClick) {
        gauges = Stream.of(
                        Parameter.CLOCK, Parameter.REFRESH, Parameter.LINE_RATE, Parameter.H_TOTAL, Parameter.V_TOTAL)
                .map(parameter -> new Gauge(workspace, parameter, () -> onClick.accept(parameter)))
                .toList();
        gauges.forEach(gauge -> row.getChildren().add(Layouts.grow(gauge.view())));
    }

    Node view() {
        return row;
    }

    void show(Drive drive) {
        gauges.forEach(gauge -> gauge.show(drive));
    }
}
