package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Polarity;
import org.panelbench.timing.Axis;
import org.panelbench.timing.Drive;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.Porches;
import org.panelbench.timing.Standing;
import org.panelbench.wiring.PixelSignals;

/**
 * DE and sync over one line and one frame. As in a datasheet they are not to scale, since a sync of six lines would
 * vanish beside the picture. A hit's id is a parameter.
 */
public final class SyncWaveforms {
    private static final TextStyle TEXT = TextStyle.of(12);
    private static final TextStyle SMALL = TextStyle.of(11).in(Ink.MUTED);
    private static final double LEAST_WIDTH = 440;
    private static final double LEFT = 52;
    private static final double STUB = 14;
    private static final double SWING = 13;
    private static final double SLOPE = 1.5;
    private static final double DE_TOP = 28;
    private static final double SYNC_TOP = DE_TOP + SWING + 8;

    /** @param parameter null for the active part, which cannot be edited */
    private record Part(String name, int count, @Nullable Parameter parameter) {}

    private final Sketch sketch = new Sketch();
    private final Drive drive;
    private final Axis axis;
    private final Pen trace;
    private final double width;

    private SyncWaveforms(Drive drive, Axis axis, Ink ink, double width) {
        this.drive = drive;
        this.axis = axis;
        this.trace = Pen.of(ink, 1.6);
        this.width = width;
    }

