package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Pages;
import org.panelbench.figures.SequenceCases;
import org.panelbench.figures.SequenceFigure;
import org.panelbench.figures.SequenceSheet;
import org.panelbench.sequence.CriticalPath;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Network;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Step;

/** The board's power sequence as a diagram, as intervals against their limits, and as steps. */
record ReportSequence(Report report) implements ReportSection {
    @Override
    public void addTo(Pages pages) {
        Schedule schedule = report.schedule();
        Network network = schedule.network();
        double width = Report.figureWidth(pages);
        pages.heading(SequenceSheet.title(schedule));
        if (!network.edges().isEmpty()) {
            pages.figure(new SequenceFigure(schedule, network.spans()).draw(width));
            CriticalPath.of(network).ifPresent(path -> pages.paragraph(path.text(), SMALL));
        }
        if (!network.spans().isEmpty()) {
            Grid intervals = SequenceSheet.table(schedule, network.spans());
            pages.table(new Grid(intervals.columns(), intervals.rows(), TABLE_TEXT - 0.5));
        }

        if (!network.edges().isEmpty()) {
            pages.heading("Sequence steps");
            pages.table(steps(Step.of(schedule)));
        }
        report.panels().stream()
                .filter(SequenceCases::applies)
                .forEach(panel ->
                        pages.figure(SequenceCases.draw(panel, report.inks().apply(panel), width)));
    }

    private static Grid steps(List<Step> steps) {
        List<Grid.Column> columns = new ArrayList<>();
        List<Grid.Cell> cells = new ArrayList<>();
        for (Edge.Phase phase : Edge.Phase.values()) {
            List<String> lines = Step.numbered(steps, phase);
            if (!lines.isEmpty()) {
                columns.add(new Grid.Column(phase.title(), phase == Edge.Phase.RESTART ? 0.6 : 1));
                cells.add(Grid.Cell.of(String.join("\n", lines)));
            }
        }
        return new Grid(columns, List.of(cells), TABLE_TEXT);
    }
}
