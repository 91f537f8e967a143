package org.panelbench.importer;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.drawing.Box;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Block.Cell;
import org.panelbench.importer.document.Document;
import org.panelbench.importer.document.Place;
import org.panelbench.spec.Json;
import org.panelbench.spec.Panel;

/** A made-up datasheet as the PDF reader would give it, imported. */
public record TypedSheet(Draft draft) {
    /** Bars part cells; ^ is merged with the cell above and &lt; with the one to the left; ¶ wraps; --- ends a page. */
    public static TypedSheet of(String text) {
        return new TypedSheet(Importer.read(document(text)));
    }

    public static Document document(String text) {
        List<Block> blocks = new ArrayList<>();
        List<List<Cell>> rows = new ArrayList<>();
        int page = 1;
        int y = 0;
        for (String line : (text + "\n\n").lines().toList()) {
            y++;
            if (line.contains("|")) {
                List<Cell> row = new ArrayList<>();
                for (String cell : line.split("\\|", -1)) {
                    row.add(
                            switch (cell.strip()) {
                                case "^" -> rows.get(rows.size() - 1).get(row.size());
                                case "<" -> row.get(row.size() - 1);
                                default ->
                                    new Cell(
                                            cell.strip().replace('¶', '\n'),
                                            Place.onPage(page, new Box(row.size(), y, 1, 1)));
                            });
                }
                rows.add(row);
                continue;
            }
            if (!rows.isEmpty()) {
                blocks.add(new Block.Table(List.copyOf(rows), rows.get(0).get(0).place()));
                rows.clear();
            }
            if (line.equals("---")) {
                page++;
            } else if (!line.isBlank()) {
                blocks.add(new Block.Line(line, Place.onPage(page, new Box(0, y, 1, 1))));
            }
        }
        return new Document("sheet", blocks, List.of());
    }

    public Panel panel() {
        return Json.MAPPER.convertValue(draft.spec(), Panel.class);
    }

    /** Each as "label: why (page)". */
    public List<String> gaps(String pointer) {
        return draft.gaps().stream()
                .filter(gap -> gap.pointer().startsWith(pointer))
                .map(gap -> gap.label() + ": " + gap.why()
                        + (gap.place() == null ? "" : " (" + gap.place().text() + ")"))
                .toList();
    }
}