    public static Drawing of(Drive drive, Ink ink, double room) {
        double width = Math.max(LEAST_WIDTH, room);
        List<Drawing> parts = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            Integer active = drive.table().active(axis);
            Porches porches = drive.table().porches(drive.timing(), axis);
            if (active == null || porches == null) {
                return notice("No waveforms can be drawn: " + lack(drive), room);
            }
            parts.add(new SyncWaveforms(drive, axis, ink, width).draw(active, porches));
        }
        parts.add(notice(footnote(drive), width));
        return Drawing.stack(parts, 6);
    }

    private Drawing draw(int active, Porches porches) {
        boolean split = drive.porchesGiven(axis);
        List<Part> parts = new ArrayList<>(List.of(new Part("Active", active, null)));
        if (split) {
            List<String> names = List.of("Front", "Sync", "Back");
            for (int i = 0; i < names.size(); i++) {
                parts.add(new Part(
                        names.get(i), porches.parts().get(i), axis.porches().get(i)));
            }
        } else {
            parts.add(new Part("Blanking", porches.blanking(), axis.blank()));
        }
        double start = LEFT + STUB;
        double span = width - STUB - start;
        double[] edges = new double[parts.size() + 1];
        edges[0] = start;
        for (int i = 1; i < edges.length; i++) {
            edges[i] = start + span * (0.43 + 0.57 * (i - 1) / (parts.size() - 1));
        }
        double arrows = SYNC_TOP + SWING + 8;
        for (int i = 0; i < edges.length; i++) {
            boolean outer = i == 0 || i == parts.size();
            sketch.line(
                    edges[i],
                    outer ? 16 : DE_TOP,
                    edges[i],
                    arrows + 4,
                    Pen.of(Ink.LINE, 0.7).dashed(2));
        }
        total(start, start + span);
        enable(edges[0], edges[1], start + span);
        if (split) {
            sync(edges[2], edges[3], porches.sync() > 0, trace);
        } else {
            double unit = (edges[2] - edges[1]) / porches.blanking();
            double from = edges[1] + porches.front() * unit;
            sync(
                    from,
                    from + porches.sync() * unit,
                    porches.sync() > 0,
                    Pen.of(Ink.LINE, 1.2).dashed(3));
        }
        for (int i = 0; i < parts.size(); i++) {
            dimension(parts.get(i), edges[i], edges[i + 1], arrows);
        }
        return sketch.finish(width, arrows + 34);
    }

    private void total(double from, double to) {
        int count = drive.timing().total(axis);
        Ink ink = inkOf(drive, axis.total());
        boolean shared = drive.table().factor(axis.total()) > 1;
        String label =
                axis.total().text(count) + (shared ? " per " + drive.table().share() : "") + " = " + time(count);
        sketch.text(0, 8, axis == Axis.H ? "Line" : "Frame", TEXT.strong());
        sketch.text((from + to) / 2, 8, label, TEXT.in(ink).centered());
        sketch.dimension(from, 20, to, 20, Pen.of(ink, 1));
        sketch.hit(new Box(from, 0, to - from, 24), axis.total().name(), tip(drive, axis.total()));
    }

    /** Over a frame, DE pulses once for each active line. */
    private void enable(double rise, double fall, double nextRise) {
        List<Double> toggles = new ArrayList<>(List.of(rise));
        int pulses = axis == Axis.H ? 1 : (int) ((fall - rise) / 22);
        for (int i = 1; i < pulses; i++) {
            double x = rise + (fall - rise + 6) * i / pulses;
            toggles.addAll(List.of(x - 6, x));
        }
        toggles.addAll(List.of(fall, nextRise));
        signal("DE", DE_TOP, false, toggles, trace);
    }

    private void sync(double from, double to, boolean present, Pen pen) {
        boolean restsHigh = polarity(drive.table().mode(), axis) != Polarity.POSITIVE;
        signal(axis + "SYNC", SYNC_TOP, restsHigh, present ? List.of(from, to) : List.of(), pen);
    }

    private void signal(String name, double top, boolean startsHigh, List<Double> toggles, Pen pen) {
        double y = startsHigh ? top : top + SWING;
        List<Point> points = new ArrayList<>(List.of(new Point(LEFT, y)));
        for (double x : toggles) {
            points.add(new Point(x - SLOPE, y));
            y = 2 * top + SWING - y;
            points.add(new Point(x + SLOPE, y));
        }
        points.add(new Point(width - 1, y));
        sketch.polyline(points, pen);
        sketch.text(0, top + SWING / 2, name, TEXT);
    }

    private void dimension(Part part, double from, double to, double y) {
        Parameter parameter = part.parameter();
        Ink ink = parameter == null ? Ink.TEXT : inkOf(drive, parameter);
        double middle = (from + to) / 2;
        sketch.dimension(from, y, to, y, Pen.of(ink, 1));
        sketch.text(
                middle, y + 12, part.name() + " " + part.count(), TEXT.in(ink).centered());
        sketch.text(middle, y + 27, SMALL.clipped(time(part.count()), to - from), SMALL.centered());
        if (parameter != null) {
            sketch.hit(new Box(from, DE_TOP, to - from, y + 34 - DE_TOP), parameter.name(), tip(drive, parameter));
        }
    }

    private String time(int count) {
        double micros = count
                * (axis == Axis.H ? 1.0 : drive.timing().hTotal())
                / drive.timing().clockMHz();
        if (micros >= 1e3) {
            return micros >= 1e6 ? Numbers.rounded(micros / 1e6, 2) + " s" : Numbers.rounded(micros / 1e3, 3) + " ms";
        }
        return micros >= 1 ? Numbers.rounded(micros, 2) + " µs" : Numbers.rounded(micros * 1e3, 1) + " ns";
    }

    private static @Nullable Polarity polarity(Mode mode, Axis axis) {
        return axis == Axis.H ? mode.hSyncPolarity() : mode.vSyncPolarity();
    }

    private static String footnote(Drive drive) {
        Mode mode = drive.table().mode();
        if (mode.deOnly()) {
            return "Not to scale. DE only: the panel ignores HSYNC and VSYNC.";
        }
        if (PixelSignals.lacks(drive.table().panel(), PixelSignals.ENABLE)) {
            return "Not to scale. The panel has no DE pin: that trace only marks the picture.";
        }
        if (!drive.porchesGiven(Axis.H) && !drive.porchesGiven(Axis.V)) {
            return "Not to scale. No porches are stated: the dashed syncs are a suggestion.";
        }
        boolean stated = mode.hSyncPolarity() != null && mode.vSyncPolarity() != null;
        return stated ? "Not to scale." : "Not to scale. A sync whose polarity is not stated is drawn active low.";
    }

    static Ink inkOf(Drive drive, Parameter parameter) {
        return drive.standing(parameter) == Standing.OUTSIDE ? Ink.ERROR : Ink.TEXT;
    }

    static String tip(Drive drive, Parameter parameter) {
        PanelMode table = drive.table();
        return parameter.label() + (table.factor(parameter) > 1 ? " per " + table.share() : "") + ". Datasheet: "
                + table.range(parameter).text(parameter.unit());
    }

    static String lack(Drive drive) {
        boolean known = drive.table().active(Axis.H) != null && drive.table().active(Axis.V) != null;
        return known ? "a total leaves no blanking." : "the resolution is not stated.";
    }

    static Drawing notice(String sentence, double width) {
        Sketch sketch = new Sketch();
        double bottom = sketch.paragraph(0, 0, width, sentence, SMALL);
        return sketch.finish(width, bottom);
    }
}
