package org.panelbench.sheets;

import org.panelbench.drawing.Pages;
import org.panelbench.figures.SupplyFigure;
import org.panelbench.wiring.Rail;

/** What the board must give, and the conditions under which the datasheets state it. */
record ReportSupplies(Report report) implements ReportSection {
    @Override
    public void addTo(Pages pages) {
        pages.heading("Supplies");
        pages.figure(SupplyFigure.of(report.panels(), report.inks()::apply, Report.figureWidth(pages)));
        for (Rail rail : Rail.of(report.panels())) {
            if (!rail.notes().isEmpty()) {
                pages.paragraph(rail.title() + ": " + String.join(" · ", rail.notes()), SMALL);
            }
        }
    }
}
