package org.panelbench.importer;

import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.panelbench.importer.cells.Outline;
import org.panelbench.importer.document.Document;
import org.panelbench.importer.pins.PinReader;
import org.panelbench.importer.sequence.SequenceReader;
import org.panelbench.importer.text.TextDocument;
import org.panelbench.importer.timing.TimingReader;

/** Reads a datasheet into a draft spec. */
public final class Importer {
    private Importer() {}

    /** @param progress is told the share done, from 0 to 1, and may throw to cancel */
    public static Draft read(Path file, DoubleConsumer progress) {
        Draft draft = read(TextDocument.read(file));
        progress.accept(1);
        return draft;
    }

    public static Draft read(Document document) {
        Outline outline = Outline.of(document);
        DraftBuilder draft = new DraftBuilder();
        PinReader.read(outline, draft);
        TimingReader.read(outline, draft);
        SequenceReader.read(outline, draft);
        return draft.build();
    }
}
