package org.panelbench.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.panelbench.compare.Cell;
import org.panelbench.compare.Comparison;
import org.panelbench.compare.Row;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Theme;
import org.panelbench.spec.Panel;

/** A comparison as a workbook: the values on one sheet, and their sources and notes in the same cells of another. */
public final class ComparisonXlsx {
    private static final int MAX_CELL_CHARS = 32_767;
    private static final int COLUMN_CHARS = 34;
    /** Excel reads "_x0041_" as "A". */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private ComparisonXlsx() {}

    public static byte[] of(Comparison comparison) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Panelbench", "1.0")) {
            fill(book.newWorksheet("Comparison"), comparison, Cell::text);
            fill(book.newWorksheet("Sources and notes"), comparison, ComparisonXlsx::provenance);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, Comparison comparison, Function<Cell, String> text) {
        List<Panel> panels = comparison.panels();
        put(sheet, 0, 0, "Figure").bold().set();
        sheet.width(0, COLUMN_CHARS);
        for (int i = 0; i < panels.size(); i++) {
            put(sheet, 0, i + 1, comparison.heading(panels.get(i)))
                    .bold()
                    .fontColor(hex(Ink.series(i)))
                    .set();
            sheet.width(i + 1, COLUMN_CHARS);
        }
        sheet.freezePane(1, 1);
        int line = 1;
        for (Comparison.Group group : comparison.groups()) {
            for (int i = 0; i <= panels.size(); i++) {
                put(sheet, line, i, i == 0 ? group.title() : "")
                        .bold()
                        .fillColor(hex(Ink.GRID))
                        .set();
            }
            line++;
            for (Row row : group.rows()) {
                put(sheet, line, 0, row.title()).set();
                for (int i = 0; i < panels.size(); i++) {
                    Cell cell = row.cells().get(i);
                    Ink ink = cell.best() ? Ink.OK : cell.reading().state().hasValue() ? Ink.TEXT : Ink.MUTED;
                    put(sheet, line, i + 1, text.apply(cell))
                            .fontColor(hex(ink))
                            .set();
                }
                line++;
            }
        }
    }

    /** The text format keeps the cell text even after it is edited. */
    private static StyleSetter put(Worksheet sheet, int row, int column, String text) {
        if (!text.isEmpty()) {
            String kept = text.length() > MAX_CELL_CHARS ? text.substring(0, MAX_CELL_CHARS - 1) + "…" : text;
            sheet.value(row, column, ESCAPE.matcher(kept).replaceAll("_x005F_"));
        }
        return sheet.style(row, column).format("@").wrapText(true).verticalAlignment("top");
    }

    private static String provenance(Cell cell) {
        String source = cell.reading().source();
        return ((source.isEmpty() ? "" : "Datasheet: " + source + "\n") + String.join("\n", cell.notes())).strip();
    }

    /** A workbook's colours are ARGB, and strict readers refuse one without its alpha. */
    private static String hex(Ink ink) {
        return "FF" + ink.hex(Theme.LIGHT).substring(1).toUpperCase(Locale.ROOT);
    }
}
