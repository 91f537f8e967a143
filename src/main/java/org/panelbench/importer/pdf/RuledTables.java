package org.panelbench.importer.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.panelbench.drawing.Box;

/**
 * A page's ruled tables.
 *
 * @param rest the glyphs outside them
 */
record RuledTables(List<Grid> grids, List<Glyph> rest) {
    static RuledTables on(Page page) {
        List<Glyph> free = new ArrayList<>(page.glyphs());
        List<Grid> grids = new ArrayList<>();
        for (List<Box> group : Lattice.groups(page)) {
            List<Tile> tiles = new ArrayList<>();
            for (Box box : group) {
                List<Glyph> inside = new ArrayList<>();
                free.removeIf(glyph -> box.contains(glyph.centerX(), glyph.centerY()) && inside.add(glyph));
                tiles.add(new Tile(box, TextLines.of(inside)));
            }
            for (Grid part : parts(Grid.of(tiles))) {
                if (isTable(part)) {
                    grids.add(HiddenRules.applied(part, page.upright()));
                } else {
                    part.tiles().forEach(tile -> tile.lines().forEach(line -> free.addAll(line.glyphs())));
                }
            }
        }
        return new RuledTables(grids, free);
    }

    /** Cuts off titles, notes and the text between two tables, which only share a frame with them. */
    private static List<Grid> parts(Grid grid) {
        List<Grid> parts = new ArrayList<>();
        List<Tile> open = new ArrayList<>();
        for (int row = 0; row < grid.rows(); row++) {
            List<Tile> tiles = grid.row(row);
            if (tiles.size() == 1 && isProse(tiles.get(0), open.isEmpty(), grid)) {
                if (!open.isEmpty()) {
                    parts.add(Grid.of(open.stream().distinct().toList()));
                    open.clear();
                }
                if (parts.stream().noneMatch(part -> part.tiles().equals(tiles))) {
                    parts.add(Grid.of(tiles));
                }
            } else {
                open.addAll(tiles);
            }
        }
        if (!open.isEmpty()) {
            parts.add(Grid.of(open.stream().distinct().toList()));
        }
        return parts;
    }

    private static boolean isProse(Tile tile, boolean leading, Grid grid) {
        return tile.box().width() > 0.95 * grid.box().width()
                && (tile.box().height() > 36
                        || (leading
                                && tile.lines().stream()
                                        .allMatch(l -> l.phrases().size() == 1)));
    }

    /** Waveforms and block diagrams close boxes too, but leave most of them empty or apart. */
    private static boolean isTable(Grid grid) {
        long filled =
                grid.tiles().stream().filter(tile -> !tile.lines().isEmpty()).count();
        // A revision history is mostly rows kept for later.
        long inUse = IntStream.range(0, grid.rows())
                .mapToObj(grid::row)
                .filter(row -> row.stream().anyMatch(tile -> !tile.lines().isEmpty()))
                .flatMap(List::stream)
                .distinct()
                .count();
        boolean headed = grid.rows() >= 2
                && grid.row(0).size() >= 4
                && grid.row(0).stream().allMatch(tile -> tile.text().length() >= 2);
        double area = grid.tiles().stream()
                .mapToDouble(t -> t.box().width() * t.box().height())
                .sum();
        return grid.columns() >= 2
                && grid.rows() >= 1
                && filled >= 2
                && (headed || filled >= 0.3 * inUse)
                && area >= 0.7 * grid.box().width() * grid.box().height();
    }
}
