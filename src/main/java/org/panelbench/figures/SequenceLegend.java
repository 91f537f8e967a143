package org.panelbench.figures;

import static org.panelbench.figures.SequenceFigure.SMALL;

import java.util.List;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Sketch;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Names;

/** Explains the arrows of the waveforms. */
final class SequenceLegend {
    private SequenceLegend() {}

    /** Returns its bottom. */
    static double draw(Sketch sketch, List<Span> spans, SequenceMarks marks, double width, double top) {
        double x = 0;
        double y = top + SMALL.lineHeight() / 2;
        for (Interval.Basis basis :
                spans.stream().map(Span::basis).distinct().sorted().toList()) {
            String text = "edges " + Names.of(basis);
            sketch.dimension(x, y, x + 40, y, SequenceDimension.pen(basis, Ink.TEXT));
            sketch.text(x + 46, y, text, SMALL);
            x += 62 + SMALL.width(text);
        }
        if (spans.stream().anyMatch(marks.critical()::contains)) {
            sketch.line(x, y, x + 30, y, SequenceMarks.CRITICAL);
            sketch.text(x + 38, y, "critical path", SMALL);
            x += 54 + SMALL.width("critical path");
        }
        String note = "Planned value above each arrow, datasheet limits in ms below.";
        return width - x > SMALL.width(note)
                ? sketch.paragraph(x, top, width - x, note, SMALL)
                : sketch.paragraph(0, top + SMALL.lineHeight(), width, note, SMALL);
    }
}
