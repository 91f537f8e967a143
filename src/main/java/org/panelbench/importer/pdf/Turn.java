package org.panelbench.importer.pdf;

import org.panelbench.drawing.Box;

/** Quarter turns clockwise about the origin. */
record Turn(int quarters) {
    Box of(Box box) {
        return switch (Math.floorMod(quarters, 4)) {
            case 0 -> box;
            case 1 -> new Box(-box.bottom(), box.x(), box.height(), box.width());
            case 2 -> new Box(-box.right(), -box.bottom(), box.width(), box.height());
            default -> new Box(box.y(), -box.right(), box.height(), box.width());
        };
    }

    Turn back() {
        return new Turn(-quarters);
    }
}
