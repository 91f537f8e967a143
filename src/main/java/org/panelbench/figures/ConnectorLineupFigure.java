package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.wiring.Lineup;
import org.panelbench.wiring.PinMeaning.Likeness;
import org.panelbench.wiring.PinText;

/** Connectors one under the other, pin under pin, with a sign under each number that differs. A hit is a pin number. */
public record ConnectorLineupFigure(Lineup lineup, Function<Panel, Paint> inks, double textSize, Set<Integer> marked) {
    private static final double LEAST_NAME_EM = 9;
    private static final double MOST_NAME_EM = 12;
    private static final double STRIP_EM = 2.75;
    private static final double NUMBERS_EM = 2.3;

    public Drawing draw(double width) {
        List<Lineup.Row> rows = lineup.rows();
        double room = width - nameWidth() - 2;
        double narrowest =
                ConnectorFigure.narrowestPitch(rows.get(rows.size() - 1).number(), textSize);
        double bands = Math.ceil(rows.size() / Math.max(1, Math.floor(room / narrowest)));
        int perBand = (int) Math.ceil(rows.size() / bands);
        double pitch = Math.min(3 * textSize, room / perBand);
        List<Drawing> parts = new ArrayList<>();
        for (int start = 0; start < rows.size(); start += perBand) {
            parts.add(band(rows.subList(start, Math.min(rows.size(), start + perBand)), pitch, width));
        }
        parts.add(PinLook.legend(
                lineup.members().stream()
                        .flatMap(member -> member.connector().pins().stream())
                        .toList(),
                width,
                textSize));
        parts.add(note(width));
        return Drawing.stack(parts, 0.4 * textSize);
    }

    /** "≠", "?" or nothing. */
    public static String sign(Likeness likeness) {
        return switch (likeness) {
            case SAME -> "";
            case UNKNOWN -> "?";
            case DIFFERENT -> "≠";
        };
    }

    private double nameWidth() {
        TextStyle name = TextStyle.of(textSize).strong();
        double longest = lineup.members().stream()
                .mapToDouble(member -> name.width(member.panel().model()) + 7)
                .max()
                .orElse(0);
        return Math.min(MOST_NAME_EM * textSize, Math.max(LEAST_NAME_EM * textSize, longest));
    }

    private Drawing note(double width) {
        String bars = lineup.members().size() > 1
                ? "A bar under a pin: it differs from the top row's; dotted: cannot tell. "
                : "";
        return ConnectorFigure.note(bars + ConnectorFigure.NOT_A_VIEW, width, textSize);
    }

    private Drawing band(List<Lineup.Row> rows, double pitch, double width) {
        Sketch sketch = new Sketch();
        double left = nameWidth();
        double stripsEnd = stripTop(lineup.members().size());
        boolean compared = lineup.members().size() > 1;
        double height = stripsEnd + (compared ? 1.4 * textSize : 0);
        TextStyle plain = TextStyle.of(textSize);
        for (int i = 0; i < lineup.members().size(); i++) {
            Lineup.Member member = lineup.members().get(i);
            TextStyle name = plain.strong().in(inks.apply(member.panel()));
            sketch.text(
                    0, stripTop(i) + 0.6 * textSize, name.clipped(member.panel().model(), left - 6), name);
            sketch.text(
                    0,
                    stripTop(i) + 1.65 * textSize,
                    plain.clipped(member.connector().name(), left - 6),
                    plain.in(Ink.MUTED));
        }
        if (compared) {
            sketch.text(0, stripsEnd + 0.6 * textSize, "Differences", plain.strong());
        }
        for (int i = 0; i < rows.size(); i++) {
            Lineup.Row row = rows.get(i);
            Box column = new Box(left + i * pitch, 0.9 * textSize, pitch, height - 0.9 * textSize);
            if (compared && row.likeness() != Likeness.SAME) {
                sketch.text(
                        column.centerX(),
                        stripsEnd + 0.6 * textSize,
                        sign(row.likeness()),
                        TextStyle.of(textSize + 2).strong().centered().in(Ink.WARNING));
            }
            column(sketch, row, column);
        }
        return sketch.finish(width, height + 1);
    }

    private void column(Sketch sketch, Lineup.Row row, Box column) {
        String number = Integer.toString(row.number());
        if (marked.contains(row.number())) {
            sketch.rounded(column, 3, Ink.ACCENT.faded(0.14), Pen.of(Ink.ACCENT, 1.5));
        }
        if (row.number() == 1) {
            PinLook.markFirst(sketch, column.centerX(), 0.8 * textSize, 0.7 * textSize);
        }
        sketch.text(
                column.centerX(), 1.6 * textSize, number, TextStyle.of(textSize).centered());
        double side = Math.min(0.82 * column.width(), 1.7 * textSize);
        List<String> tip = new ArrayList<>(List.of("Pin " + number));
        for (int i = 0; i < row.cells().size(); i++) {
            Lineup.Cell cell = row.cells().get(i);
            Pin pin = cell.pin();
            if (pin != null) {
                PinLook.draw(
                        sketch,
                        pin,
                        new Box(column.centerX() - side / 2, stripTop(i) + 0.2 * textSize, side, 1.8 * textSize),
                        textSize);
            }
            if (cell.likeness() != Likeness.SAME) {
                double y = stripTop(i) + 2.2 * textSize;
                Pen bar = Pen.of(Ink.TEXT, 0.22 * textSize).dashed(cell.likeness() == Likeness.UNKNOWN ? 2 : 0);
                sketch.line(column.centerX() - side / 2, y, column.centerX() + side / 2, y, bar);
            }
            tip.add(lineup.members().get(i).panel().model() + ": " + (pin == null ? "" : PinText.symbol(pin) + " · ")
                    + cell.meaning());
        }
        sketch.hit(column, number, String.join("\n", tip));
    }

    private double stripTop(int member) {
        return (NUMBERS_EM + member * STRIP_EM) * textSize;
    }
}
