package org.panelbench.importer.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Document;

/** Reads a PDF's lines and tables. */
public final class PdfDocument {
    private PdfDocument() {}

    /**
     * Throws BadInput, with the cause, for a file that is scanned, garbled, locked, damaged or too large.
     *
     * @param progress is told the share that is done after each page, and may throw to cancel
     */
    public static Document read(Path file, DoubleConsumer progress) {
        List<Page> pages = StandInFonts.during(() -> pages(file, progress));
        List<Layout> layouts = Stamps.removed(pages).stream().map(Layout::of).toList();
        Margins margins = new Margins(layouts);
        List<Layout> bodies = layouts.stream().map(margins::body).toList();
        Legibility.require(file, bodies);
        List<Block> blocks = new ArrayList<>();
        bodies.forEach(body -> Continuations.append(blocks, body.blocks()));
        return new Document(file.toString(), List.copyOf(blocks), margins.lines());
    }

    private static List<Page> pages(Path file, DoubleConsumer progress) {
        try (PDDocument pdf = PdfFile.open(file)) {
            List<Page> pages = new ArrayList<>();
            for (int number = 1; number <= pdf.getNumberOfPages(); number++) {
                pages.add(scan(file, pdf, number));
                progress.accept((double) number / pdf.getNumberOfPages());
            }
            return pages;
        } catch (IOException notClosed) {
            throw new UncheckedIOException(notClosed);
        }
    }

    private static Page scan(Path file, PDDocument pdf, int number) {
        try {
            return PageScanner.scan(pdf.getPage(number - 1), number);
        } catch (IOException | RuntimeException e) {
            // PDFBox meets some broken objects with unchecked exceptions.
            throw PdfFile.damaged(file, number, e);
        }
    }
}
