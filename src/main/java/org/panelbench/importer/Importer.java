package org.panelbench.importer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import org.panelbench.importer.cells.Outline;
import org.panelbench.importer.document.Document;
import org.panelbench.importer.edid.EdidDrafts;
import org.panelbench.importer.facts.FactReader;
import org.panelbench.importer.pdf.PdfDocument;
import org.panelbench.importer.pins.PinReader;
import org.panelbench.importer.sequence.SequenceReader;
import org.panelbench.importer.text.TextDocument;
import org.panelbench.importer.timing.TimingReader;
import org.panelbench.library.FileTypes;
import org.panelbench.spec.BadInput;

/** Reads a datasheet into a draft spec. */
public final class Importer {
    /** A PDF's header may follow this many bytes of something else. */
    private static final int PDF_HEADER_WITHIN = 1024;

    private Importer() {}

    /**
     * @param file a PDF, or text with tab or Markdown tables
     * @param progress is told the share done, from 0 to 1, and may throw to cancel
     */
    public static Draft read(Path file, DoubleConsumer progress) {
        Draft draft = read(isPdf(file) ? PdfDocument.read(file, progress) : TextDocument.read(file));
        progress.accept(1);
        return draft;
    }

    public static Draft read(Document document) {
        Outline outline = Outline.of(document);
        DraftBuilder builder = new DraftBuilder();
        FactReader facts = new FactReader(outline, builder);
        facts.readFacts();
        PinReader.read(outline, builder);
        facts.readLink();
        TimingReader.read(outline, builder);
        SequenceReader.read(outline, builder);
        EdidDrafts.readTable(document, builder);
        facts.listMissing();
        Draft draft = builder.build();
        if (draft.readings().isEmpty()) {
            throw new BadInput(document.origin() + " states nothing that reads as a panel's datasheet. "
                    + "Values are read from tables: those of a PDF, or tab or Markdown tables in text.");
        }
        return draft;
    }

    /** By its name or by its first bytes, since a download often loses its extension. */
    public static boolean isPdf(Path file) {
        if (FileTypes.extension(file).equals("pdf")) {
            return true;
        }
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(PDF_HEADER_WITHIN), StandardCharsets.ISO_8859_1).contains("%PDF-");
        } catch (IOException unreadable) {
            // The reader of text says why.
            return false;
        }
    }
}
