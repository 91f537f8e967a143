package org.panelbench.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Signal;

/**
 * One signal's waveform, from 0 % at the bottom of its box to 100 % at the top.
 *
 * @param edgesX where the signal's edges lie
 * @param negative a rail below ground, which hangs from the top of the box
 */
record SequenceTrace(Signal signal, Box box, Map<Edge, Double> edgesX, boolean negative) {
    /** The width of a ramp of which only one point is planned. */
    private static final double SKETCHED_RAMP = 14;

    private static final double MAX_RAMP_TAIL = 12;
    private static final double PULSE_PITCH = 10;
    private static final double FAR = 1e12;

    /** Where an edge's marker sits. */
    Point point(Edge edge) {
        double level = !edge.isOfRail() ? 0.5 : edge.point().endsWith("90") ? 0.9 : 0.1;
        return new Point(edgesX.getOrDefault(edge, box.x()), y(level));
    }

    void draw(Sketch sketch, Paint ink) {
        List<Point> points = outline();
        List<Point> area = new ArrayList<>(points);
        area.add(new Point(box.right(), y(0)));
        area.add(new Point(box.x(), y(0)));
        sketch.polygon(area, ink.faded(0.1), null);
        for (int i = 1; i < points.size(); i++) {
            if (points.get(i - 1).y() == box.y() && points.get(i).y() == box.y()) {
                activity(sketch, points.get(i - 1).x(), points.get(i).x(), ink);
            }
        }
        sketch.polyline(points, Pen.of(ink, 1.6));
    }

    /** "10 %" and "90 %" at the left end, with a dotted line at each level. */
    void drawLevels(Sketch sketch, TextStyle style) {
        for (int percent : new int[] {10, 90}) {
            double y = y(percent / 100.0);
            sketch.line(box.x(), y, box.right(), y, Pen.of(Ink.GRID, 0.8).dashed(2));
            sketch.text(box.x() - 4, y, percent + " %", style.ended());
        }
    }

    private List<Point> outline() {
        List<Edge> edges = edgesX.keySet().stream()
                .sorted(Comparator.comparingInt(Edge::rank)
                        .thenComparingDouble(edge -> point(edge).x()))
                .toList();
        List<Point> points = new ArrayList<>();
        boolean high = !edges.isEmpty() && !edges.get(0).goesHigh();
        points.add(new Point(-FAR, y(high ? 1 : 0)));
        int next = 0;
        while (next < edges.size()) {
            Edge first = edges.get(next++);
            boolean whole = first.isOfRail()
                    && next < edges.size()
                    && edges.get(next).isOfRail()
                    && edges.get(next).phase() == first.phase();
            Edge last = whole ? edges.get(next++) : first;
            if (first.goesHigh() != high) {
                points.addAll(slope(first, last));
                high = first.goesHigh();
            }
        }
        points.add(new Point(FAR, y(high ? 1 : 0)));
        // The sketched ends of two ramps may cross where little time lies between them.
        for (int i = 1; i < points.size(); i++) {
            double x = Math.max(points.get(i - 1).x(), points.get(i).x());
            points.set(i, new Point(x, points.get(i).y()));
        }
        return clipped(points);
    }

    /** The part within the box, with its slopes kept. */
    private List<Point> clipped(List<Point> points) {
        List<Point> inside = new ArrayList<>();
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            for (double side : new double[] {box.x(), box.right()}) {
                if (from.x() < side && side < to.x()) {
                    inside.add(
                            new Point(side, from.y() + (to.y() - from.y()) * (side - from.x()) / (to.x() - from.x())));
                }
            }
            if (to.x() >= box.x() && to.x() <= box.right()) {
                inside.add(to);
            }
        }
        return inside;
    }

    private List<Point> slope(Edge first, Edge last) {
        double before = y(first.goesHigh() ? 0 : 1);
        double after = y(first.goesHigh() ? 1 : 0);
        Point start = point(first);
        Point end = point(last);
        if (first.equals(last)) {
            double width = first.isOfRail() ? SKETCHED_RAMP : 0;
            double x = start.x() - width * (start.y() - before) / (after - before);
            return List.of(new Point(x, before), new Point(x + width, after));
        }
        double tail = Math.min(MAX_RAMP_TAIL, (end.x() - start.x()) / 8);
        return List.of(new Point(start.x() - tail, before), start, end, new Point(end.x() + tail, after));
    }

    /** Video and dimming toggle while they are on. */
    private void activity(Sketch sketch, double from, double to, Paint ink) {
        Pen pen = Pen.of(ink.faded(0.45), 0.8);
        boolean video = signal.kind() == Signal.Kind.VIDEO;
        if (!video && signal.kind() != Signal.Kind.DIMMING) {
            return;
        }
        sketch.line(from, box.bottom(), to, box.bottom(), pen);
        int count = (int) ((to - from) / PULSE_PITCH);
        for (int i = 0; i < count; i++) {
            double x = from + i * (to - from) / count;
            double nextX = from + (i + 1) * (to - from) / count;
            sketch.line(x, box.y(), video ? nextX : x, box.bottom(), pen);
            if (video) {
                sketch.line(x, box.bottom(), nextX, box.y(), pen);
            }
        }
    }

    private double y(double level) {
        double up = negative ? 1 - level : level;
        return up == 1 ? box.y() : box.bottom() - up * box.height();
    }
}
