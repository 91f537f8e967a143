package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pages;
import org.panelbench.drawing.Sketch;
import org.panelbench.figures.SyncWaveforms;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.timing.Drive;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.Standing;
import org.panelbench.timing.TimingPlan;

/** Each panel's video timing beside its limits, and as waveforms. */
record ReportTiming(Report report) implements ReportSection {
    static final String NONE = "No timing was checked: the spec states no typical one, and none is planned.";

    @Override
    public void addTo(Pages pages) {
        for (Panel panel : report.panels()) {
            Optional<Drive> drive = TimingPlan.current(report.plan(), panel);
            pages.heading("Timing: " + drive.map(found -> found.table().title()).orElse(panel.model()));
            if (drive.isEmpty()) {
                pages.paragraph(NONE);
            } else {
                pages.figure(block(drive.get(), pages));
            }
        }
    }

    /** The datasheet's row, or what stands in its place. */
    static String limits(PanelMode table, Parameter parameter) {
        Range range = table.range(parameter);
        return table.mode().stated(parameter.field(), range, range.text(parameter.unit()));
    }

    /** In one piece, so that no waveform lands above the next panel's table. */
    private Drawing block(Drive drive, Pages pages) {
        Drawing table = table(drive).draw(pages.width());
        Drawing waves =
                SyncWaveforms.of(drive, report.inks().apply(drive.table().panel()), Report.figureWidth(pages));
        double scale = pages.width() / waves.width();
        double top = table.height() + TABLE_TEXT;
        Sketch block = new Sketch();
        block.place(table, 0, 0, 1);
        block.place(waves, 0, top, scale);
        return block.finish(pages.width(), top + scale * waves.height());
    }

    private Grid table(Drive drive) {
        PanelMode table = drive.table();
        boolean shared = table.pixelsPerClock() > 1;
        boolean edited = TimingPlan.of(report.plan(), table.panel())
                .edited()
                .containsKey(table.mode().name());
        String per = shared ? ", per " + table.share() : "";
        List<List<Grid.Cell>> rows = new ArrayList<>();
        for (Parameter parameter : Parameter.values()) {
            Double value = table.value(drive.timing(), parameter);
            if (value != null) {
                boolean ourSplit = drive.suggested(parameter);
                rows.add(List.of(
                        Grid.Cell.of(parameter.label()),
                        Grid.Cell.of(parameter.text(value) + (ourSplit ? " (suggested)" : "")),
                        Grid.Cell.of(
                                parameter.text(value * table.factor(parameter)).replace("clock", "pixel")),
                        Grid.Cell.of(limits(table, parameter)),
                        result(drive.standing(parameter))));
            }
        }
        return ReportSection.table(
                rows,
                new Grid.Column("Figure", 1),
                new Grid.Column((edited ? "Planned" : "Default") + per, 1.4),
                new Grid.Column("Whole picture", 1.1),
                new Grid.Column("Datasheet" + per, 2),
                new Grid.Column("Result", 1.1));
    }

    private static Grid.Cell result(Standing standing) {
        return switch (standing) {
            case WITHIN -> Grid.Cell.of("within limits");
            case MARGINAL -> Grid.Cell.of("just past a limit").strong().in(Ink.WARNING);
            case OUTSIDE -> Grid.Cell.of("out of range").strong().in(Ink.ERROR);
            case UNCHECKED -> Grid.Cell.of("not checked").in(Ink.MUTED);
        };
    }
}
