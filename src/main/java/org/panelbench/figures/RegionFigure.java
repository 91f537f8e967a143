package org.panelbench.figures;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Goal;
import org.panelbench.timing.LegalRegion;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.Solution;
import org.panelbench.timing.Spread;
import org.panelbench.timing.Timing;

/** Clock against refresh rate: where each panel has a legal timing, where all have the same one, and the current point. */
public final class RegionFigure {
    public static final String TITLE = "Legal region";
    private static final TextStyle TEXT = TextStyle.of(12);
    private static final TextStyle SMALL = TextStyle.of(11).in(Ink.MUTED);
    private static final double LEFT = 44;
    private static final double ROW = 18;

    /** @param clockMHz of the whole picture; null marks the rate alone */
    public record Marker(String name, double refreshHz, @Nullable Double clockMHz, Spread spread) {
        public static Marker of(String name, Drive drive, Spread spread) {
            Timing timing = drive.timing();
            return new Marker(
                    name, timing.refreshHz(), timing.clockMHz() * drive.table().pixelsPerClock(), spread);
        }

        /** The solution, or else what was asked of the first table. */
        public static Marker of(Solution solution, Goal goal, PanelMode first, Spread spread) {
            Double asked = goal.clockMHz();
            return solution.found()
                    ? of("Solution", solution.drives().get(0), spread)
                    : new Marker(
                            "Asked for",
                            goal.refreshHz(),
                            asked == null ? null : asked * first.pixelsPerClock(),
                            spread);
        }
    }

    private record Layer(String name, LegalRegion region, Paint paint, double opacity) {}

    private record Scale(double from, double to, double step) {
        static Scale around(DoubleStream values, double ticks) {
            DoubleSummaryStatistics all = values.summaryStatistics();
            double low = all.getCount() == 0 ? 0 : all.getMin();
            double high = all.getCount() == 0 ? 100 : all.getMax();
            double pad = Math.max(high - low, high / 20) / 20;
            double rough = (high - low + 2 * pad) / Math.max(2, ticks);
            double decade = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
            return new Scale(
                    Math.max(0, Math.floor((low - pad) / step)) * step, Math.ceil((high + pad) / step) * step, step);
        }

        double share(double value) {
            return (value - from) / (to - from);
        }

        double[] ticks() {
            return IntStream.rangeClosed(0, (int) Math.round((to - from) / step))
                    .mapToDouble(i -> from + i * step)
                    .toArray();
        }
    }

    private final Sketch sketch = new Sketch();
    private final Box plot;
    private final int channels;
    private final Scale hz;
    private final Scale mHz;

    private RegionFigure(List<Layer> layers, Marker marker, int channels, Box plot) {
        this.plot = plot;
        this.channels = channels;
        List<LegalRegion.Corner> corners = layers.stream()
                .flatMap(layer -> layer.region.corners().stream())
                .toList();
        Double clock = marker.clockMHz;
        DoubleStream marked = clock == null
                ? DoubleStream.empty()
                : DoubleStream.of(marker.spread.lowest(clock), marker.spread.highest(clock));
        hz = Scale.around(
                DoubleStream.concat(
                        corners.stream().mapToDouble(LegalRegion.Corner::refreshHz), DoubleStream.of(marker.refreshHz)),
                plot.width() / 55);
        mHz = Scale.around(
                DoubleStream.concat(corners.stream().mapToDouble(LegalRegion.Corner::clockMHz), marked)
                        .map(whole -> whole / channels),
                plot.height() / 28);
    }

    public static Drawing of(List<PanelMode> tables, Marker marker, Function<Panel, Paint> paints, double width) {
        // Stacked fills would mix to a grey that reads as the shared region.
        double opacity = tables.size() > 1 ? 0.03 : 0.15;
        List<Layer> layers = new ArrayList<>();
        tables.forEach(table -> layers.add(
                new Layer(table.title(), LegalRegion.of(List.of(table)), paints.apply(table.panel()), opacity)));
        if (tables.size() > 1) {
            layers.add(new Layer("One timing for all", LegalRegion.of(tables), Ink.TEXT, 0.18));
        }
        PanelMode first = tables.get(0);
        int channels = tables.stream().allMatch(table -> table.pixelsPerClock() == first.pixelsPerClock())
                ? first.pixelsPerClock()
                : 1;
        Box plot = new Box(LEFT, 28, width - LEFT - 18, Math.max(200, Math.min(620, width * 0.5)));
        RegionFigure figure = new RegionFigure(layers, marker, channels, plot);
        figure.axes(channels > 1 ? "Clock per " + first.share() + ", MHz" : "Clock of the whole picture, MHz");
        layers.forEach(figure::region);
        figure.point(marker);
        return figure.sketch.finish(width, figure.legend(layers, marker, width));
    }

