package org.panelbench.ui.review;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.panelbench.importer.Draft;
import org.panelbench.importer.Importer;
import org.panelbench.importer.document.Place;
import org.panelbench.importer.pdf.PdfPages;
import org.panelbench.library.TextFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Json;
import org.panelbench.spec.Panel;

/**
 * A draft and its datasheet, read off the FX thread.
 *
 * @param problem why nothing could be read, or empty
 * @param reviewed values of a saved panel that need no review, for the page to follow the editor
 */
record Opened(String name, Draft draft, String problem, Supplier<SourceView> source, List<Draft.Reading> reviewed) {
    static final Place NOWHERE = Place.onLine(0);

    private static final int MAX_TEXT_MEGABYTES = 2;

    Opened(String name, Draft draft, String problem, Supplier<SourceView> source) {
        this(name, draft, problem, source, List.of());
    }

    /** A PDF that can be shown but not read still opens, so that its values can be typed in beside it. */
    static Opened read(Path file, DoubleConsumer progress) {
        String name = String.valueOf(file.getFileName());
        Draft draft;
        try {
            draft = Importer.read(file, progress);
        } catch (BadInput unreadable) {
            try {
                PdfPages pages = PdfPages.open(file);
                return new Opened(
                        name,
                        blank(),
                        BadInput.sentence(unreadable).replace(file.toString(), name),
                        () -> new PageView(pages));
            } catch (BadInput notEvenShown) {
                throw unreadable;
            }
        }
        return new Opened(name, draft, "", source(file));
    }

    static Supplier<SourceView> source(Path file) {
        if (Importer.isPdf(file)) {
            PdfPages pages = PdfPages.open(file);
            return () -> new PageView(pages);
        }
        String text = TextFiles.read(file, MAX_TEXT_MEGABYTES);
        return () -> new LinesView(text);
    }

    private static Draft blank() {
        return new Draft(Json.MAPPER.createObjectNode().put("format", Panel.FORMAT), List.of(), List.of());
    }
}
