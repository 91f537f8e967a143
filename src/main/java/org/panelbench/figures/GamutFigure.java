package org.panelbench.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Optics;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Remark;

/** The panels' typical primaries and white points on a CIE 1931 diagram, against sRGB and NTSC. */
public final class GamutFigure {
    private static final List<Point> SRGB =
            List.of(new Point(0.64, 0.33), new Point(0.30, 0.60), new Point(0.15, 0.06));
    private static final List<Point> NTSC =
            List.of(new Point(0.67, 0.33), new Point(0.21, 0.71), new Point(0.14, 0.08));
    private static final Point D65 = new Point(0.3127, 0.3290);
    private static final Pen SRGB_PEN = Pen.of(Ink.TEXT, 1).dashed(1.5);
    private static final Pen NTSC_PEN = Pen.of(Ink.MUTED, 1).dashed(6);
    private static final TextStyle TEXT = TextStyle.of(11);
    private static final double KEY_WIDTH = 30;
    private static final double LEGEND_MIN_WIDTH = 190;
    private static final double DIAGRAM_MIN_WIDTH = 280;
    private static final double DIAGRAM_MAX_WIDTH = 420;
    private static final double GAP = 14;

    private final GamutDiagram diagram;
    private final double legendWidth;
    private final Sketch plot = new Sketch();
    private final Sketch legend = new Sketch();
    private final List<Panel> drawn = new ArrayList<>();
    private final List<Point> whites = new ArrayList<>();
    private double legendBottom;

    private GamutFigure(GamutDiagram diagram, double legendWidth) {
        this.diagram = diagram;
        this.legendWidth = legendWidth;
    }

    public static Drawing of(List<Panel> panels, Function<Panel, Paint> paints, double width) {
        double room = width - LEGEND_MIN_WIDTH - GAP;
        boolean beside = room >= DIAGRAM_MIN_WIDTH;
        GamutDiagram diagram = new GamutDiagram(Math.min(DIAGRAM_MAX_WIDTH, beside ? room : Math.max(width, 200)));
        GamutFigure figure = new GamutFigure(diagram, beside ? width - diagram.width() - GAP : diagram.width());
        figure.draw(panels, paints);
        double legendTop = beside ? 4 : diagram.height() + 4;
        Drawing legend = figure.legend.finish(figure.legendWidth, figure.legendBottom);
        figure.plot.place(legend, beside ? diagram.width() + GAP : 0, legendTop, 1);
        return figure.plot.finish(
                Math.max(width, diagram.width()), Math.max(diagram.height(), legendTop + legend.height()));
    }

    private void draw(List<Panel> panels, Function<Panel, Paint> paints) {
        diagram.drawOn(plot);
        panels.forEach(panel -> panel(panel, paints.apply(panel)));
        plot.polygon(diagram.at(NTSC), null, NTSC_PEN);
        plot.polygon(diagram.at(SRGB), null, SRGB_PEN);
        cross(plot, diagram.at(D65));
        key(SRGB_PEN);
        entry("sRGB", TEXT);
        key(NTSC_PEN);
        entry("NTSC (1953)", TEXT);
        cross(legend, keyPoint());
        entry("D65, the white of sRGB", TEXT);
        legend.circle(keyPoint().x(), keyPoint().y(), 3, null, Pen.of(Ink.MUTED, 1.4));
        entry("A panel's white", TEXT);
        legendBottom += 4;
        entry("Typical values. Percentages compare areas in CIE 1931 xy; they are not coverage.", TEXT.in(Ink.MUTED));
    }

