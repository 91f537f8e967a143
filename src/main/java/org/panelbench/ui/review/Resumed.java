package org.panelbench.ui.review;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelbench.importer.Draft;
import org.panelbench.importer.Draft.Gap;
import org.panelbench.importer.Draft.Reading;
import org.panelbench.importer.document.Place;
import org.panelbench.library.SpecFile;
import org.panelbench.review.ValueText;
import org.panelbench.spec.Unreviewed;

/** A saved panel, opened for review again. Its values are always the saved ones. */
final class Resumed {
    private static final Pattern PAGE = Pattern.compile("\\bpage (\\d{1,4})");

    private Resumed() {}

    /** Without the datasheet, only the pages that the spec's sources name are known. */
    static Opened alone(SpecFile file, Supplier<SourceView> source) {
        return new Opened(file.panel().title(), new Draft(file.tree(), marked(file.tree()), List.of()), "", source);
    }

    /** A new import of the datasheet gives the places, and what is still missing. */
    static Opened beside(SpecFile file, Opened datasheet) {
        ObjectNode spec = file.tree();
        Draft again = datasheet.draft();
        List<Reading> placed = again.readings().stream()
                .flatMap(reading -> Pointers.follow(again.spec(), spec, reading.pointer())
                        .filter(now -> !spec.at(now).isMissingNode())
                        .map(now -> new Reading(now, reading.group(), reading.label(), reading.place()))
                        .stream())
                .toList();
        List<Reading> open = Stream.concat(
                        placed.stream().filter(reading -> Unreviewed.isMarked(spec, reading.pointer())),
                        marked(spec).stream().filter(mark -> placed.stream()
                                .noneMatch(reading -> Unreviewed.overlap(mark.pointer(), reading.pointer()))))
                .toList();
        List<Gap> gaps = again.gaps().stream()
                .flatMap(gap -> stillOpen(gap, again.spec(), spec).stream())
                .toList();
        return new Opened(file.panel().title(), new Draft(spec, open, gaps), "", datasheet.source(), placed);
    }

    private static Optional<Gap> stillOpen(Gap gap, JsonNode imported, JsonNode spec) {
        return Pointers.follow(imported, spec, gap.pointer())
                .filter(now -> spec.at(now).isMissingNode()
                        || spec.at(now).equals(imported.at(gap.pointer()))
                        || spec.at(now).findValuesAsText("basis").contains("unknown"))
                .map(now -> new Gap(now, gap.label(), gap.why(), gap.place()));
    }

    private static List<Reading> marked(ObjectNode spec) {
        List<Reading> readings = new ArrayList<>();
        for (String mark : Unreviewed.pointers(spec)) {
            String section = mark.replaceAll("^(/\\w+(?:/\\d+)?).*", "$1");
            String source = spec.at(section).path("source").asText();
            String key = mark.substring(section.length() + 1).replace('/', '.');
            Matcher page = PAGE.matcher(
                    spec.at(section).path("about").path(key).path("source").asText(source));
            Place place =
                    page.find() ? Place.onPage(Integer.parseInt(page.group(1)), Opened.NOWHERE.box()) : Opened.NOWHERE;
            String group = spec.at(section).path("name").asText(ValueText.label(section));
            JsonNode value = spec.at(mark);
            if (value.isArray() && mark.matches(".*/(pins|intervals)")) {
                for (int i = 0; i < value.size(); i++) {
                    String label = value.path(i)
                            .path("label")
                            .asText("Pin " + value.path(i).path("number").asText());
                    readings.add(new Reading(mark + "/" + i, group, label, place));
                }
            } else {
                readings.add(new Reading(mark, group, ValueText.label(mark), place));
            }
        }
        return readings;
    }
}
