package org.panelbench.importer.pins;

import static org.panelbench.importer.pins.PinCells.WORDS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelbench.importer.Draft;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.Outline;
import org.panelbench.importer.cells.Passage;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Block.Cell;
import org.panelbench.spec.Json;
import org.panelbench.spec.Numbers;

/** Adds a datasheet's connectors to a draft. */
public final class PinReader {
    /** Without titles, a numbered list counts as pins only if this share of its symbols is familiar. */
    private static final double FAMILIAR_SHARE = 0.4;

    private static final int FEWEST_SPACED_PINS = 4;

    private final List<Passage> passages;
    private final List<Found> connectors = new ArrayList<>();
    private List<PinColumns> lastColumns = List.of();
    private int lastWidth;

    /** @param at the index of the passage where its table starts */
    private record Found(int at, List<PinRow> rows) {
        boolean has(int number) {
            return rows.stream().anyMatch(row -> row.number() == number);
        }

        /** One shared number is a row that was split by the page break. */
        boolean overlaps(List<PinRow> more) {
            return more.stream()
                            .takeWhile(row -> row.number() != 1)
                            .filter(row -> has(row.number()))
                            .count()
                    > 1;
        }

        int highest() {
            return rows.stream().mapToInt(PinRow::number).max().orElse(0);
        }

        boolean isPlausible() {
            return rows.size() > 1
                    && rows.stream().anyMatch(row -> row.pin().roleInferred())
                    && 4
                                    * rows.stream()
                                            .filter(row -> WORDS.is("transmitter-symbol", row.symbol()))
                                            .count()
                            < rows.size();
        }
    }

    private PinReader(List<Passage> passages) {
        this.passages = passages;
    }

    public static void read(Outline outline, DraftBuilder draft) {
        List<Passage> passages = outline.passages();
        List<Found> connectors = new PinReader(passages).find();
        if (connectors.isEmpty()) {
            draft.gap(
                    "/connectors",
                    "Pin table",
                    "No pin table could be read.",
                    passages.stream()
                            .filter(passage -> WORDS.occurs("heading", passage.heading()))
                            .map(passage -> passage.block().place())
                            .findFirst()
                            .orElse(null));
        }
        List<PartMention> mentions = PartMention.in(passages);
        Set<String> names = new HashSet<>();
        for (int i = 0; i < connectors.size(); i++) {
            Found found = connectors.get(i);
            List<Integer> otherCounts = connectors.stream()
                    .filter(other -> !other.equals(found))
                    .map(Found::highest)
                    .toList();
            List<Passage> before =
                    passages.subList(i == 0 ? 0 : connectors.get(i - 1).at(), found.at() + 1);
            ConnectorLabel label = new ConnectorLabel(mentions, before, found.rows(), otherCounts);
            String name = label.name();
            for (int copy = 2; !names.add(name); copy++) {
                name = label.name() + " " + copy;
            }
            String pointer = "/connectors/" + i;
            draft.set(pointer, Map.of("name", name));
            putPins(found, pointer, name, passages.get(found.at()), draft);
            label.putParts(pointer, name, draft);
        }
    }

    private List<Found> find() {
        for (int at = 0; at < passages.size(); at++) {
            Block block = passages.get(at).block();
            if (block instanceof Block.Table table) {
                add(at, tabled(table.rows()));
            } else if (block instanceof Block.Line line && SpacedPins.isTitles(line.text())) {
                add(at, spaced(at));
            }
        }
        return connectors.stream().filter(Found::isPlausible).toList();
    }

    private List<PinRow> tabled(List<List<Cell>> rows) {
        if (rows.stream()
                .limit(2)
                .takeWhile(row -> PinCells.numbers(row.get(0).text()).isEmpty())
                .flatMap(List::stream)
                .anyMatch(cell -> WORDS.is("other-title", cell.text()))) {
            return List.of();
        }
        List<PinColumns> columns = PinColumns.titled(rows);
        if (columns.isEmpty()) {
            columns = carriesOn(rows) ? lastColumns : PinColumns.guessed(rows, FAMILIAR_SHARE);
        }
        if (!columns.isEmpty()) {
            lastColumns = columns;
            lastWidth = rows.get(0).size();
        }
        return columns.stream().flatMap(list -> list.read(rows).stream()).toList();
    }

