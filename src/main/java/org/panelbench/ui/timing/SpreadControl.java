package org.panelbench.ui.timing;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import org.panelbench.timing.Spread;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;
import org.panelbench.ui.common.Workspace;

/** Sets the host's spread spectrum, which every timing page then takes into account. */
final class SpreadControl {
    private final Workspace workspace;
    private final NumberField percent = new NumberField("Spread spectrum", "%", this::setPercent);
    private final CheckBox down = new CheckBox("Down only");

    SpreadControl(Workspace workspace) {
        this.workspace = workspace;
        percent.within(0, Spread.MAX_PERCENT).step(0.25).optional(() -> setPercent(0));
        percent.input().setId("timing-spread");
        percent.input().setPromptText("off");
        percent.input().setTooltip(Layouts.tooltip("How far the host's clock moves from its nominal value, each way"));
        percent.setPrefWidth(114);
        down.setOnAction(
                event -> workspace.edit(plan -> new Spread(Spread.of(plan).percent(), down.isSelected()).keptIn(plan)));
    }

    Node view() {
        HBox row = Layouts.toolbar(percent, down);
        row.setAlignment(Pos.BASELINE_LEFT);
        return row;
    }

    void show(Spread spread) {
        boolean typingZero = percent.input().isFocused() && percent.value() != null;
        percent.setValue(spread.percent() > 0 || typingZero ? Double.valueOf(spread.percent()) : null);
        down.setSelected(spread.down());
    }

    private void setPercent(double value) {
        workspace.edit(plan -> new Spread(value, down.isSelected()).keptIn(plan));
    }
}
