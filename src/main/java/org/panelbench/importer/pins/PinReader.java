package org.panelbench.importer.pins;

import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.Outline;

/** Adds a datasheet's connectors to a draft. */
public final class PinReader {
    private PinReader() {}

    public static void read(Outline outline, DraftBuilder draft) {}
}
