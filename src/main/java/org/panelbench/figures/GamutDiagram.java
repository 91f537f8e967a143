package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Numbers;

/** The empty CIE 1931 chromaticity diagram: axes, spectral locus and wavelengths. */
record GamutDiagram(double width) {
    private static final double LEFT = 36;
    private static final double TOP = 8;
    private static final double RIGHT = 10;
    private static final double BOTTOM = 34;
    private static final int X_TENTHS = 8;
    private static final int Y_TENTHS = 9;
    private static final TextStyle LABEL = TextStyle.of(11).in(Ink.MUTED);
    private static final List<Integer> LABELLED_NM = List.of(470, 480, 490, 500, 520, 540, 560, 580, 600, 620, 700);

    /** The 2° standard observer (CIE 15), as wavelength in nm, x and y. Points are sparser where it barely moves. */
    private static final String LOCUS_TABLE =
            """
            380 .1741 .0050, 420 .1714 .0051, 430 .1689 .0069, 440 .1644 .0109, 450 .1566 .0177, 455 .1510 .0227,
            460 .1440 .0297, 465 .1355 .0399, 470 .1241 .0578, 475 .1096 .0868, 480 .0913 .1327, 485 .0687 .2007,
            490 .0454 .2950, 495 .0235 .4127, 500 .0082 .5384, 505 .0039 .6548, 510 .0139 .7502, 515 .0389 .8120,
            520 .0743 .8338, 525 .1142 .8262, 530 .1547 .8059, 535 .1929 .7816, 540 .2296 .7543, 545 .2658 .7243,
            550 .3016 .6923, 555 .3374 .6588, 560 .3731 .6245, 565 .4087 .5896, 570 .4441 .5547, 575 .4788 .5202,
            580 .5125 .4866, 585 .5448 .4544, 590 .5752 .4242, 595 .6029 .3965, 600 .6270 .3725, 610 .6658 .3340,
            620 .6915 .3083, 630 .7079 .2920, 650 .7260 .2740, 700 .7347 .2653""";

    private static final List<Line> LOCUS = LOCUS_TABLE
            .replaceAll(",\\s*", "\n")
            .lines()
            .map(row -> row.split(" "))
            .map(cells -> new Line(
                    Integer.parseInt(cells[0]), new Point(Double.parseDouble(cells[1]), Double.parseDouble(cells[2]))))
            .toList();

    private record Line(int nm, Point xy) {}

    double height() {
        return TOP + Y_TENTHS * tenth() + BOTTOM;
    }

    static boolean holds(Point xy) {
        return new Box(0, 0, X_TENTHS / 10.0, Y_TENTHS / 10.0).contains(xy.x(), xy.y());
    }

    Point at(Point xy) {
        return new Point(LEFT + 10 * xy.x() * tenth(), TOP + (Y_TENTHS - 10 * xy.y()) * tenth());
    }

    List<Point> at(List<Point> corners) {
        return corners.stream().map(this::at).toList();
    }

    void drawOn(Sketch sketch) {
        List<Point> curve = smoothLocus();
        sketch.polygon(at(curve), Ink.SHADE, null);
        axes(sketch);
        sketch.polyline(at(List.of(curve.get(0), curve.get(curve.size() - 1))), Pen.of(Ink.LINE, 1));
        for (int i = 1; i < curve.size(); i++) {
            // Each piece overlaps the next, so that no seam shows.
            sketch.polyline(at(curve.subList(i - 1, Math.min(i + 2, curve.size()))), Pen.of(hue(curve.get(i)), 2.2));
        }
        for (int i = 1; i < LOCUS.size(); i++) {
            if (LABELLED_NM.contains(LOCUS.get(i).nm())) {
                wavelength(sketch, i);
            }
        }
    }

    private double tenth() {
        return (width - LEFT - RIGHT) / X_TENTHS;
    }

    private void axes(Sketch sketch) {
        Box plot = new Box(LEFT, TOP, X_TENTHS * tenth(), Y_TENTHS * tenth());
        Pen grid = Pen.of(Ink.GRID, 0.5);
        for (int i = 0; i <= Y_TENTHS; i++) {
            Point tick = at(new Point(i / 10.0, i / 10.0));
            String value = Numbers.fixed(i / 10.0, 1);
            sketch.line(plot.x(), tick.y(), plot.right(), tick.y(), grid);
            sketch.text(LEFT - 5, tick.y(), value, LABEL.ended());
            if (i <= X_TENTHS) {
                sketch.line(tick.x(), plot.y(), tick.x(), plot.bottom(), grid);
                sketch.text(tick.x(), plot.bottom() + 12, value, LABEL.centered());
            }
        }
        sketch.rect(plot, null, Pen.of(Ink.LINE, 0.8));
        sketch.text(plot.centerX(), plot.bottom() + 26, "x", LABEL.strong().centered());
        sketch.text(2, plot.centerY(), "y", LABEL.strong());
    }

    private void wavelength(Sketch sketch, int index) {
        Line line = LOCUS.get(index);
        Point here = at(line.xy());
        Point before = at(locus(index - 1));
        Point after = at(locus(index + 1));
        // Beside the y axis there is room only on the inside of the locus.
        double side = line.nm() == 490 || line.nm() == 500 ? -1 : 1;
        double length = side * Math.hypot(after.x() - before.x(), after.y() - before.y());
        double dx = (after.y() - before.y()) / length;
        double dy = (before.x() - after.x()) / length;
        sketch.line(here.x(), here.y(), here.x() + 5 * dx, here.y() + 5 * dy, Pen.of(Ink.MUTED, 0.8));
        boolean last = index == LOCUS.size() - 1;
        if (last) {
            sketch.text(here.x() + 4, here.y() + 13, "700", LABEL.centered());
        } else if (line.nm() == 520) {
            sketch.text(here.x() + 10, here.y() - 11, "520 nm", LABEL.centered());
        } else {
            sketch.text(here.x() + 17 * dx, here.y() + 13 * dy, String.valueOf(line.nm()), LABEL.centered());
        }
    }

    private static Point locus(int index) {
        return LOCUS.get(Math.max(0, Math.min(LOCUS.size() - 1, index))).xy();
    }

    /** The tabled points, with the midpoints of a Catmull-Rom spline between them. */
    private static List<Point> smoothLocus() {
        List<Point> curve = new ArrayList<>(List.of(locus(0)));
        for (int i = 1; i < LOCUS.size(); i++) {
            curve.add(new Point(
                    (9 * (locus(i - 1).x() + locus(i).x())
                                    - locus(i - 2).x()
                                    - locus(i + 1).x())
                            / 16,
                    (9 * (locus(i - 1).y() + locus(i).y())
                                    - locus(i - 2).y()
                                    - locus(i + 1).y())
                            / 16));
            curve.add(locus(i));
        }
        return curve;
    }

    /** The nearest sRGB hue (IEC 61966-2-1), dimmed a little so that yellow shows on white. */
    private static Paint hue(Point xy) {
        double z = 1 - xy.x() - xy.y();
        double[] linear = {
            3.2406 * xy.x() - 1.5372 * xy.y() - 0.4986 * z,
            -0.9689 * xy.x() + 1.8758 * xy.y() + 0.0415 * z,
            0.0557 * xy.x() - 0.2040 * xy.y() + 1.0570 * z
        };
        double peak = Math.max(linear[0], Math.max(linear[1], linear[2]));
        int rgb = 0;
        for (double channel : linear) {
            rgb = (rgb << 8) | (int) Math.round(50 + 175 * Math.pow(Math.max(0, channel) / peak, 1 / 2.2));
        }
        return new Paint.Rgb(rgb);
    }
}
