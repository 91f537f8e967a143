package org.panelbench.importer.cells;

import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Place;

/**
 * A clean line or table, and what it stands under.
 *
 * @param section the nearest numbered heading's number, such as "3.1.1"; may be empty
 * @param heading the nearest heading's title
 * @param path the titles of all headings above it, outermost first, in lower case and joined by " > "
 * @param caption the line just before it
 */
public record Passage(Block block, String section, String heading, String path, String caption) {
    /** What a spec gives as the source of a value at this place: "3.1.1, page 6". */
    public String source(Place place) {
        return section.isEmpty() ? place.text() : section + ", " + place.text();
    }
}
