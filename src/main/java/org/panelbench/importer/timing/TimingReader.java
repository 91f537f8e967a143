package org.panelbench.importer.timing;

import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.Outline;

/** Adds a datasheet's timing modes to a draft. */
public final class TimingReader {
    private TimingReader() {}

    public static void read(Outline outline, DraftBuilder draft) {}
}
