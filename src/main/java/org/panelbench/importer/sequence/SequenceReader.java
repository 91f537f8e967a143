package org.panelbench.importer.sequence;

import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.Outline;

/** Adds a datasheet's power sequences to a draft. */
public final class SequenceReader {
    private SequenceReader() {}

    public static void read(Outline outline, DraftBuilder draft) {}
}
