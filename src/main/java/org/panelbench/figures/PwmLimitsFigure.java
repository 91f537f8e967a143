package org.panelbench.figures;

import java.util.List;
import java.util.function.Function;
import org.panelbench.backlight.BacklightFacts;
import org.panelbench.backlight.Pwm;
import org.panelbench.backlight.PwmParameter;
import org.panelbench.backlight.Verdict;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;

/** A row for each panel: its frequency and duty ranges as bars on shared axes, the setting on them, and a verdict. */
public final class PwmLimitsFigure {
    private static final TextStyle TEXT = TextStyle.of(12);
    private static final TextStyle SMALL = TextStyle.of(11).in(Ink.MUTED);
    private static final double HEADER = 24;
    private static final double ROW = 35;
    private static final double AXIS = 18;
    private static final double GAP = 28;
    private static final double BAR = 7;

    private final Sketch sketch = new Sketch();
    private final List<Panel> panels;
    private final Function<Panel, Paint> paints;

    private PwmLimitsFigure(List<Panel> panels, Function<Panel, Paint> paints) {
        this.panels = panels;
        this.paints = paints;
    }

    public static Drawing of(Pwm pwm, List<Panel> panels, Function<Panel, Paint> paints, double width) {
        PwmLimitsFigure figure = new PwmLimitsFigure(panels, paints);
        double longest = panels.stream()
                .mapToDouble(panel -> TEXT.strong().width(panel.model()))
                .max()
                .orElse(0);
        double names = Math.min(longest, width / 5);
        double column = (width - names) / 2 - GAP;
        for (int i = 0; i < panels.size(); i++) {
            TextStyle style = TEXT.strong().in(paints.apply(panels.get(i)));
            figure.sketch.text(
                    0, HEADER + i * ROW + 15, style.clipped(panels.get(i).model(), names), style);
        }
        for (PwmParameter parameter : PwmParameter.values()) {
            double x = names + GAP + (parameter == PwmParameter.DUTY ? column + GAP : 0);
            Box area = new Box(x, HEADER, column, panels.size() * ROW);
            figure.column(PwmScale.of(parameter, panels), pwm.get(parameter), area);
        }
        return figure.sketch.finish(width, HEADER + panels.size() * ROW + AXIS);
    }

    private void column(PwmScale scale, double value, Box area) {
        PwmParameter parameter = scale.parameter();
        sketch.text(area.x(), 9, parameter.label(), TEXT.strong());
        if (panels.size() > 1) {
            TextStyle style = TEXT.in(parameter.common(panels).isPresent() ? Ink.TEXT : Ink.ERROR)
                    .ended();
            String common = "Suits all: " + parameter.commonText(panels);
            sketch.text(area.right(), 9, style.clipped(common, area.width() - 70), style);
            sketch.hit(new Box(area.x(), 0, area.width(), HEADER), parameter.label(), common);
        }
        sketch.line(area.x(), HEADER - 4, area.right(), HEADER - 4, Pen.of(Ink.GRID, 1));
        for (int i = 0; i < panels.size(); i++) {
            row(
                    new Verdict(panels.get(i), parameter, value),
                    scale,
                    new Box(area.x(), area.y() + i * ROW, area.width(), ROW));
        }
        double free = Double.NEGATIVE_INFINITY;
        sketch.line(area.x(), area.bottom(), area.right(), area.bottom(), Pen.of(Ink.LINE, 0.8));
        for (double tick : scale.ticks()) {
            double x = area.x() + scale.share(tick) * area.width();
            String label = parameter.text(tick);
            double left = Math.max(area.x(), Math.min(area.right() - SMALL.width(label), x - SMALL.width(label) / 2));
            sketch.line(x, area.bottom(), x, area.bottom() + 4, Pen.of(Ink.LINE, 0.8));
            if (left >= free) {
                sketch.text(left, area.bottom() + 11, label, SMALL);
                free = left + SMALL.width(label) + 6;
            }
        }
    }

    private void row(Verdict verdict, PwmScale scale, Box row) {
        Panel panel = verdict.panel();
        PwmParameter parameter = verdict.parameter();
        if (verdict.outcome() == Verdict.Outcome.NO_BACKLIGHT) {
            if (parameter == PwmParameter.FREQUENCY) {
                sketch.text(row.x(), row.y() + 15, BacklightFacts.OPEN_CELL, TEXT.in(Ink.MUTED));
            }
            return;
        }
        Ink ink = verdict.broken() ? Ink.ERROR : verdict.outcome() == Verdict.Outcome.WITHIN ? Ink.OK : Ink.MUTED;
        TextStyle style = (verdict.broken() ? TEXT.strong() : TEXT).in(ink).ended();
        String outcome = style.clipped(verdict.text(), row.width() * 0.6);
        String stated = parameter.statedText(panel);
        sketch.text(row.x(), row.y() + 8, TEXT.clipped(stated, row.width() - style.width(outcome) - 8), TEXT);
        sketch.text(row.right(), row.y() + 8, outcome, style);

        Box track = new Box(row.x(), row.y() + 19, row.width(), BAR);
        sketch.rounded(track, 2, Ink.GRID.faded(0.55), null);
        Range limits = parameter.of(panel);
        if (limits.hasLimit()) {
            double from = scale.share(limits.low()) * track.width();
            double length = Math.max(2, scale.share(limits.high()) * track.width() - from);
            sketch.rounded(new Box(track.x() + from, track.y(), length, BAR), 2, paints.apply(panel), null);
        }
        marker(track.x() + scale.share(verdict.value()) * track.width(), track.centerY(), verdict.broken());
        String source = PwmFactsFigure.tip(parameter.remark(panel));
        sketch.hit(
                row,
                panel.key(),
                String.join("\n", panel.title() + ": " + stated, verdict.text(), source)
                        .strip());
    }

    private void marker(double x, double y, boolean broken) {
        sketch.polygon(
                List.of(new Point(x, y - 7), new Point(x + 4.5, y), new Point(x, y + 7), new Point(x - 4.5, y)),
                broken ? Ink.ERROR : Ink.TEXT,
                Pen.of(Ink.PAPER, 1));
    }
}
