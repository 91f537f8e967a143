package org.panelbench.importer.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.panelbench.importer.document.Block;

/** A page's lines and ruled tables from top to bottom. */
record Layout(Page page, List<Item> items) {
    static Layout of(Page page) {
        RuledTables tables = RuledTables.on(page);
        List<Item> items = new ArrayList<>();
        tables.grids().forEach(grid -> items.add(new Item.Ruled(grid, grid.box())));
        TextLines.of(tables.rest()).forEach(line -> items.add(new Item.Text(line, line.box())));
        items.sort(Comparator.comparingDouble((Item item) -> item.box().y())
                .thenComparingDouble(item -> item.box().x()));
        return new Layout(page, items);
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        int next = 0;
        while (next < items.size()) {
            if (items.get(next) instanceof Item.Ruled ruled) {
                List<TextLine> body = AlignedTables.bodyUnder(ruled.grid(), linesFrom(next + 1));
                blocks.add(AlignedTables.extended(ruled.grid(), body, page).table(page));
                next += 1 + body.size();
            } else {
                List<TextLine> lines = linesFrom(next);
                blocks.addAll(AlignedTables.blocks(lines, page));
                next += lines.size();
            }
        }
        return blocks;
    }

    private List<TextLine> linesFrom(int start) {
        return items.stream()
                .skip(start)
                .takeWhile(Item.Text.class::isInstance)
                .map(item -> ((Item.Text) item).line())
                .toList();
    }
}
