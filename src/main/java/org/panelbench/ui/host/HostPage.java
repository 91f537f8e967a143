package org.panelbench.ui.host;

import java.util.List;
import javafx.scene.Node;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

public final class HostPage extends Feature {
    private final Node view = Layouts.notice("HostPage");

    public HostPage(Workspace workspace) {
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
