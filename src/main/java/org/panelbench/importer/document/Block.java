package org.panelbench.importer.document;

import java.util.List;

/** A line of running text, or a table. */
public sealed interface Block {
    Place place();

    record Line(String text, Place place) implements Block {}

    /** All rows are equally long. A merged cell stands, as the same cell, in every position that it covers. */
    record Table(List<List<Cell>> rows, Place place) implements Block {}

    /** The lines of a wrapped cell are joined by line breaks. */
    record Cell(String text, Place place) {}
}
