package org.panelbench.ui.review;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbench.importer.Draft;
import org.panelbench.importer.Importer;
import org.panelbench.importer.document.Place;
import org.panelbench.importer.pdf.PdfPages;
import org.panelbench.library.SpecFile;
import org.panelbench.library.TextFiles;
import org.panelbench.review.ValueText;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Json;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Unreviewed;

/**
 * A draft and its datasheet, read off the FX thread.
 *
 * @param problem why nothing could be read, or empty
 */
record Opened(String name, Draft draft, String problem, Supplier<SourceView> source) {
    static final Place NOWHERE = Place.onLine(0);

    private static final Pattern PAGE = Pattern.compile("\\bpage (\\d{1,4})");
    private static final int MAX_TEXT_MEGABYTES = 2;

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

    /** What is still marked in a saved panel. A spec does not keep its datasheet, but its sources name pages. */
    static Opened resumed(SpecFile file) {
        ObjectNode spec = file.tree();
        List<Draft.Reading> readings = new ArrayList<>();
        for (String mark : Unreviewed.pointers(spec)) {
            String section = mark.replaceAll("^(/\\w+(?:/\\d+)?).*", "$1");
            String source = spec.at(section).path("source").asText();
            String key = mark.substring(section.length() + 1).replace('/', '.');
            Matcher page = PAGE.matcher(
                    spec.at(section).path("about").path(key).path("source").asText(source));
            Place place = page.find() ? Place.onPage(Integer.parseInt(page.group(1)), NOWHERE.box()) : NOWHERE;
            String group = spec.at(section).path("name").asText(ValueText.label(section));
            JsonNode value = spec.at(mark);
            if (value.isArray() && mark.matches(".*/(pins|intervals)")) {
                for (int i = 0; i < value.size(); i++) {
                    String label = value.path(i)
                            .path("label")
                            .asText("Pin " + value.path(i).path("number").asText());
                    readings.add(new Draft.Reading(mark + "/" + i, group, label, place));
                }
            } else {
                readings.add(new Draft.Reading(mark, group, ValueText.label(mark), place));
            }
        }
        return new Opened(file.panel().title(), new Draft(spec, readings, List.of()), "", AskedSource::new);
    }

    private static Draft blank() {
        return new Draft(Json.MAPPER.createObjectNode().put("format", Panel.FORMAT), List.of(), List.of());
    }
}
