package org.panelbench.sheets;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelbench.compare.Cell;
import org.panelbench.compare.Comparison;
import org.panelbench.compare.Reading;
import org.panelbench.compare.Row;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pages;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Paper;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.export.ComparisonCsv;
import org.panelbench.export.ComparisonXlsx;
import org.panelbench.figures.GamutFigure;
import org.panelbench.figures.OutlineFigure;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.FileTypes;
import org.panelbench.spec.Panel;

/** The comparison on paper: a summary, the table in parts of a few panels each, what was not ranked, and the gamuts. */
public final class ComparisonSheet {
    public static final String TITLE = "Panel comparison";

    private static final String OUTLINES = "Outlines to scale";
    private static final String GAMUTS = "Gamuts, CIE 1931";
    private static final int MAX_COLUMNS = 6;
    private static final int MAX_UPRIGHT_COLUMNS = 5;
    private static final double MIN_TABLE_HEIGHT = 150;
    private static final double TEXT_SIZE = 7.5;
    /** Figures are drawn for the screen's larger text, and shrunk by this. */
    private static final double FIGURE_SCALE = 0.7;

    /** The outlines go to the next page rather than shrink further. */
    private static final double MIN_FIGURE_SCALE = 0.5;

    private ComparisonSheet() {}

    /** Saves as PDF, CSV or XLSX, by the file's name. */
    public static void write(Path file, Comparison comparison, Function<Panel, Paint> paints, Paper paper) {
        switch (FileTypes.require(file, "pdf", "csv", "xlsx")) {
            case "csv" -> AtomicFiles.write(file, ComparisonCsv.of(comparison));
            case "xlsx" -> AtomicFiles.write(file, ComparisonXlsx.of(comparison));
            default -> DrawingFiles.write(file, TITLE, pages(comparison, paints, paper));
        }
    }

    /** What a buyer needs. It is one page for up to five panels. */
    public static List<Drawing> summary(Comparison comparison, Function<Panel, Paint> paints, Paper paper) {
        return UnreviewedLine.on(opening(comparison, paints, paper).finish(), comparison.panels());
    }

    /** The summary, and then every figure. */
    public static List<Drawing> pages(Comparison comparison, Function<Panel, Paint> paints, Paper paper) {
        List<Panel> panels = comparison.panels();
        Pages pages = opening(comparison, paints, paper);
        pages.pageBreak();
        inParts(
                pages,
                comparison.differencesOnly() ? "Differences only" : "All figures",
                panels.size(),
                (from, to) -> table(comparison, from, to));
        List<String> caveats = comparison.caveats(comparison.rows().toList());
        if (!caveats.isEmpty()) {
            pages.heading("Converted or not ranked");
            pages.paragraph(String.join("\n", caveats), TextStyle.of(TEXT_SIZE));
        }
        pages.heading(GAMUTS);
        pages.figure(scaled(GamutFigure.of(panels, paints, pages.width() / FIGURE_SCALE), FIGURE_SCALE));
        return UnreviewedLine.on(pages.finish(), panels);
    }

    private static Pages opening(Comparison comparison, Function<Panel, Paint> paints, Paper paper) {
        List<Panel> panels = comparison.panels();
        List<Row> rows = comparison.essentials();
        String names = panels.stream().map(Panel::title).collect(Collectors.joining(", "));
        Pages pages = new Pages(
                panels.size() > MAX_UPRIGHT_COLUMNS ? paper.landscape() : paper.portrait(), TITLE + ": " + names);
        pages.title(TITLE, names);
        inParts(
                pages,
                "At a glance",
                panels.size(),
                (from, to) -> grid(
                        comparison,
                        from,
                        to,
                        rows.stream().map(row -> line(row, from, to)).toList()));
        TextStyle small = TextStyle.of(TEXT_SIZE).in(Ink.MUTED);
        pages.paragraph(comparison.legend() + " TBD: the datasheet promises the value for later.", small);
        List<String> caveats = comparison.caveats(rows);
        if (!caveats.isEmpty()) {
            pages.paragraph(String.join("\n", caveats), small);
        }
        pages.heading(OUTLINES);
        pages.figure(outlines(panels, paints, pages));
        return pages;
    }

