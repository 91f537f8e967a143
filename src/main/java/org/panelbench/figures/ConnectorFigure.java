package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Pin;
import org.panelbench.wiring.PinPair;
import org.panelbench.wiring.PinText;

/**
 * A connector's pins in number order, folded into as many rows as the width needs. A pin's hit is its number.
 *
 * @param marked the pins to outline: a selection, or those in conflict
 */
public record ConnectorFigure(Connector connector, double textSize, Set<Integer> marked) {
    /** Specs hold no mechanical drawing, so the figure must not pass for one. */
    public static final String NOT_A_VIEW = "In number order, not a physical view: find pin 1 on the connector itself.";

    private static final double WIDEST_PITCH_EM = 3;
    private static final double LONGEST_SYMBOL_EM = 9;

    /** The pins, the legend and the note on orientation. */
    public Drawing draw(double width) {
        if (connector.pins().isEmpty()) {
            return note("The spec lists no pins for this connector.", width, textSize);
        }
        return Drawing.stack(
                List.of(
                        pins(width),
                        PinLook.legend(connector.pins(), width, textSize),
                        note(NOT_A_VIEW, width, textSize)),
                0.4 * textSize);
    }

    /** The pins alone. */
    public Drawing pins(double width) {
        List<Pin> pins = connector.pins();
        if (pins.isEmpty()) {
            return Drawing.EMPTY;
        }
        double room = width - 2 * margin();
        double narrowest = narrowestPitch(pins.get(pins.size() - 1).number(), textSize);
        List<List<Pin>> rows = fold(pins, Math.max(2, (int) (room / narrowest)));
        int longest = rows.stream().mapToInt(List::size).max().orElseThrow();
        double pitch = Math.min(WIDEST_PITCH_EM * textSize, room / longest);
        return Drawing.stack(rows.stream().map(row -> row(row, pitch, width)).toList(), 0.6 * textSize);
    }

    static Drawing note(String text, double width, double textSize) {
        Sketch sketch = new Sketch();
        double height =
                sketch.paragraph(0, 0, width, text, TextStyle.of(textSize).in(Ink.MUTED));
        return sketch.finish(width, height);
    }

    static double narrowestPitch(int highestNumber, double textSize) {
        return Math.max(
                1.3 * textSize,
                TextStyle.of(textSize).strong().width(Integer.toString(highestNumber)) + 0.2 * textSize);
    }

    /** Rows of about one length, broken between pairs where that is possible. */
    private static List<List<Pin>> fold(List<Pin> pins, int most) {
        List<PinPair> pairs = PinPair.of(pins);
        List<List<Pin>> rows = new ArrayList<>();
        int start = 0;
        while (start < pins.size()) {
            double left = pins.size() - start;
            int even = start + (int) Math.ceil(left / Math.ceil(left / most));
            int limit = Math.min(pins.size(), start + most);
            int shortest = start + 2;
            int end = IntStream.of(even, even + 1, even - 1, even + 2, even - 2, even - 3)
                    .filter(cut -> cut >= shortest
                            && cut <= limit
                            && !splits(pairs, pins.get(cut - 1).number()))
                    .findFirst()
                    .orElse(even);
            rows.add(pins.subList(start, end));
            start = end;
        }
        return rows;
    }

    private static boolean splits(List<PinPair> pairs, int lastNumber) {
        return pairs.stream()
                .anyMatch(pair ->
                        pair.first().number() <= lastNumber && pair.second().number() > lastNumber);
    }

    private Drawing row(List<Pin> row, double pitch, double width) {
        Sketch sketch = new Sketch();
        Drawing brackets = PinBrackets.draw(row, pitch, textSize);
        boolean first = row.get(0).number() == 1;
        double top = Math.max(brackets.height(), first ? 2.1 * textSize : 0) + 1;
        Box body = new Box(0.5, top, row.size() * pitch + 2 * margin() - 1, 3.9 * textSize);
        sketch.place(brackets, margin(), top - brackets.height(), 1);
        sketch.rounded(body, 0.4 * textSize, Ink.SHADE, Pen.of(Ink.LINE, textSize / 11));
        if (first) {
            markFirst(sketch, row, pitch, top);
        }
        double symbolsTop = body.bottom() + 0.4 * textSize;
        double bottom = symbolsTop
                + 0.3 * textSize
                + row.stream()
                        .mapToDouble(pin -> style(pin).width(symbol(pin)))
                        .max()
                        .orElse(0);
        for (int i = 0; i < row.size(); i++) {
            Pin pin = row.get(i);
            Box column = new Box(margin() + i * pitch, top, pitch, bottom - top);
            if (marked.contains(pin.number())) {
                sketch.rounded(column, 3, Ink.ACCENT.faded(0.14), Pen.of(Ink.ACCENT, 1.5));
            }
            double side = Math.min(0.84 * pitch, 1.7 * textSize);
            PinLook.draw(
                    sketch,
                    pin,
                    new Box(column.centerX() - side / 2, top + 0.45 * textSize, side, 1.9 * textSize),
                    textSize);
            TextStyle number = TextStyle.of(textSize).centered();
            sketch.text(
                    column.centerX(),
                    top + 3.15 * textSize,
                    Integer.toString(pin.number()),
                    pin.number() == 1 ? number.strong() : number);
            sketch.text(column.centerX(), symbolsTop, symbol(pin), style(pin));
            sketch.hit(column, Integer.toString(pin.number()), PinText.tip(pin));
        }
        return sketch.finish(width, bottom + 1);
    }

    /** The triangle moves aside for a bracket on pin 1, and its caption gives way to one close by. */
    private void markFirst(Sketch sketch, List<Pin> row, double pitch, double top) {
        int unpaired = PinPair.of(row).stream()
                .mapToInt(pair -> row.indexOf(pair.first()))
                .min()
                .orElse(Integer.MAX_VALUE);
        double x = margin() + (unpaired == 0 ? 0 : pitch / 2);
        PinLook.markFirst(sketch, x, top - 0.1 * textSize, (unpaired == 0 ? 0.6 : 0.8) * textSize);
        TextStyle style = TextStyle.of(textSize).strong();
        if (style.width("Pin 1") < margin() + unpaired * pitch) {
            sketch.text(0, top - 1.55 * textSize, "Pin 1", style);
        }
    }

    private String symbol(Pin pin) {
        return style(pin).clipped(PinText.symbol(pin), LONGEST_SYMBOL_EM * textSize);
    }

    private TextStyle style(Pin pin) {
        TextStyle style = TextStyle.of(textSize).turned().ended();
        return pin.role() == Pin.Role.SUPPLY ? style.strong() : style;
    }

    private double margin() {
        return 0.4 * textSize;
    }
}
