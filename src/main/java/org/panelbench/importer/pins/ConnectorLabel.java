package org.panelbench.importer.pins;

import static org.panelbench.importer.pins.PinCells.WORDS;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelbench.importer.Draft;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.Passage;
import org.panelbench.importer.cells.Texts;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Place;
import org.panelbench.spec.Pin.Role;

/** A connector's name and part numbers, from what stands between the previous pin table and its own. */
final class ConnectorLabel {
    private static final Pattern PART = Pattern.compile(
            "(?<![\\w.])(?=[\\w-]*\\d\\d)(?=[\\w-]{7})(?!\\d+-?(?i:pins?|mm|bits?)\\b)[A-Z0-9][A-Z0-9]*(?:[-.][A-Z0-9#*]+|\\([A-Z0-9.]{1,4}\\))*(?![a-z])");
    private static final Set<Role> VIDEO = EnumSet.of(Role.DATA, Role.CLOCK, Role.PIXEL_DATA, Role.PIXEL_CONTROL);
    private static final int NEAR = 6;

    private final List<Mention> mentions = new ArrayList<>();
    private final List<Passage> before;
    private final List<PinRow> pins;

    private record Mention(String part, String maker, boolean mating, Passage passage, Place place) {}

    /** @param before ends with the connector's own table */
    ConnectorLabel(List<Passage> before, List<PinRow> pins) {
        this.before = before;
        this.pins = pins;
        for (Passage passage : before) {
            if (passage.block() instanceof Block.Table table) {
                boolean about = table.rows().stream().limit(1).anyMatch(row -> WORDS.occurs("connector", joined(row)));
                table.rows().stream()
                        .filter(row -> PinCells.numbers(row.get(0).text()).isEmpty())
                        .forEach(row -> scan(
                                joined(row),
                                about,
                                passage,
                                row.get(row.size() - 1).place()));
            } else if (passage.block() instanceof Block.Line line) {
                scan(line.text(), false, passage, line.place());
            }
        }
    }

    String name() {
        String kind = pins.stream().anyMatch(row -> VIDEO.contains(row.pin().role()))
                ? "Signal"
                : pins.stream().anyMatch(row -> WORDS.occurs("backlight", row.symbol() + " " + row.description()))
                        ? "Backlight"
                        : "Connector";
        List<String> designators = before.subList(Math.max(0, before.size() - NEAR), before.size()).stream()
                .flatMap(passage ->
                        WORDS.pattern("designator").matcher(passage.caption()).results())
                .map(match -> match.group().replace(" ", ""))
                .distinct()
                .toList();
        return designators.size() == 1 ? kind + " (" + designators.get(0) + ")" : kind;
    }

    void putParts(String pointer, String name, DraftBuilder draft) {
        Optional<Mention> own = only(false);
        own.ifPresentOrElse(
                part -> put(draft, pointer + "/part", name, "Part", part.part(), part),
                () -> draft.gap(
                        pointer + "/part",
                        name + ", part",
                        "No single part number stands before the pin table.",
                        mentions.isEmpty()
                                ? pins.get(0).place()
                                : mentions.get(0).place()));
        own.filter(part -> !part.maker().isEmpty())
                .ifPresent(part -> put(draft, pointer + "/maker", name, "Maker", part.maker(), part));
        only(true).ifPresent(part -> put(draft, pointer + "/matingPart", name, "Mating part", part.part(), part));
    }

    /** Of several parts, the one whose number holds the pin count, as nearly every connector's does. */
    private Optional<Mention> only(boolean mating) {
        List<Mention> all =
                mentions.stream().filter(each -> each.mating() == mating).toList();
        int count = pins.stream().mapToInt(PinRow::number).max().orElse(0);
        List<Mention> fitting = all.stream()
                .filter(each -> each.part().contains((count < 10 ? "0" : "") + count))
                .toList();
        List<Passage> near = before.subList(Math.max(0, before.size() - NEAR), before.size());
        List<Mention> chosen = fitting.isEmpty()
                ? all.stream().filter(each -> near.contains(each.passage())).toList()
                : fitting;
        return chosen.stream().map(Mention::part).distinct().count() == 1
                ? Optional.of(chosen.get(0))
                : Optional.empty();
    }

    private void scan(String text, boolean inConnectorTable, Passage passage, Place place) {
        if (!WORDS.occurs("connector", text) && !(inConnectorTable && WORDS.occurs("part-title", text))) {
            return;
        }
        int split = WORDS.pattern("mating")
                .matcher(text)
                .results()
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(text.length());
        mention(text.substring(0, split), false, passage, place);
        mention(text.substring(split), true, passage, place);
    }

    private void mention(String text, boolean mating, Passage passage, Place place) {
        List<String> makers = WORDS.pattern("maker")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        PART.matcher(WORDS.pattern("maker").matcher(text).replaceAll(" "))
                .results()
                .findFirst()
                .ifPresent(part -> mentions.add(
                        new Mention(part.group(), makers.size() == 1 ? makers.get(0) : "", mating, passage, place)));
    }

    private static void put(DraftBuilder draft, String pointer, String name, String label, String value, Mention from) {
        draft.put(
                new Draft.Reading(pointer, name, label, from.place()),
                value,
                from.passage().source(from.place()));
    }

    private static String joined(List<Block.Cell> row) {
        return Texts.oneLine(row.stream().map(Block.Cell::text).distinct().collect(Collectors.joining(" ")));
    }
}
