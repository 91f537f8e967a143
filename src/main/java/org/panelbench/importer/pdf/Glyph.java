package org.panelbench.importer.pdf;

import org.panelbench.drawing.Box;

/**
 * One character, in points, with y running down the page.
 *
 * @param afterSpace the file has a space character just before it
 */
record Glyph(String text, double left, double right, double baseline, double size, boolean afterSpace) {
    double centerX() {
        return (left + right) / 2;
    }

    double centerY() {
        return baseline - 0.3 * size;
    }

    Box box() {
        return new Box(left, baseline - 0.8 * size, right - left, size);
    }
}