    /** Whether this is the rest of the last pin table, after a page break and without its titles. */
    private boolean carriesOn(List<List<Cell>> rows) {
        if (connectors.isEmpty() || rows.isEmpty() || rows.get(0).size() != lastWidth) {
            return false;
        }
        List<PinRow> pins = lastColumns.get(0).read(rows);
        Found last = connectors.get(connectors.size() - 1);
        return !pins.isEmpty()
                && !last.has(pins.get(0).number())
                && last.has(pins.get(0).number() - 1);
    }

    /** A table without rules may reach us as lines. */
    private List<PinRow> spaced(int at) {
        List<PinRow> pins = SpacedPins.read(passages.subList(at + 1, passages.size()).stream()
                .takeWhile(passage -> passage.block() instanceof Block.Line line
                        && !SpacedPins.isTitles(line.text())
                        && !WORDS.is("end", line.text()))
                .map(passage -> (Block.Line) passage.block())
                .toList());
        long familiar =
                pins.stream().filter(pin -> PinRow.isFamiliar(pin.symbol())).count();
        return pins.size() >= FEWEST_SPACED_PINS && familiar >= FAMILIAR_SHARE * pins.size() ? pins : List.of();
    }

    /** Another connector begins where the numbering begins again. */
    private void add(int at, List<PinRow> rows) {
        for (int i = 0; i < rows.size(); i++) {
            PinRow row = rows.get(i);
            Found last = connectors.isEmpty() ? null : connectors.get(connectors.size() - 1);
            boolean restarts = row.number() == 1 && (i == 0 || rows.get(i - 1).number() != 1);
            if (last == null || (restarts && (i == 0 || last.has(1))) || (i == 0 && last.overlaps(rows))) {
                last = new Found(at, new ArrayList<>());
                connectors.add(last);
            }
            last.rows().add(row);
        }
    }

    private static void putPins(Found found, String pointer, String name, Passage passage, DraftBuilder draft) {
        Map<Integer, List<PinRow>> byNumber = found.rows().stream()
                .filter(row -> !row.symbol().isEmpty())
                .collect(Collectors.groupingBy(PinRow::number, TreeMap::new, Collectors.toList()));
        int index = 0;
        for (List<PinRow> rows : byNumber.values()) {
            PinRow row = rows.get(0);
            List<String> symbols = rows.stream().map(PinRow::symbol).distinct().toList();
            if (symbols.size() > 1) {
                draft.gap(
                        pointer + "/pins",
                        name + ", pin " + row.number(),
                        "The table gives it more than one symbol: " + String.join(", ", symbols) + ".",
                        row.place());
                continue;
            }
            var pin = Json.MAPPER.createObjectNode().put("number", row.number()).put("symbol", row.symbol());
            String description =
                    rows.stream().map(PinRow::description).distinct().collect(Collectors.joining(" "));
            if (!description.isBlank()) {
                pin.put("description", description.strip());
            }
            draft.put(
                    new Draft.Reading(pointer + "/pins/" + index++, name, "Pin " + row.number(), row.place()),
                    pin,
                    passage.source(found.rows().get(0).place()));
        }
        List<Integer> missing = IntStream.rangeClosed(1, found.highest())
                .filter(number -> !byNumber.containsKey(number))
                .boxed()
                .toList();
        if (!missing.isEmpty()) {
            draft.gap(
                    pointer + "/pins",
                    name + ", " + Numbers.pins(missing),
                    "The numbering has a gap here, or the symbol could not be read.",
                    passage.block().place());
        }
    }
}
