package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.capture.judge.Measured;
import org.panelbench.capture.judge.MeasuredText;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pages;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.Panel;

/** Each panel's bench checklist, with room to write. */
record ReportChecklist(Report report, List<ReportCapture> captures) implements ReportSection {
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
            List<Measured> results = captures.stream()
                    .filter(capture -> capture.panel().equals(panel))
                    .flatMap(capture -> capture.standing().stream())
                    .toList();
            pages.title(
                    "Bench checklist: " + panel.title(),
                    "Work from the top, and stop at the first value that is out of its limits."
                            + (results.isEmpty() ? "" : " Printed values are from the capture."));
            pages.paragraph("Serial number %1$s%1$s    Board %1$s%1$s    Date %1$s    By %1$s".formatted(BLANK), SMALL);
            pages.table(table(Checklist.of(panel, report.plan(), schedule), results));
        }
    }

    /** The capture's value where exactly one answers the item; else a blank, on a second line for handwriting. */
    private static Grid.Cell measured(Checklist.Item item, List<Measured> results) {
        List<Measured> answers = results.stream()
                .filter(result ->
                        result.label().equals(item.captured()) && result.unit().equals(item.unit()))
                .toList();
        if (answers.size() == 1 && answers.get(0).reading() != null) {
            MeasuredText text = MeasuredText.of(answers.get(0));
            return ReportCapture.judged(
                    text.value() + " " + text.uncertainty() + "\n" + text.verdict(),
                    answers.get(0).verdict());
        }
        return Grid.Cell.of(item.unit().isEmpty() ? "" : "\n" + BLANK + " " + item.unit())
                .in(Ink.MUTED);
    }

    private static Grid table(Checklist checklist, List<Measured> results) {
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
                        measured(item, results),
                        Grid.Cell.of("[    ]").in(Ink.MUTED)));
            }
        }
        return ReportSection.table(
                rows,
                new Grid.Column("No.", 0.55),
                new Grid.Column("Check", 4.6),
                new Grid.Column("Limits", 2.8),
                new Grid.Column("Planned", 1.3),
                new Grid.Column("Measured", 2.3),
                new Grid.Column("Done", 0.7));
    }
}
