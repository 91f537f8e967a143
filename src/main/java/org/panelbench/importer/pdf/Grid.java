package org.panelbench.importer.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.panelbench.drawing.Box;
import org.panelbench.importer.document.Block;

/** Tiles in rows and columns. */
record Grid(List<Tile> tiles, List<Double> xs, List<Double> ys) {
    static Grid of(List<Tile> tiles) {
        return new Grid(
                tiles,
                edges(tiles.stream()
                        .flatMapToDouble(
                                t -> DoubleStream.of(t.box().x(), t.box().right()))),
                edges(tiles.stream()
                        .flatMapToDouble(
                                t -> DoubleStream.of(t.box().y(), t.box().bottom()))));
    }

    private static List<Double> edges(DoubleStream positions) {
        List<Double> edges = new ArrayList<>();
        for (double position : positions.sorted().toArray()) {
            if (edges.isEmpty() || position - edges.get(edges.size() - 1) > Rule.NEAR) {
                edges.add(position);
            }
        }
        return edges;
    }

    int rows() {
        return ys.size() - 1;
    }

    int columns() {
        return xs.size() - 1;
    }

    Box box() {
        return Boxes.between(xs.get(0), ys.get(0), xs.get(columns()), ys.get(rows()));
    }

    /** The tiles that cover a row, with those that reach into it from above or below. */
    List<Tile> row(int row) {
        double y = (ys.get(row) + ys.get(row + 1)) / 2;
        return tiles.stream()
                .filter(t -> t.box().y() < y && y < t.box().bottom())
                .toList();
    }

    Block.Table table(Page page) {
        Block.Cell[][] cells = new Block.Cell[rows()][columns()];
        for (Tile tile : tiles) {
            Box box = tile.box();
            Block.Cell cell =
                    new Block.Cell(tile.lines().isEmpty() ? sideways(box, page) : tile.text(), page.place(box));
            for (int row = index(ys, box.y()); row < index(ys, box.bottom()); row++) {
                Arrays.fill(cells[row], index(xs, box.x()), index(xs, box.right()), cell);
            }
        }
        for (int row = 0; row < rows(); row++) {
            for (int column = 0; column < columns(); column++) {
                if (cells[row][column] == null) {
                    Box box = Boxes.between(xs.get(column), ys.get(row), xs.get(column + 1), ys.get(row + 1));
                    cells[row][column] = new Block.Cell("", page.place(box));
                }
            }
        }
        return new Block.Table(
                Arrays.stream(cells)
                        .map(List::of)
                        .filter(row ->
                                row.stream().anyMatch(cell -> !cell.text().isEmpty()))
                        .toList(),
                page.place(box()));
    }

    private static String sideways(Box box, Page page) {
        return page.sideways().stream()
                .filter(label -> box.contains(label.box().centerX(), label.box().centerY()))
                .map(Page.Label::text)
                .collect(Collectors.joining("\n"));
    }

    /** The number of the last edge at or before a position. */
    static int index(List<Double> edges, double position) {
        int index = 0;
        while (index + 1 < edges.size() && edges.get(index + 1) <= position + 0.01) {
            index++;
        }
        return index;
    }
}