    /** As large as the rest of the page allows, or else at their usual size for the next. */
    private static Drawing outlines(List<Panel> panels, Function<Panel, Paint> paints, Pages pages) {
        DoubleFunction<Drawing> at = scale -> scaled(OutlineFigure.of(panels, paints, pages.width() / scale), scale);
        return DoubleStream.of(FIGURE_SCALE, 0.6, MIN_FIGURE_SCALE)
                .mapToObj(at)
                .filter(drawing -> drawing.height() <= pages.room())
                .findFirst()
                .orElseGet(() -> at.apply(FIGURE_SCALE));
    }

    private static Drawing scaled(Drawing drawing, double scale) {
        Sketch sketch = new Sketch();
        sketch.place(drawing, 0, 0, scale);
        return sketch.finish(drawing.width() * scale, drawing.height() * scale);
    }

    /** A table for each run of panels that fits the page's width. */
    private static void inParts(Pages pages, String heading, int count, BiFunction<Integer, Integer, Grid> table) {
        int parts = (count + MAX_COLUMNS - 1) / MAX_COLUMNS;
        for (int part = 0; part < parts; part++) {
            if (part > 0 || pages.room() < MIN_TABLE_HEIGHT) {
                pages.pageBreak();
            }
            int from = part * count / parts;
            int to = (part + 1) * count / parts;
            pages.heading(heading + (parts == 1 ? "" : ", panels " + (from + 1) + " to " + to + " of " + count));
            pages.table(table.apply(from, to));
        }
    }

    private static Grid grid(Comparison comparison, int from, int to, List<List<Grid.Cell>> lines) {
        List<Grid.Column> columns = new ArrayList<>(List.of(new Grid.Column("Figure", 1.1)));
        comparison
                .panels()
                .subList(from, to)
                .forEach(panel -> columns.add(new Grid.Column(comparison.heading(panel), 1)));
        return new Grid(columns, lines, TEXT_SIZE);
    }

    private static List<Grid.Cell> line(Row row, int from, int to) {
        return Stream.concat(
                        Stream.of(Grid.Cell.of(row.title())),
                        row.cells().subList(from, to).stream().map(ComparisonSheet::cell))
                .toList();
    }

    private static Grid table(Comparison comparison, int from, int to) {
        List<List<Grid.Cell>> lines = new ArrayList<>();
        for (Comparison.Group group : comparison.groups()) {
            List<Row> rows = group.rows().stream()
                    .filter(row -> to - from == comparison.panels().size()
                            || saysAnything(row.cells().subList(from, to)))
                    .toList();
            if (rows.isEmpty()) {
                continue;
            }
            lines.add(Grid.row(group.title()));
            rows.forEach(row -> lines.add(line(row, from, to)));
            lines.add(Stream.concat(
                            Stream.of("Datasheet sections"),
                            IntStream.range(from, to).mapToObj(column -> sources(group, column)))
                    .map(text -> Grid.Cell.of(text).in(Ink.MUTED))
                    .toList());
        }
        return grid(comparison, from, to, lines);
    }

    /** A part of a split table leaves out the rows that only other parts fill. */
    private static boolean saysAnything(List<Cell> cells) {
        return cells.stream()
                .map(cell -> cell.reading().state())
                .anyMatch(state -> state.hasValue() || state == Reading.State.TBD);
    }

    private static Grid.Cell cell(Cell cell) {
        Grid.Cell drawn = Grid.Cell.of(cell.text("\n"));
        if (cell.best()) {
            return drawn.strong().on(Ink.OK.faded(0.12));
        }
        return cell.reading().state().hasValue() ? drawn : drawn.in(Ink.MUTED);
    }

    private static String sources(Comparison.Group group, int column) {
        return Reading.sources(group.rows().stream()
                .map(row -> row.cells().get(column).reading())
                .filter(reading -> reading.state().hasValue())
                .toList());
    }
}
