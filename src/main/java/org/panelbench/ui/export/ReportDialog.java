package org.panelbench.ui.export;

import javafx.scene.Node;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Workspace;

public final class ReportDialog {
    private ReportDialog() {}

    public static void show(Workspace workspace, Node owner) {
        Dialogs.inform(owner, "Not built yet.");
    }
}
