package org.panelbench.importer.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelbench.drawing.Box;

/** Divides ruled cells where the text shows rows or columns that the author did not rule. */
final class HiddenRules {
    private static final String NUMBER = "[-+±]? ?\\d+([.,]\\d+)?";
    private static final Pattern VALUE =
            Pattern.compile("[(\\[]?(" + NUMBER + "( ?([-~]|to) ?" + NUMBER + ")?|[-–—―]+|TBD)[)\\]]?");
    private static final Pattern SYMBOL = Pattern.compile("(?!.*[a-z]{3})(?![A-Z]{3,}$)\\p{L}[\\p{L}\\d+-]{0,3}");

    private static final Pattern BROKEN_WORD = Pattern.compile("[A-Z][a-z]+\\n[a-z]+");

    private HiddenRules() {}

    static Grid applied(Grid ruled, List<Rule> upright) {
        Grid stacked = withRows(withColumns(ruled, upright));
        Grid grid = withColumns(stacked, upright);
        return Grid.of(grid.tiles().stream()
                .flatMap(tile -> alongRows(tile, grid.ys()).stream())
                .toList());
    }

    private static Grid withColumns(Grid grid, List<Rule> upright) {
        return Grid.of(grid.tiles().stream()
                .flatMap(tile -> columns(tile, grid.xs(), upright).stream())
                .toList());
    }

    private static Grid withRows(Grid grid) {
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

    /** A cell beside several rows is several cells if it has a value, a symbol or a lone name for each share of them. */
    private static List<Tile> alongRows(Tile tile, List<Double> ys) {
        List<TextLine> lines = tile.lines();
        int first = Grid.index(ys, tile.box().y());
        int rows = Grid.index(ys, tile.box().bottom()) - first;
        if (lines.size() < 2 || rows < 2 || rows % lines.size() != 0) {
            return List.of(tile);
        }
        boolean apart = IntStream.range(1, lines.size())
                .allMatch(i -> lines.get(i).baseline() - lines.get(i - 1).baseline()
                        > 2.4 * lines.get(i).size());
        boolean entries = holdsValues(tile)
                || (lines.stream().allMatch(line -> SYMBOL.matcher(line.text()).matches())
                        && !BROKEN_WORD.matcher(tile.text()).matches());
        if (!apart && !(entries && rows == lines.size())) {
            return List.of(tile);
        }
        int share = rows / lines.size();
        List<Tile> parts = IntStream.range(0, lines.size())
                .mapToObj(i -> new Tile(
                        Boxes.between(
                                tile.box().x(),
                                ys.get(first + i * share),
                                tile.box().right(),
                                ys.get(first + (i + 1) * share)),
                        List.of(lines.get(i))))
                .toList();
        return parts.stream().allMatch(part -> part.box()
                        .contains(
                                part.box().centerX(), part.lines().get(0).box().centerY()))
                ? parts
                : List.of(tile);
    }

    /** A cell under several columns is several cells if its phrases stand apart, each within one of them. */
    private static List<Tile> columns(Tile tile, List<Double> xs, List<Rule> upright) {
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
        boolean ruled = upright.stream()
                .anyMatch(rule -> rule.at() > box.x() + Rule.NEAR
                        && rule.at() < box.right() - Rule.NEAR
                        && rule.reaches(box.y())
                        && rule.reaches(box.bottom()));
        if (!ruled
                && (byColumn.size() < 2
                        || tile.lines().stream().allMatch(line -> line.phrases().size() < 2))) {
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

    /** The lines of a cell that stacks values or names, if another cell has a line beside each of them; else none. */
    private static List<TextLine> guide(List<Tile> row) {
        // One value, such as a pin number, shows that the lines beside it are one wrapped row.
        boolean oneValue = row.stream().anyMatch(tile -> tile.lines().size() == 1 && holdsValues(tile));
        return row.stream()
                .filter(tile -> tile.lines().size() >= 2 && (holdsValues(tile) || (!oneValue && isList(tile))))
                .filter(tile -> row.stream()
                        .anyMatch(other -> !other.equals(tile)
                                && matched(other, tile.lines()) == tile.lines().size()))
                .map(Tile::lines)
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
    }

    /** Three or more lines that begin like entries, most of which end before the cell's width makes them. */
    private static boolean isList(Tile tile) {
        List<TextLine> lines = tile.lines();
        long broken = IntStream.range(1, lines.size())
                .filter(i -> lines.get(i - 1).box().width()
                                + lines.get(i)
                                        .split(0.2 * lines.get(i).size())
                                        .get(0)
                                        .box()
                                        .width()
                        < tile.box().width() - 10)
                .count();
        long capitals = lines.stream()
                .filter(line -> !Character.isLowerCase(line.text().charAt(0)))
                .count();
        return lines.size() >= 3 && 2 * broken >= lines.size() && 4 * capitals > 3L * lines.size();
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
