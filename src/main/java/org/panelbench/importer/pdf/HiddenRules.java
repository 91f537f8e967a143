package org.panelbench.importer.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.panelbench.drawing.Box;

/** Divides ruled cells where the text shows rows or columns that the author did not rule. */
final class HiddenRules {
    private static final Pattern VALUE =
            Pattern.compile("[(\\[]?([-+±]? ?\\d+([.,]\\d+)?|[-–—]+|TBD|\\d+ ?[-~] ?\\d+)[)\\]]?");

    private HiddenRules() {}

    static Grid applied(Grid ruled) {
        Grid grid = Grid.of(ruled.tiles().stream()
                .flatMap(tile -> columns(tile, ruled.xs()).stream())
                .toList());
        List<Tile> tiles = new ArrayList<>(grid.tiles());
        for (int row = 0; row < grid.rows(); row++) {
            double height = grid.ys().get(row + 1) - grid.ys().get(row);
            List<Tile> own = grid.row(row).stream()
                    .filter(tile -> tile.box().height() <= height + Rule.NEAR)
                    .toList();
            List<TextLine> guide = guide(own);
            if (!guide.isEmpty()) {
                tiles.removeAll(own);
                own.forEach(tile -> tiles.addAll(rows(tile, guide)));
            }
        }
        return Grid.of(tiles);
    }

    /** A cell under several columns is several cells if its phrases stand apart, each within one of them. */
    private static List<Tile> columns(Tile tile, List<Double> xs) {
        Box box = tile.box();
        int first = Grid.index(xs, box.x());
        int end = Grid.index(xs, box.right());
        if (end - first < 2) {
            return List.of(tile);
        }
        Map<Integer, List<Glyph>> byColumn = new TreeMap<>();
        for (TextLine line : tile.lines()) {
            for (TextLine phrase : line.phrases()) {
                int column = Grid.index(xs, phrase.box().x() + 1);
                if (column != Grid.index(xs, phrase.box().right() - 1)) {
                    return List.of(tile);
                }
                byColumn.computeIfAbsent(column, key -> new ArrayList<>()).addAll(phrase.glyphs());
            }
        }
        if (byColumn.size() < 2
                || tile.lines().stream().allMatch(line -> line.phrases().size() < 2)) {
            return List.of(tile);
        }
        List<Tile> parts = new ArrayList<>();
        for (int column = first; column < end; column++) {
            parts.add(new Tile(
                    Boxes.between(xs.get(column), box.y(), xs.get(column + 1), box.bottom()),
                    TextLines.of(byColumn.getOrDefault(column, List.of()))));
        }
        return parts;
    }

    /** The lines of a cell that stacks values, if another cell has a line beside each of them; else none. */
    private static List<TextLine> guide(List<Tile> row) {
        return row.stream()
                .filter(tile -> tile.lines().size() >= 2 && holdsValues(tile))
                .filter(tile -> row.stream()
                        .anyMatch(other -> !other.equals(tile)
                                && matched(other, tile.lines()) == tile.lines().size()))
                .map(Tile::lines)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    private static boolean holdsValues(Tile tile) {
        return tile.lines().stream().allMatch(line -> VALUE.matcher(line.text()).matches())
                && tile.lines().stream().anyMatch(line -> !line.text().matches("\\(\\d\\)|\\D+"));
    }

    private static long matched(Tile tile, List<TextLine> guide) {
        return guide.stream()
                .filter(row -> tile.lines().stream()
                        .anyMatch(line -> Math.abs(line.baseline() - row.baseline()) < 0.4 * row.size()))
                .count();
    }

    private static List<Tile> rows(Tile tile, List<TextLine> guide) {
        long matched = matched(tile, guide);
        // A lone unit or name holds for all the rows, but a lone value only for the row that it stands in.
        boolean divides =
                matched == guide.size() || (matched == tile.lines().size() && (matched > 2 || holdsValues(tile)));
        if (!divides) {
            return List.of(tile);
        }
        Box box = tile.box();
        List<Tile> parts = new ArrayList<>();
        double top = box.y();
        for (int i = 1; i <= guide.size(); i++) {
            double bottom = i == guide.size()
                    ? box.bottom()
                    : guide.get(i).baseline() - 0.9 * guide.get(i).size();
            Box part = Boxes.between(box.x(), top, box.right(), bottom);
            parts.add(new Tile(
                    part,
                    tile.lines().stream()
                            .filter(line -> part.contains(part.centerX(), line.baseline() - 0.3 * line.size()))
                            .toList()));
            top = bottom;
        }
        return parts;
    }
}
