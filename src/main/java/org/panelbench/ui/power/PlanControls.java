package org.panelbench.ui.power;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.sequence.Network;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.SequencePlan;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;
import org.panelbench.ui.common.Workspace;

/** The buttons that fill in a whole plan. */
final class PlanControls {
    private static final double USUAL_MARGIN_PERCENT = 20;

    private final Workspace workspace;
    private final Supplier<Network> network;
    private final CheckBox strapsOpen = new CheckBox("Straps open");
    private final NumberField margin =
            new NumberField("Margin", "%", this::planWithMargin).within(0, Schedule.MAX_MARGIN_PERCENT);

    PlanControls(Workspace workspace, Supplier<Network> network) {
        this.workspace = workspace;
        this.network = network;
        strapsOpen.setId("sequence-straps");
        strapsOpen.setMinWidth(Region.USE_PREF_SIZE);
        strapsOpen.setTooltip(Layouts.tooltip("The board leaves the strap pins open, which voids some limits."));
        strapsOpen.setOnAction(event -> edit(saved -> saved.withStrapsOpen(strapsOpen.isSelected())));
        margin.input().setId("sequence-margin");
        margin.input().setPrefColumnCount(4);
        margin.setMinWidth(Region.USE_PREF_SIZE);
    }

    Node straps() {
        return strapsOpen;
    }

    List<Node> buttons() {
        Button fastest = Layouts.button(
                "Fastest",
                Feather.FAST_FORWARD,
                "Put every edge as early as the limits allow",
                () -> workspace.edit(Schedule.fastest(network.get(), Map.of())::savedIn));
        Button withMargin = Layouts.button(
                "With margin",
                Feather.SHIELD,
                "The fastest plan that stays this far from the limits",
                () -> planWithMargin(percent()));
        Button reset = Layouts.button(
                "",
                Feather.ROTATE_CCW,
                "Reset to typical and mid-range values",
                () -> edit(SequencePlan::withoutTimes));
        fastest.setId("sequence-fastest");
        withMargin.setId("sequence-with-margin");
        reset.setId("sequence-reset");
        return List.of(fastest, withMargin, margin, reset);
    }

    void refresh() {
        strapsOpen.setSelected(network.get().strapsOpen());
        Layouts.setShown(strapsOpen, network.get().dependsOnStraps());
        margin.setValue(percent());
    }

    private double percent() {
        return Objects.requireNonNullElse(SequencePlan.in(workspace.plan()).marginPercent(), USUAL_MARGIN_PERCENT);
    }

    private void planWithMargin(double percent) {
        Schedule schedule = Schedule.withMargin(network.get(), Map.of(), percent);
        workspace.edit(plan -> schedule.savedIn(
                plan.with(SequencePlan.KEY, SequencePlan.in(plan).withMargin(percent))));
    }

    private void edit(UnaryOperator<SequencePlan> change) {
        workspace.edit(plan -> plan.with(SequencePlan.KEY, change.apply(SequencePlan.in(plan))));
    }
}
