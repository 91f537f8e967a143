package org.panelbench.importer.document;

import org.panelbench.drawing.Box;

/**
 * Where something stands in a datasheet.
 *
 * @param page from 1; 0 in a text file
 * @param line from 1 in a text file; 0 in a PDF
 * @param box in points from the top left of the page as it is shown; empty in a text file
 */
public record Place(int page, int line, Box box) {
    public static Place onPage(int page, Box box) {
        return new Place(page, 0, box);
    }

    public static Place onLine(int line) {
        return new Place(0, line, new Box(0, 0, 0, 0));
    }

    public String text() {
        return page > 0 ? "page " + page : "line " + line;
    }
}
