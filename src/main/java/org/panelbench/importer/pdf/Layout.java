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
        items.sort(Comparator.comparingDouble(item -> item.box().y()));
        return new Layout(page, items);
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        List<TextLine> run = new ArrayList<>();
        for (Item item : items) {
            if (item instanceof Item.Text text) {
                run.add(text.line());
            } else if (item instanceof Item.Ruled ruled) {
                blocks.addAll(AlignedTables.blocks(run, page));
                run.clear();
                blocks.add(ruled.grid().table(page));
            }
        }
        blocks.addAll(AlignedTables.blocks(run, page));
        return blocks;
    }
}
