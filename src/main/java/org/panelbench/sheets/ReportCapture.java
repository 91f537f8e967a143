package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.panelbench.capture.judge.Bench;
import org.panelbench.capture.judge.Measured;
import org.panelbench.capture.judge.MeasuredText;
import org.panelbench.capture.judge.Verdict;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pages;
import org.panelbench.spec.Panel;

/** What the project keeps of one panel's capture, under its traces where the files still give that result. */
record ReportCapture(Panel panel, Bench bench, ReportTraces traces) implements ReportSection {
    /** One for each panel that has a capture. This reads the files. */
    static List<ReportCapture> of(Report report) {
        return report.panels().stream()
                .flatMap(panel -> Bench.in(report.plan(), panel).stream()
                        .map(bench -> new ReportCapture(panel, bench, ReportTraces.of(panel, bench))))
                .toList();
    }

    @Override
    public void addTo(Pages pages) {
        pages.heading("Measured on the bench: " + panel.title());
        traces.addTo(pages);
        if (!bench.fits(panel)) {
            pages.paragraph(Bench.OUTDATED, SMALL.strong().in(Ink.WARNING));
        }
        pages.paragraph(source(), SMALL);
        List<List<Grid.Cell>> rows = new ArrayList<>();
        add(rows, "Intervals", bench.intervals());
        add(rows, "Levels", bench.levels());
        pages.table(ReportSection.table(
                rows,
                new Grid.Column("Quantity", 1.5),
                new Grid.Column("Meaning", 4.2),
                new Grid.Column("Measured", 1.4),
                new Grid.Column("Uncertainty", 1.3),
                new Grid.Column("Limits", 1.7),
                new Grid.Column("Margin", 1.5),
                new Grid.Column("Verdict", 1.7)));
        pages.paragraph(String.join("\n", MeasuredText.remarks(bench.results())), SMALL);
    }

    /** The results for the checklist: none whose limits are no longer the panel's. */
    List<Measured> standing() {
        return bench.fits(panel) ? bench.results() : List.of();
    }

    static Grid.Cell judged(String text, Verdict verdict) {
        Grid.Cell cell = Grid.Cell.of(text);
        return switch (verdict) {
            case WITHIN -> cell.in(Ink.OK);
            case VIOLATED -> cell.strong().in(Ink.ERROR);
            case TOO_CLOSE -> cell.strong().in(Ink.WARNING);
            default -> cell.in(Ink.MUTED);
        };
    }

    private String source() {
        String files = bench.files().stream()
                .map(file -> file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1))
                .collect(Collectors.joining(", "));
        return "From " + files + ": " + MeasuredText.probes(bench.probes()) + "."
                + (bench.cycles() > 1 ? " Each value is the worst of " + bench.cycles() + " power cycles." : "");
    }

    private static void add(List<List<Grid.Cell>> rows, String title, List<Measured> results) {
        if (!results.isEmpty()) {
            rows.add(Grid.row(title));
        }
        for (Measured result : results) {
            MeasuredText text = MeasuredText.of(result);
            rows.add(List.of(
                    Grid.Cell.of(result.label()),
                    Grid.Cell.of(result.meaning()),
                    Grid.Cell.of(text.value()).strong(),
                    Grid.Cell.of(text.uncertainty()).in(Ink.MUTED),
                    Grid.Cell.of(text.limits()),
                    Grid.Cell.of(text.margin()),
                    judged(text.verdict(), result.verdict())));
        }
    }
}
