package org.panelbench.importer.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.panelbench.spec.BadInput;

/** Opens a PDF, or says why not. */
final class PdfFile {
    static final int MAX_MEGABYTES = 100;
    static final int MAX_PAGES = 500;

    /** Web servers and mail programs pad files after their end mark. */
    private static final int TAIL_BYTES = 65_536;

    /** PDFBox logs each flaw that it works round. Held here because a logger that nobody holds forgets its level. */
    private static final List<Logger> LOGS =
            List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

    private PdfFile() {}

    static PDDocument open(Path file) {
        LOGS.forEach(log -> log.setLevel(Level.OFF));
        if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
            throw new BadInput(file + " cannot be opened: there is no such file, or you may not read it.");
        }
        if (file.toFile().length() > MAX_MEGABYTES * 1_000_000L) {
            throw new BadInput(file + " is larger than the limit of " + MAX_MEGABYTES + " MB for a PDF.");
        }
        try {
            if (isCutShort(file)) {
                throw new BadInput(file
                        + " is damaged or is not a PDF: it does not end as a PDF does. Download or save it again.");
            }
            PDDocument pdf = Loader.loadPDF(file.toFile());
            int pages = pdf.getNumberOfPages();
            if (pages >= 1 && pages <= MAX_PAGES) {
                return pdf;
            }
            pdf.close();
            throw new BadInput(file + " has " + pages + " pages; a datasheet may have 1 to " + MAX_PAGES + ".");
        } catch (InvalidPasswordException e) {
            throw new BadInput(file + " is locked with a password. Save a copy without one, and import that.", e);
        } catch (IOException | IllegalArgumentException | IllegalStateException e) {
            throw new BadInput(file + " is damaged or is not a PDF. Download or save it again.", e);
        }
    }

    /** PDFBox would read what is left of a broken download, and pages or fonts would be missing unnoticed. */
    private static boolean isCutShort(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - TAIL_BYTES));
            return !new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).contains("%%EOF");
        }
    }

    static BadInput damaged(Path file, int page, Throwable cause) {
        return new BadInput(file + " is damaged on page " + page + ". Download or save it again.", cause);
    }
}
