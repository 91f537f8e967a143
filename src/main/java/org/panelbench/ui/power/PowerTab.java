package org.panelbench.ui.power;

import java.util.List;
import javafx.scene.Node;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

public final class PowerTab extends Feature {
    private final Node view = Layouts.notice("Power");

    public PowerTab(Workspace workspace) {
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
