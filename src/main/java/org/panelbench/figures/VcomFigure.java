package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Finding;
import org.panelbench.wiring.VcomProcedure;

/** Each transfer of a VCOM procedure with its bytes and its SDA and SCL waveforms. Time is not to scale. */
public final class VcomFigure {
    private static final TextStyle TEXT = TextStyle.of(12);
    private static final TextStyle SMALL = TextStyle.of(11).in(Ink.MUTED);
    private static final double LEFT = 34;
    private static final double SWING = 14;

    private final Sketch sketch = new Sketch();
    private final List<Point> sda = new ArrayList<>();
    private final List<Point> scl = new ArrayList<>();
    private final double slot;
    private double top;
    private double x = LEFT;

    private VcomFigure(double slot) {
        this.slot = slot;
    }

    public static Drawing of(VcomProcedure procedure, double width) {
        // The longest transfer is a read: four bytes of nine clocks, two starts and a stop.
        double slot = (width - LEFT) / 39;
        return Drawing.stack(
                procedure.transfers().stream()
                        .map(transfer -> new VcomFigure(slot).draw(transfer, width))
                        .toList(),
                14);
    }

    /** For a file of its own: under the panel's name, and what must be done before the first transfer. */
    public static Drawing titled(VcomProcedure procedure, double width) {
        Sketch heading = new Sketch();
        double y = 4
                + heading.paragraph(
                        0,
                        0,
                        width,
                        procedure.panel().title() + ": VCOM",
                        TextStyle.of(13).strong());
        for (String line : procedure.preparation()) {
            y = heading.paragraph(0, y, width, line, TEXT);
        }
        for (Finding finding : procedure.findings()) {
            y = heading.paragraph(0, y + 4, width, finding.message(), TEXT.strong());
        }
        return Drawing.stack(List.of(heading.finish(width, y), of(procedure, width)), 14);
    }

    private Drawing draw(VcomProcedure.Transfer transfer, double width) {
        boolean disputed = !transfer.reading().isEmpty();
        double y = sketch.paragraph(
                0,
                0,
                width,
                (disputed ? "Conflict in step " : "") + transfer.title() + ":  " + transfer.bytes(),
                TEXT.strong().in(disputed ? Ink.WARNING : Ink.TEXT));
        top = sketch.paragraph(0, y, width, transfer.step().meaning(), SMALL) + 20;
        sketch.text(0, top + SWING / 2, "SDA", SMALL);
        sketch.text(0, top + 22 + SWING / 2, "SCL", SMALL);
        transfer.octets().forEach(this::octet);
        slot("P", "0011", "0111");
        sketch.polyline(sda, Pen.of(disputed ? Ink.WARNING : Ink.ACCENT, 1.5));
        sketch.polyline(scl, Pen.of(Ink.MUTED, 1));
        return sketch.finish(width, top + 54);
    }

    private void octet(VcomProcedure.Octet octet) {
        if (octet.afterStart()) {
            slot("S", "1100", sda.isEmpty() ? "1110" : "0110");
        }
        sketch.rect(new Box(x, top - 17, 8 * slot, 56), Ink.SHADE, null);
        sketch.text(
                x + 4 * slot,
                top - 9,
                SMALL.clipped(octet.role() + " " + octet.hex(), 8 * slot),
                SMALL.in(Ink.TEXT).centered());
        Integer value = octet.value();
        for (int bit = 7; bit >= 0; bit--) {
            String level = value == null ? "?" : Integer.toString(value >> bit & 1);
            if (value == null) {
                sketch.rect(new Box(x, top, slot, SWING), Ink.GRID, Pen.of(Ink.LINE, 0.8));
            }
            slot(level, level.repeat(4), "0110");
        }
        slot(octet.fromPanel() ? "N" : "A", octet.fromPanel() ? "1111" : "0000", "0110");
    }

    /** One clock, with each line's level in its four quarters. */
    private void slot(String label, String data, String clock) {
        sketch.text(x + slot / 2, top + 46, label, SMALL.centered());
        trace(sda, data, top);
        trace(scl, clock, top + 22);
        x += slot;
    }

    private void trace(List<Point> line, String levels, double highY) {
        for (int i = 0; i < 4; i++) {
            char level = levels.charAt(i);
            double y = highY + (level == '1' ? 0 : level == '0' ? SWING : SWING / 2);
            line.add(new Point(x + i * slot / 4, y));
            line.add(new Point(x + (i + 1) * slot / 4, y));
        }
    }
}
