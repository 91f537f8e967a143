package org.panelbench.sheets;

import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pages;
import org.panelbench.drawing.TextStyle;
import org.panelbench.wiring.VcomProcedure;

/** The VCOM procedure of each panel that has one. */
record ReportVcom(Report report) implements ReportSection {
    @Override
    public void addTo(Pages pages) {
        report.panels().stream()
                .filter(panel -> !panel.vcom().steps().isEmpty())
                .forEach(panel -> add(pages, VcomProcedure.of(report.plan(), panel)));
    }

    private static void add(Pages pages, VcomProcedure procedure) {
        pages.heading("VCOM: " + procedure.panel().model());
        pages.paragraph(String.join("\n", procedure.preparation()), TextStyle.of(TABLE_TEXT));
        pages.table(ReportSection.table(
                procedure.transfers().stream()
                        .map(transfer -> Grid.row(
                                transfer.title(),
                                transfer.bytes(),
                                transfer.step().meaning()))
                        .toList(),
                new Grid.Column("Step", 1.6),
                new Grid.Column("Bytes (S start, P stop)", 1),
                new Grid.Column("Meaning", 1.6)));
        procedure
                .findings()
                .forEach(finding ->
                        pages.paragraph(finding.message(), SMALL.strong().in(Ink.WARNING)));
    }
}
