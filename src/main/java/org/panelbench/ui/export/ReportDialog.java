package org.panelbench.ui.export;

import javafx.scene.Node;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.sheets.Report;
import org.panelbench.spec.Host;
import org.panelbench.spec.Plan;
import org.panelbench.ui.common.Background;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.print.PrintDialog;

/** Previews the bring-up report of the ticked panels, to print or save. */
public final class ReportDialog {
    private ReportDialog() {}

    public static void show(Workspace workspace, Node owner) {
        if (workspace.ticked().isEmpty()) {
            Dialogs.inform(owner, "Tick the panels that the report is to cover.");
            return;
        }
        Plan plan = workspace.plan();
        Host host = Hosts.load(workspace.folders())
                .with(plan)
                .chosen(plan)
                .map(HostFile::host)
                .orElse(null);
        Report report = new Report(
                workspace.ticked(), plan, host, workspace.notesProperty().get(), workspace::ink);
        Background.run(
                owner,
                "Reading the captures",
                progress -> report.layout(),
                layout -> PrintDialog.show(workspace, Report.TITLE, layout));
    }
}
