package org.panelbench.importer.pdf;

import java.util.List;
import org.panelbench.drawing.Box;
import org.panelbench.importer.document.Place;

/**
 * What is drawn on a page, turned so that most of its text reads from left to right.
 *
 * @param toShown takes a box back to the page as it is shown, but for a shift
 * @param sideways phrases that run up or down, such as the label of a group of rows
 */
record Page(
        int number,
        Box paper,
        Turn toShown,
        List<Glyph> glyphs,
        List<Label> sideways,
        List<Rule> level,
        List<Rule> upright,
        boolean hasPicture) {
    record Label(String text, Box box) {}

    Page withGlyphs(List<Glyph> kept) {
        return new Page(number, paper, toShown, kept, sideways, level, upright, hasPicture);
    }

    Place place(Box box) {
        Box origin = toShown.of(paper);
        Box shown = toShown.of(box);
        return Place.onPage(
                number, new Box(shown.x() - origin.x(), shown.y() - origin.y(), shown.width(), shown.height()));
    }
}
