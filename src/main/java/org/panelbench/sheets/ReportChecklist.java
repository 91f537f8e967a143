package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pages;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.Panel;

/** Each panel's bench checklist, with room to write. */
record ReportChecklist(Report report) implements ReportSection {
    private static final String BLANK = "_".repeat(14);

    /** A checklist that would start with less room than this gets a new page. */
    private static final double MIN_ROOM = 380;

    @Override
    public void addTo(Pages pages) {
        Schedule schedule = report.schedule();
        for (Panel panel : report.panels()) {
            if (pages.room() < MIN_ROOM) {
                pages.pageBreak();
            }
            pages.title(
                    "Bench checklist: " + panel.title(),
                    "Work from the top, and stop at the first value that is out of its limits.");
            pages.paragraph("Serial number %1$s%1$s    Board %1$s%1$s    Date %1$s    By %1$s".formatted(BLANK), SMALL);
            pages.table(table(Checklist.of(panel, report.plan(), schedule)));
        }
    }

    private static Grid table(Checklist checklist) {
        List<List<Grid.Cell>> rows = new ArrayList<>();
        int number = 0;
        for (Checklist.Stage stage : checklist.stages()) {
            rows.add(Grid.row(stage.title() + " · " + checklist.panel().model()));
            for (Checklist.Item item : stage.items()) {
                rows.add(List.of(
                        Grid.Cell.of(Integer.toString(++number)).in(Ink.MUTED),
                        Grid.Cell.of(item.check()),
                        Grid.Cell.of(item.limits()),
                        Grid.Cell.of(item.planned()),
                        // The second line makes room for handwriting.
                        Grid.Cell.of(item.unit().isEmpty() ? "" : "\n" + BLANK + " " + item.unit())
                                .in(Ink.MUTED),
                        Grid.Cell.of("[    ]").in(Ink.MUTED)));
            }
        }
        return ReportSection.table(
                rows,
                new Grid.Column("No.", 0.55),
                new Grid.Column("Check", 4.9),
                new Grid.Column("Limits", 2.8),
                new Grid.Column("Planned", 1.3),
                new Grid.Column("Measured", 1.9),
                new Grid.Column("Done", 0.7));
    }
}