    private void panel(Panel panel, Paint paint) {
        Optics optics = panel.optics();
        List<Point> corners = corners(panel);
        double top = legendBottom;
        boolean drawable = corners.size() == 3 && corners.stream().allMatch(GamutDiagram::holds);
        List<Panel> twins =
                drawn.stream().filter(other -> corners(other).equals(corners)).toList();
        if (drawable) {
            // Dashes let an equal triangle underneath show through.
            Pen pen = Pen.of(paint, 1.6).dashed(twins.isEmpty() ? 0 : 9.0 / twins.size());
            plot.polygon(diagram.at(corners), null, pen);
            key(pen);
            drawn.add(panel);
        }
        typical(optics.white()).filter(GamutDiagram::holds).map(diagram::at).ifPresent(white -> {
            // Equal whites become rings round each other.
            plot.circle(white.x(), white.y(), 3 + 1.8 * Collections.frequency(whites, white), null, Pen.of(paint, 1.4));
            whites.add(white);
        });
        entry(
                TEXT.strong().clipped(panel.model(), legendWidth - KEY_WIDTH),
                TEXT.strong().in(paint));
        if (drawable) {
            entry(
                    percent(corners, NTSC) + " of NTSC, " + percent(corners, SRGB) + " of sRGB" + status(optics),
                    TEXT.in(Ink.MUTED));
            twins.stream().findFirst().ifPresent(twin -> entry("Same as " + twin.model(), TEXT.in(Ink.MUTED)));
            if (!optics.illuminant().isEmpty()) {
                entry(
                        "Under illuminant " + optics.illuminant() + ": not comparable with backlit panels",
                        TEXT.in(Ink.WARNING));
            }
        } else {
            entry(
                    corners.size() == 3
                            ? "Not drawn: a primary lies outside the diagram"
                            : "Not drawn: typical primaries "
                                    + optics.remark("red").absence(),
                    TEXT.in(Ink.MUTED));
        }
        legend.hit(new Box(0, top, legendWidth, legendBottom - top), panel.key(), tip(panel));
        legendBottom += 6;
    }

    private Point keyPoint() {
        return new Point(KEY_WIDTH / 2 - 3, legendBottom + TEXT.lineHeight() / 2);
    }

    private void key(Pen pen) {
        legend.line(0, keyPoint().y(), KEY_WIDTH - 6, keyPoint().y(), pen);
    }

    private void entry(String text, TextStyle style) {
        legendBottom = legend.paragraph(KEY_WIDTH, legendBottom, legendWidth - KEY_WIDTH, text, style);
    }

    private static void cross(Sketch sketch, Point at) {
        sketch.line(at.x() - 4, at.y(), at.x() + 4, at.y(), Pen.of(Ink.TEXT, 1));
        sketch.line(at.x(), at.y() - 4, at.x(), at.y() + 4, Pen.of(Ink.TEXT, 1));
    }

    private static List<Point> corners(Panel panel) {
        return Stream.of(
                        panel.optics().red(),
                        panel.optics().green(),
                        panel.optics().blue())
                .flatMap(primary -> typical(primary).stream())
                .toList();
    }

    private static Optional<Point> typical(Optics.Chromaticity colour) {
        Double x = colour.x().typ();
        Double y = colour.y().typ();
        return x == null || y == null ? Optional.empty() : Optional.of(new Point(x, y));
    }

    private static String status(Optics optics) {
        return Stream.of("red", "green", "blue")
                .flatMap(colour -> Stream.of(optics.remark(colour + ".x"), optics.remark(colour + ".y")))
                .map(Remark::status)
                .filter(Objects::nonNull)
                .map(status -> " (" + status.label() + ")")
                .distinct()
                .collect(Collectors.joining());
    }

    private static String percent(List<Point> triangle, List<Point> reference) {
        return Numbers.fixed(100 * area(triangle) / area(reference), 0) + " %";
    }

    private static double area(List<Point> triangle) {
        Point a = triangle.get(0);
        Point b = triangle.get(1);
        Point c = triangle.get(2);
        return Math.abs((b.x() - a.x()) * (c.y() - a.y()) - (c.x() - a.x()) * (b.y() - a.y())) / 2;
    }

    private static String tip(Panel panel) {
        Optics optics = panel.optics();
        String source = optics.remark("red").source();
        return panel.title()
                + tipLine("Red", optics.red())
                + tipLine("Green", optics.green())
                + tipLine("Blue", optics.blue())
                + tipLine("White", optics.white())
                + (source.isEmpty() ? "" : "\nDatasheet section " + source);
    }

    private static String tipLine(String name, Optics.Chromaticity colour) {
        return "\n" + name + ": x " + colour.x().text("") + ", y " + colour.y().text("");
    }
}
