package org.panelbench.importer.pdf;

import java.util.stream.Stream;
import org.panelbench.drawing.Box;

final class Boxes {
    private Boxes() {}

    static Box between(double left, double top, double right, double bottom) {
        return new Box(left, top, right - left, bottom - top);
    }

    static Box around(Stream<Box> boxes) {
        return boxes.reduce((a, b) -> between(
                        Math.min(a.x(), b.x()),
                        Math.min(a.y(), b.y()),
                        Math.max(a.right(), b.right()),
                        Math.max(a.bottom(), b.bottom())))
                .orElseThrow();
    }
}
