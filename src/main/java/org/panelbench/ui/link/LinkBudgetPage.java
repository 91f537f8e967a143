package org.panelbench.ui.link;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import org.panelbench.drawing.Drawing;
import org.panelbench.figures.LinkBudgetFigure;
import org.panelbench.spec.Panel;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.link.LinkBudget;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.PanelPicker;
import org.panelbench.ui.common.Workspace;

/** What the focused panel's link carries at the plan's timing. */
public final class LinkBudgetPage extends Feature {
    private final FigureView figure = new FigureView(workspace, "Link budget");
    private final ComboBox<PanelMode> modes =
            Layouts.choice("Mode", List.of(), table -> table.mode().name());
    private final Label source = Layouts.wrapped(Layouts.muted(""));
    private final Node view = Layouts.scroll(Layouts.page(
            Layouts.toolbar(new PanelPicker(workspace), Layouts.spacer(), modes),
            Layouts.card("Link budget", source, figure)));
    private boolean refreshing;

    public LinkBudgetPage(Workspace workspace) {
        super(workspace);
        modes.valueProperty().addListener((property, before, table) -> {
            if (!refreshing) {
                workspace.edit(plan -> TimingPlan.choose(plan, table));
            }
        });
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        Panel panel = workspace.focused();
        refreshing = true;
        if (!modes.getItems().equals(PanelMode.of(panel))) {
            modes.getItems().setAll(PanelMode.of(panel));
        }
        modes.setValue(TimingPlan.of(workspace.plan(), panel).table(panel));
        refreshing = false;
        Layouts.setShown(modes, modes.getItems().size() > 1);
        Optional<LinkBudget> budget = LinkBudget.of(workspace.plan(), panel);
        source.setText(budget.map(found -> found.table().title() + ". The clock follows the Calculator page.")
                .orElse(panel.model() + " states no typical clock. Type a timing on the Calculator page."));
        figure.show(width ->
                budget.map(found -> LinkBudgetFigure.draw(found, width)).orElse(Drawing.EMPTY));
        report(budget.map(LinkBudget::findings).orElse(List.of()));
    }
}
