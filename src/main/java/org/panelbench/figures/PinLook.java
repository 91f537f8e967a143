package org.panelbench.figures;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Point;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Polarity;

/** How the pins of one family of roles are drawn. Each has its own sign or shape, so none relies on its colour. */
public enum PinLook {
    SUPPLY("Supply", Ink.ORANGE, "V"),
    GROUND("Ground", Ink.SLATE, ""),
    DATA("Data pair", Ink.BLUE, ""),
    CLOCK("Clock pair", Ink.PURPLE, ""),
    AUX("AUX pair", Ink.INDIGO, "A"),
    PIXEL("Pixel bus", Ink.CYAN, "P"),
    STRAP("Strap", Ink.OLIVE, "S"),
    CONTROL("Control", Ink.TEAL, "C"),
    BACKLIGHT("Backlight", Ink.PINK, "B"),
    ANODE("LED anode", Ink.PINK, "+"),
    CATHODE("LED cathode", Ink.PINK, "−"),
    LEAVE_OPEN("Must be left open", Ink.ERROR, ""),
    UNUSED("Unused", Ink.MUTED, ""),
    OTHER("Other", Ink.BROWN, "O"),
    UNKNOWN("Unknown", Ink.MUTED, "?");

    private final String label;
    private final Ink ink;
    private final String letter;

    PinLook(String label, Ink ink, String letter) {
        this.label = label;
        this.ink = ink;
        this.letter = letter;
    }

    public static PinLook of(Pin pin) {
        return switch (pin.role()) {
            case SUPPLY -> SUPPLY;
            case GROUND -> GROUND;
            case DATA -> DATA;
            case CLOCK -> CLOCK;
            case AUX -> AUX;
            case PIXEL_DATA, PIXEL_CONTROL -> PIXEL;
            case STRAP -> STRAP;
            case HOT_PLUG, SCL, SDA, INPUT, OUTPUT -> CONTROL;
            case BACKLIGHT_ENABLE, BACKLIGHT_PWM, BACKLIGHT_ANALOG, BACKLIGHT_STATUS -> BACKLIGHT;
            case LED_ANODE -> ANODE;
            case LED_CATHODE -> CATHODE;
            case LEAVE_OPEN -> LEAVE_OPEN;
            case UNUSED -> UNUSED;
            case OTHER -> OTHER;
            case UNKNOWN -> UNKNOWN;
        };
    }

    public Ink ink() {
        return ink;
    }

    /** Draws one contact, filling the box. */
    public static void draw(Sketch sketch, Pin pin, Box box, double textSize) {
        of(pin).draw(sketch, box, textSize, pin.polarity());
    }

    /** A key to the looks that these pins have, wrapped to the width. */
    public static Drawing legend(Collection<Pin> pins, double width, double textSize) {
        Sketch sketch = new Sketch();
        TextStyle style = TextStyle.of(textSize);
        double side = 1.35 * textSize;
        double x = 0;
        double y = 1;
        for (PinLook look : pins.stream().map(PinLook::of).distinct().sorted().toList()) {
            double length = side + 0.4 * textSize + style.width(look.label);
            if (x > 0 && x + length > width) {
                x = 0;
                y += side + 0.4 * textSize;
            }
            look.draw(sketch, new Box(x + 1, y, side - 1, side), textSize, Polarity.POSITIVE);
            sketch.text(x + side + 0.4 * textSize, y + side / 2, look.label, style);
            x += length + 1.2 * textSize;
        }
        return sketch.finish(width, y + side + 1);
    }

    /** The small triangle that points down at pin 1. */
    static void markFirst(Sketch sketch, double x, double tipY, double size) {
        sketch.polygon(
                List.of(
                        new Point(x, tipY),
                        new Point(x - 0.55 * size, tipY - size),
                        new Point(x + 0.55 * size, tipY - size)),
                Ink.TEXT,
                null);
    }

    private void draw(Sketch sketch, Box box, double textSize, @Nullable Polarity polarity) {
        Pen edge = Pen.of(ink, textSize / 12);
        double radius = this == CLOCK ? box.width() : textSize / 7;
        Paint fill =
                switch (this) {
                    case SUPPLY, ANODE, CATHODE -> ink;
                    case LEAVE_OPEN, UNUSED, UNKNOWN -> Ink.PAPER;
                    default -> ink.faded(0.18);
                };
        sketch.rounded(box, radius, fill, this == UNUSED ? edge.dashed(textSize / 5) : edge);
        Pen pen = Pen.of(ink, textSize / 9);
        double x = box.centerX();
        double y = box.centerY();
        double arm = 0.3 * textSize;
        switch (this) {
            case GROUND -> {
                sketch.line(x, y - 1.4 * arm, x, y, pen);
                for (int bar = 0; bar < 3; bar++) {
                    double half = arm * (1.15 - 0.42 * bar);
                    sketch.line(x - half, y + 0.65 * arm * bar, x + half, y + 0.65 * arm * bar, pen);
                }
            }
            case LEAVE_OPEN -> {
                sketch.line(box.x(), box.y(), box.right(), box.bottom(), pen);
                sketch.line(box.x(), box.bottom(), box.right(), box.y(), pen);
            }
            case DATA, CLOCK -> {
                if (polarity != null) {
                    sketch.line(x - arm, y, x + arm, y, pen);
                }
                if (polarity == Polarity.POSITIVE) {
                    sketch.line(x, y - arm, x, y + arm, pen);
                }
            }
            default ->
                sketch.text(
                        x,
                        y,
                        letter,
                        TextStyle.of(textSize).strong().centered().in(fill.equals(ink) ? Ink.PAPER : ink));
        }
    }
}
