package org.panelbench.importer.pdf;

import org.panelbench.drawing.Box;

/** Something on a page, in the page's turned coordinates. */
sealed interface Item {
    Box box();

    record Text(TextLine line, Box box) implements Item {}

    record Ruled(Grid grid, Box box) implements Item {}
}
