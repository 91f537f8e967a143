package org.panelbench.ui.timing;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Panel;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.TimingPlan;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.PanelPicker;
import org.panelbench.ui.common.Workspace;

/** Chooses the panel and its mode, and returns to the datasheet's timing. */
final class ModeBar {
    private final Workspace workspace;
    private final ComboBox<PanelMode> modes =
            Layouts.choice("Mode", List.<PanelMode>of(), table -> table.mode().name());
    private final Label link = Layouts.muted("");
    private final Button reset;
    private final HBox bar;
    private boolean updating;

    ModeBar(Workspace workspace) {
        this.workspace = workspace;
        modes.setId("timing-mode");
        modes.setMinWidth(Region.USE_PREF_SIZE);
        modes.valueProperty().addListener((property, before, table) -> {
            if (!updating && table != null) {
                workspace.edit(plan -> TimingPlan.choose(plan, table));
            }
        });
        reset = Layouts.button(
                "Typical",
                Feather.ROTATE_CCW,
                "Return to the datasheet's typical timing for this mode",
                () -> workspace.edit(plan -> TimingPlan.reset(plan, modes.getValue())));
        reset.setId("timing-reset");
        link.setPrefWidth(0);
        link.setMaxWidth(Double.MAX_VALUE);
        bar = Layouts.toolbar(new PanelPicker(workspace), modes, Layouts.grow(link), reset);
    }

    Node view() {
        return bar;
    }

    void show(Panel panel) {
        TimingPlan chosen = TimingPlan.of(workspace.plan(), panel);
        PanelMode table = chosen.table(panel);
        Mode mode = table.mode();
        updating = true;
        if (!modes.getItems().equals(PanelMode.of(panel))) {
            modes.getItems().setAll(PanelMode.of(panel));
        }
        modes.setValue(table);
        updating = false;
        Layouts.setShown(modes, !panel.modes().isEmpty());
        modes.setTooltip(Layouts.tooltip(("Timing mode. " + String.join(" ", mode.notes())).strip()));
        link.setText(panel.link().text() + (mode.deOnly() ? ", DE only" : ""));
        reset.setDisable(!chosen.edited().containsKey(mode.name()));
    }
}
