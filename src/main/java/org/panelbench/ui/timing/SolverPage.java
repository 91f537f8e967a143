package org.panelbench.ui.timing;

import java.util.List;
import javafx.scene.Node;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

public final class SolverPage extends Feature {
    private final Node view = Layouts.notice("SolverPage");

    public SolverPage(Workspace workspace) {
        super(workspace);
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        report(List.of());
    }
}
