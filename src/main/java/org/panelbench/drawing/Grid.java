package org.panelbench.drawing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with wrapped cells, drawn row by row so that a page can break between rows. */
public record Grid(List<Column> columns, List<List<Cell>> rows, double textSize) {
    private static final double PADDING_EM = 0.45;

    /** @param weight its share of the width */
    public record Column(String title, double weight) {}

    /** A row of one cell in a table of several columns is a group heading. */
    public record Cell(String text, Paint paint, boolean bold, @Nullable Paint fill) {
        public static Cell of(String text) {
            return new Cell(text, Ink.TEXT, false, null);
        }

        public Cell strong() {
            return new Cell(text, paint, true, fill);
        }

        public Cell in(Paint other) {
            return new Cell(text, other, bold, fill);
        }

        public Cell on(Paint background) {
            return new Cell(text, paint, bold, background);
        }
    }

    public static List<Cell> row(String... texts) {
        return Arrays.stream(texts).map(Cell::of).toList();
    }

    /** The whole table in one piece. */
    public Drawing draw(double width) {
        return Drawing.stack(
                Stream.concat(Stream.of(header(width)), rows.stream().map(row -> draw(row, width)))
                        .toList(),
                0);
    }

    /** Empty where no column has a title. */
    Drawing header(double width) {
        if (columns.stream().allMatch(column -> column.title().isEmpty())) {
            return Drawing.EMPTY;
        }
        return draw(
                columns.stream().map(column -> Cell.of(column.title()).strong()).toList(),
                width,
                Pen.of(Ink.TEXT, 0.8));
    }

    Drawing draw(List<Cell> row, double width) {
        return draw(isHeading(row) ? List.of(row.get(0).strong().on(Ink.SHADE)) : row, width, Pen.of(Ink.GRID, 0.5));
    }

    boolean isHeading(List<Cell> row) {
        return row.size() == 1 && columns.size() > 1;
    }

    private Drawing draw(List<Cell> row, double width, Pen rule) {
        double weights = columns.stream().mapToDouble(Column::weight).sum();
        double padding = textSize * PADDING_EM;
        double[] edges = new double[row.size() + 1];
        Sketch texts = new Sketch();
        double height = 0;
        for (int i = 0; i < row.size(); i++) {
            edges[i + 1] =
                    row.size() == 1 ? width : edges[i] + width * columns.get(i).weight() / weights;
            Cell cell = row.get(i);
            TextStyle style = new TextStyle(textSize, cell.paint(), cell.bold(), TextStyle.Anchor.START, false);
            double bottom = texts.paragraph(
                    edges[i] + padding, padding / 2, edges[i + 1] - edges[i] - 2 * padding, cell.text(), style);
            height = Math.max(height, bottom + padding / 2);
        }
        Sketch sketch = new Sketch();
        for (int i = 0; i < row.size(); i++) {
            if (row.get(i).fill() != null) {
                sketch.rect(
                        new Box(edges[i], rule.width(), edges[i + 1] - edges[i], height - rule.width()),
                        row.get(i).fill(),
                        null);
            }
        }
        sketch.line(0, height, width, height, rule);
        sketch.place(texts.finish(width, height), 0, 0, 1);
        return sketch.finish(width, height);
    }
}
