package org.panelbench.ui.cable;

import java.util.List;
import javafx.scene.Node;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

public final class CablePage extends Feature {
    private final Node view = Layouts.notice("CablePage");

    public CablePage(Workspace workspace) {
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
