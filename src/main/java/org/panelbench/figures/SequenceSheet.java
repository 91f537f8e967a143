package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.sequence.CriticalPath;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.SequenceCheck;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;

/** A schedule as it is exported: title, waveforms, interval table, errors, and the cases stated in words. */
public final class SequenceSheet {
    private static final double WIDTH = 1000;

    private SequenceSheet() {}

    public static String title(Schedule schedule) {
        return "Power sequence: " + schedule.network().title();
    }

    public static Drawing draw(Schedule schedule, List<Span> spans, boolean toScale) {
        List<Drawing> parts = new ArrayList<>();
        parts.add(paragraph(title(schedule), TextStyle.of(17).strong()));
        if (!spans.isEmpty()) {
            SequenceFigure figure = new SequenceFigure(schedule, spans);
            parts.add(figure.draw(
                    WIDTH,
                    figure.axis(WIDTH, new SequenceZoom(toScale, 1, 0)),
                    Ink.BLUE,
                    SequenceMarks.of(schedule.network())));
            CriticalPath.of(schedule.network()).ifPresent(path -> parts.add(paragraph(path.text(), TextStyle.of(12))));
            parts.add(table(schedule, spans).draw(WIDTH));
        }
        SequenceCheck.findings(schedule, spans).stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .forEach(error -> parts.add(
                        paragraph("Error: " + error.message(), TextStyle.of(11).in(Ink.ERROR))));
        schedule.network().panels().stream()
                .filter(SequenceCases::applies)
                .forEach(panel -> parts.add(SequenceCases.draw(panel, Ink.BLUE, WIDTH)));
        return Drawing.stack(parts, 16);
    }

    public static Grid table(Schedule schedule, List<Span> spans) {
        List<Grid.Column> columns = List.of(
                new Grid.Column("Interval", 1),
                new Grid.Column("Edges", 3.6),
                new Grid.Column("Planned", 1.1),
                new Grid.Column("Limits", 1.4),
                new Grid.Column("Result", 1.6),
                new Grid.Column("Basis", 1),
                new Grid.Column("Limit set by", 3.6));
        List<List<Grid.Cell>> rows = new ArrayList<>();
        for (Span span : spans) {
            boolean broken = schedule.breach(span).isPresent();
            rows.add(Grid.row(
                            span.label(),
                            span.place().title(),
                            schedule.ms(span).map(ms -> Numbers.text(ms, "ms")).orElse("not set"),
                            span.limitsText("ms"),
                            schedule.verdict(span),
                            span.basisText(),
                            span.setBy())
                    .stream()
                    .map(cell -> broken ? cell.in(Ink.ERROR).strong() : cell)
                    .toList());
        }
        return new Grid(columns, rows, 11);
    }

    private static Drawing paragraph(String text, TextStyle style) {
        Sketch sketch = new Sketch();
        return sketch.finish(WIDTH, sketch.paragraph(0, 0, WIDTH, text, style));
    }
}
