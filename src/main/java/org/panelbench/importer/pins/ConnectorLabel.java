package org.panelbench.importer.pins;

import static org.panelbench.importer.pins.PinCells.WORDS;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.panelbench.importer.Draft;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.Passage;
import org.panelbench.spec.Pin.Role;

/**
 * A connector's name and part numbers.
 *
 * @param before what stands between the previous pin table and its own, with both
 * @param otherCounts the pin counts of the panel's other connectors
 */
record ConnectorLabel(List<PartMention> mentions, List<Passage> before, List<PinRow> pins, List<Integer> otherCounts) {
    private static final Set<Role> VIDEO = EnumSet.of(Role.DATA, Role.CLOCK, Role.PIXEL_DATA, Role.PIXEL_CONTROL);
    private static final int NEAR = 6;

    String name() {
        String kind = pins.stream().anyMatch(row -> VIDEO.contains(row.pin().role()))
                ? "Signal"
                : pins.stream().anyMatch(row -> WORDS.occurs("backlight", row.symbol() + " " + row.description()))
                        ? "Backlight"
                        : "Connector";
        List<String> designators = near().stream()
                .flatMap(passage ->
                        WORDS.pattern("designator").matcher(passage.caption()).results())
                .map(match -> match.group().replace(" ", ""))
                .distinct()
                .toList();
        return designators.size() == 1 ? kind + " (" + designators.get(0) + ")" : kind;
    }

    void putParts(String pointer, String name, DraftBuilder draft) {
        Optional<PartMention> own = only(false);
        own.ifPresentOrElse(
                part -> put(draft, pointer + "/part", name, "Part", part.part(), part),
                () -> draft.gap(
                        pointer + "/part",
                        name + ", part",
                        "No part number clearly belongs to this connector.",
                        pins.get(0).place()));
        own.filter(part -> !part.maker().isEmpty())
                .ifPresent(part -> put(draft, pointer + "/maker", name, "Maker", part.maker(), part));
        only(true).ifPresent(part -> put(draft, pointer + "/matingPart", name, "Mating part", part.part(), part));
    }

    /** The part that fits and stands before the table; or else one elsewhere that fits; or else one just before it. */
    private Optional<PartMention> only(boolean mating) {
        int count = pins.stream().mapToInt(PinRow::number).max().orElse(0);
        Predicate<PartMention> fits = each -> each.fits(count);
        Predicate<PartMention> free = each -> otherCounts.stream().noneMatch(each::fits);
        return Stream.of(
                        fits.and(each -> before.contains(each.passage())),
                        fits.and(free),
                        free.and(each -> near().contains(each.passage())))
                .map(test -> mentions.stream()
                        .filter(each -> each.mating() == mating)
                        .filter(test)
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .filter(found ->
                        found.stream().map(PartMention::part).distinct().count() == 1)
                .map(found -> found.get(0));
    }

    private List<Passage> near() {
        return before.subList(Math.max(0, before.size() - NEAR), before.size());
    }

    private static void put(
            DraftBuilder draft, String pointer, String name, String label, String value, PartMention from) {
        draft.put(
                new Draft.Reading(pointer, name, label, from.place()),
                value,
                from.passage().source(from.place()));
    }
}
