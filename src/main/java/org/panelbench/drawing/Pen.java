package org.panelbench.drawing;

/** @param dash the length of each dash and gap; 0 for a solid line */
public record Pen(Paint paint, double width, double dash) {
    public static Pen of(Paint paint, double width) {
        return new Pen(paint, width, 0);
    }

    public Pen dashed(double length) {
        return new Pen(paint, width, length);
    }
}
