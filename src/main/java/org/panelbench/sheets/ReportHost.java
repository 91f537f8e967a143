package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Pages;
import org.panelbench.fit.host.HostFit;
import org.panelbench.timing.TimingPlan;

/** Whether the host drives each panel, and what to set on it. */
record ReportHost(Report report) implements ReportSection {
    @Override
    public void addTo(Pages pages) {
        List<List<Grid.Cell>> rows = new ArrayList<>();
        for (HostFit fit : report.fits()) {
            rows.add(Grid.row(fit.panel().model() + " · " + fit.summary()));
            fit.settings().forEach(setting -> rows.add(Grid.row(setting.name(), setting.value())));
            if (fit.drive() != null
                    && !TimingPlan.current(report.plan(), fit.panel()).equals(Optional.of(fit.drive()))) {
                rows.add(Grid.row(
                        "Take care", "This timing is not the planned one, which the rest of this report shows."));
            }
        }
        if (!rows.isEmpty()) {
            pages.heading("Host fit and settings");
            pages.table(ReportSection.table(rows, new Grid.Column("", 1), new Grid.Column("", 4)));
        }
    }
}
