package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.fit.cable.Cable.End;
import org.panelbench.fit.cable.Cable.Kind;
import org.panelbench.fit.cable.Cable.Wire;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Pin;

/** A harness: the host's pins on the left, one panel connector's on the right, and a labelled wire between them. */
public final class CableFigure {
    private static final Pen FRAME = Pen.of(Ink.LINE, 0.7);

    private final Sketch sketch = new Sketch();
    private final TextStyle text;
    private final double width;
    private final double row;
    private final double side;

    private CableFigure(double width, double textSize) {
        this.width = width;
        text = TextStyle.of(textSize);
        row = textSize * 1.7;
        side = Math.min(width * 0.22, textSize * 16);
    }

    /** @param harness the wires of one panel connector */
    public static Drawing of(List<Wire> harness, double width, double textSize) {
        return of(harness, width, textSize, Set.of());
    }

    /** @param marked the {@link #id}s of the wires to highlight */
    public static Drawing of(List<Wire> harness, double width, double textSize, Set<String> marked) {
        return new CableFigure(width, textSize).draw(harness, marked);
    }

    /** Names a wire's hit. */
    public static String id(Wire wire) {
        return wire.panel().connector() + "/" + wire.panel().pin().number();
    }

    private Drawing draw(List<Wire> harness, Set<String> marked) {
        List<Wire> wires =
                harness.stream().filter(wire -> wire.kind() != Kind.OPEN).toList();
        List<String> plugs = wires.stream()
                .flatMap(wire -> Stream.ofNullable(wire.host()))
                .map(End::connector)
                .distinct()
                .toList();
        if (!plugs.isEmpty()) {
            heading(1, "Host: " + String.join(", ", plugs));
        }
        heading(width - side - 1, "Panel: " + harness.get(0).panel().connector());
        double y = 1 + row;
        for (int i = 0; i < wires.size(); i++) {
            Wire wire = wires.get(i);
            if (marked.contains(id(wire))) {
                sketch.rect(new Box(1, y, width - 2, row), Ink.ACCENT.faded(0.18), null);
            }
            boolean twisted = i + 1 < wires.size() && paired(wire, wires.get(i + 1));
            if (twisted) {
                twist(y + row / 2);
            } else if (i == 0 || !paired(wires.get(i - 1), wire)) {
                single(wire, y + row / 2);
            }
            ends(wire, y, plugs.size() > 1);
            y += row;
        }
        List<Integer> open = harness.stream()
                .filter(wire -> wire.kind() == Kind.OPEN)
                .map(wire -> wire.panel().pin().number())
                .toList();
        if (!open.isEmpty()) {
            String sentence = "Panel pins left open: " + Numbers.runs(open) + ".";
            sketch.paragraph(1, y + row / 2, width - 2, sentence, text);
            y += row / 2 + text.wrapped(sentence, width - 2).size() * text.lineHeight();
        }
        return sketch.finish(width, y + row / 2);
    }

    private static boolean paired(Wire first, Wire second) {
        return first.kind() == Kind.PAIR
                && second.kind() == Kind.PAIR
                && first.panel().pin().samePair(second.panel().pin());
    }

    private void heading(double x, String title) {
        sketch.rect(new Box(x, 1, side, row), Ink.SHADE, FRAME);
        label(x + side / 2, 1 + row / 2, title, text.strong().centered(), side - 8);
    }

    private void ends(Wire wire, double top, boolean namePlug) {
        double number = text.size() * 2.6;
        End host = wire.host();
        if (host != null) {
            cell(
                    1,
                    top,
                    side - number,
                    (namePlug ? host.connector() + ": " : "") + host.pin().symbol(),
                    text);
            cell(1 + side - number, top, number, String.valueOf(host.pin().number()), text.strong());
        }
        Pin pin = wire.panel().pin();
        cell(width - side - 1, top, number, String.valueOf(pin.number()), text.strong());
        cell(width - side - 1 + number, top, side - number, pin.symbol(), text);
        sketch.hit(new Box(0, top, width, row), id(wire), pin.symbol() + ": " + wire.note());
    }

    private void cell(double x, double top, double room, String words, TextStyle style) {
        sketch.rect(new Box(x, top, room, row), null, FRAME);
        label(x + room / 2, top + row / 2, words, style.centered(), room - 4);
    }

    private void label(double x, double middle, String words, TextStyle style, double room) {
        sketch.text(x, middle, style.clipped(words, room), style);
    }

    private void single(Wire wire, double y) {
        double right = width - side - 1;
        if (wire.kind() == Kind.LOOSE) {
            double tip = right - 2 * row;
            sketch.line(tip, y, right, y, Pen.of(Ink.TEXT, 1).dashed(3));
            sketch.circle(tip, y, 2.5, Ink.PAPER, Pen.of(Ink.TEXT, 1));
            label(tip - 8, y, wire.note(), text.ended(), tip - side - 12);
            return;
        }
        Pen pen = wire.kind() == Kind.SUPPLY ? Pen.of(Ink.ORANGE, 2.6) : Pen.of(Ink.TEXT, 1);
        double room = right - side - 2 * row;
        double gap = Math.min(room, text.width(wire.note())) / 2 + 6;
        sketch.line(side + 1, y, width / 2 - gap, y, pen);
        sketch.line(width / 2 + gap, y, right, y, pen);
        label(width / 2, y, wire.note(), text.centered(), room);
    }

    /** Whole turns only, so that each wire ends on the row where it began. */
    private void twist(double y) {
        int steps = 72;
        double length = Math.min(6 * row, width - 2 * side - 4);
        for (int sign : new int[] {-1, 1}) {
            double middle = y + row / 2;
            double swing = sign * row / 2;
            List<Point> points = new ArrayList<>(List.of(new Point(side + 1, middle + swing)));
            for (int step = 0; step <= steps; step++) {
                double part = (double) step / steps;
                points.add(new Point(width / 2 + (part - 0.5) * length, middle + swing * Math.cos(part * 4 * Math.PI)));
            }
            points.add(new Point(width - side - 1, middle + swing));
            sketch.polyline(points, Pen.of(Ink.BLUE, 1.2));
        }
    }
}
