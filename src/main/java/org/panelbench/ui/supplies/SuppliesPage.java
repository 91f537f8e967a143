package org.panelbench.ui.supplies;

import java.util.List;
import javafx.scene.Node;
import org.panelbench.figures.SupplyFigure;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;
import org.panelbench.wiring.BoardSupply;

/** The rails of the ticked panels, and what one board must give to suit them all. */
public final class SuppliesPage extends Feature {
    private final FigureView figure;
    private final Node view;

    public SuppliesPage(Workspace workspace) {
        super(workspace);
        figure = new FigureView(workspace, "Supplies");
        figure.setId("supplies");
        view = Layouts.scroll(
                Layouts.page(
                        figure,
                        Layouts.wrapped(
                                Layouts.muted(
                                        "The board feeds one panel at a time. Current per pin is the maximum, shared evenly. Hover over a row for its test conditions."))));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        List<Panel> panels = workspace.ticked();
        figure.show(width -> SupplyFigure.of(panels, workspace::ink, width));
        report(BoardSupply.findings(panels));
    }
}
