package org.panelbench.importer.pdf;

import java.util.List;
import java.util.stream.Collectors;
import org.panelbench.drawing.Box;

/** A cell of a table, before it is known which rows and columns it covers. */
record Tile(Box box, List<TextLine> lines) {
    String text() {
        return lines.stream().map(TextLine::text).collect(Collectors.joining("\n"));
    }
}