    private Point at(double refreshHz, double wholeMHz) {
        return new Point(
                plot.x() + hz.share(refreshHz) * plot.width(),
                plot.bottom() - mHz.share(wholeMHz / channels) * plot.height());
    }

    private void axes(String clockTitle) {
        Pen grid = Pen.of(Ink.GRID, 0.7);
        for (double tick : hz.ticks()) {
            double x = at(tick, 0).x();
            sketch.line(x, plot.y(), x, plot.bottom(), grid);
            sketch.text(x, plot.bottom() + 14, Numbers.text(tick), SMALL.centered());
        }
        for (double tick : mHz.ticks()) {
            double y = at(0, tick * channels).y();
            sketch.line(plot.x(), y, plot.right(), y, grid);
            sketch.text(plot.x() - 6, y, Numbers.text(tick), SMALL.ended());
        }
        sketch.rect(plot, null, Pen.of(Ink.LINE, 0.8));
        sketch.text(0, 9, clockTitle, SMALL);
        sketch.text(plot.centerX(), plot.bottom() + 29, "Refresh, Hz", SMALL.centered());
    }

    private void region(Layer layer) {
        List<Point> points = layer.region.corners().stream()
                .map(corner -> at(corner.refreshHz(), corner.clockMHz()))
                .toList();
        if (!points.isEmpty()) {
            sketch.polygon(points, layer.paint.faded(layer.opacity), Pen.of(layer.paint, 1.4));
        }
        for (LegalRegion.Corner corner : layer.region.corners()) {
            tip(layer.name, corner.refreshHz(), corner.clockMHz());
        }
    }

    private void tip(String name, double refreshHz, double wholeMHz) {
        Point point = at(refreshHz, wholeMHz);
        sketch.hit(new Box(point.x(), point.y(), 0, 0).grown(7), name, name + ": " + place(refreshHz, wholeMHz));
    }

    private String place(double refreshHz, @Nullable Double wholeMHz) {
        return Numbers.rounded(refreshHz, 3) + " Hz"
                + (wholeMHz == null ? "" : ", " + Parameter.CLOCK.text(wholeMHz / channels));
    }

    private void point(Marker marker) {
        double x = at(marker.refreshHz, 0).x();
        sketch.line(x, plot.y(), x, plot.bottom(), Pen.of(Ink.TEXT, 1).dashed(4));
        Double clock = marker.clockMHz;
        if (clock == null) {
            return;
        }
        for (double reach : List.of(marker.spread.lowest(clock), marker.spread.highest(clock))) {
            double y = at(0, reach).y();
            sketch.line(x, at(0, clock).y(), x, y, Pen.of(Ink.TEXT, 2));
            sketch.line(x - 5, y, x + 5, y, Pen.of(Ink.TEXT, 1.5));
        }
        sketch.circle(x, at(0, clock).y(), 5, Ink.TEXT, Pen.of(Ink.PAPER, 1.5));
        tip(marker.name, marker.refreshHz, clock);
    }

    /** Returns the y below it. */
    private double legend(List<Layer> layers, Marker marker, double width) {
        double y = plot.bottom() + 48;
        String point = marker.name + ": " + place(marker.refreshHz, marker.clockMHz);
        if (marker.clockMHz == null) {
            sketch.line(6, y - 6, 6, y + 6, Pen.of(Ink.TEXT, 1).dashed(4));
        } else {
            sketch.circle(6, y, 4.5, Ink.TEXT, null);
            point += marker.spread.percent() > 0 ? ", spread " + marker.spread.text() : "";
        }
        sketch.text(18, y, TEXT.strong().clipped(point, width - 18), TEXT.strong());
        for (Layer layer : layers) {
            y += ROW;
            sketch.rect(new Box(1, y - 5, 10, 10), layer.paint.faded(layer.opacity), Pen.of(layer.paint, 1.2));
            sketch.text(18, y, TEXT.clipped(layer.name + ": " + extent(layer.region), width - 18), TEXT);
        }
        return y + ROW / 2;
    }

    private String extent(LegalRegion region) {
        if (region.corners().isEmpty()) {
            return region.closed() ? "none" : "too few limits stated to draw";
        }
        return span(region.corners().stream().mapToDouble(LegalRegion.Corner::refreshHz)) + " Hz, "
                + span(region.corners().stream().mapToDouble(corner -> corner.clockMHz() / channels)) + " MHz";
    }

    private static String span(DoubleStream values) {
        DoubleSummaryStatistics all = values.summaryStatistics();
        return Numbers.rounded(all.getMin(), 2) + " to " + Numbers.rounded(all.getMax(), 2);
    }
}
