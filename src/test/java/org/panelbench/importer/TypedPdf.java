package org.panelbench.importer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Block.Cell;
import org.panelbench.importer.document.Document;

/** Prints a typed sheet as a word processor would: text centred in its cell, and merged cells drawn as one. */
final class TypedPdf {
    private static final PDRectangle PAPER = new PDRectangle(800, 1100);
    private static final float SIZE = 9;
    private static final float LEADING = 11;
    private static final float LEFT = 40;

    enum Print {
        RULED,
        /** On a turned page, encrypted with an empty password. */
        TURNED_AND_LOCKED,
        LEVEL_RULES,
        UNRULED
    }

    private final PDPageContentStream page;
    private final PDFont font;
    private final Print print;
    private float top = PAPER.getHeight() - 60;

    private TypedPdf(PDPageContentStream page, PDFont font, Print print) {
        this.page = page;
        this.font = font;
        this.print = print;
    }

    static Path save(Document sheet, Print print, Path file) throws IOException {
        try (PDDocument pdf = new PDDocument();
                InputStream face = PDFont.class.getResourceAsStream(
                        "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            PDFont font = PDType0Font.load(pdf, face);
            boolean turned = print == Print.TURNED_AND_LOCKED;
            for (int number : sheet.blocks().stream()
                    .map(block -> block.place().page())
                    .distinct()
                    .toList()) {
                PDPage page = new PDPage(turned ? new PDRectangle(PAPER.getHeight(), PAPER.getWidth()) : PAPER);
                pdf.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(pdf, page)) {
                    if (turned) {
                        page.setRotation(90);
                        content.transform(new Matrix(0, 1, -1, 0, PAPER.getHeight(), 0));
                    }
                    TypedPdf printer = new TypedPdf(content, font, print);
                    for (Block block : sheet.blocks()) {
                        if (block.place().page() == number) {
                            printer.draw(block);
                        }
                    }
                }
            }
            if (turned) {
                pdf.protect(new StandardProtectionPolicy("owner", "", new AccessPermission()));
            }
            pdf.save(file.toFile());
        }
        return file;
    }

    private void draw(Block block) throws IOException {
        if (block instanceof Block.Table table) {
            draw(table.rows());
        } else {
            write(((Block.Line) block).text(), LEFT, top - SIZE);
            top -= 2 * LEADING;
        }
    }

    private void draw(List<List<Cell>> rows) throws IOException {
        int columns = rows.get(0).size();
        float[] x = new float[columns + 1];
        float[] y = new float[rows.size() + 1];
        x[0] = LEFT;
        y[0] = top;
        for (int column = 0; column < columns; column++) {
            x[column + 1] = x[column] + 30;
            for (List<Cell> row : rows) {
                Cell cell = row.get(column);
                for (String line : row.lastIndexOf(cell) == column ? lines(cell) : List.<String>of()) {
                    x[column + 1] = Math.max(x[column + 1], x[row.indexOf(cell)] + width(line) + 16);
                }
            }
        }
        for (int row = 0; row < rows.size(); row++) {
            int lines = rows.get(row).stream()
                    .mapToInt(cell -> lines(cell).size())
                    .max()
                    .orElseThrow();
            y[row + 1] = y[row] - 6 - LEADING * lines;
        }
        for (Cell cell : rows.stream().flatMap(List::stream).distinct().toList()) {
            int[] down = IntStream.range(0, rows.size())
                    .filter(row -> rows.get(row).contains(cell))
                    .toArray();
            List<Cell> row = rows.get(down[0]);
            draw(cell, x[row.indexOf(cell)], y[down[0]], x[row.lastIndexOf(cell) + 1], y[down[down.length - 1] + 1]);
        }
        top = y[rows.size()] - LEADING;
    }

    private void draw(Cell cell, float left, float upper, float right, float lower) throws IOException {
        if (print == Print.LEVEL_RULES) {
            for (float level : List.of(upper, lower)) {
                page.moveTo(left, level);
                page.lineTo(right, level);
                page.stroke();
            }
        } else if (print != Print.UNRULED) {
            page.addRect(left, lower, right - left, upper - lower);
            page.stroke();
        }
        float baseline = (upper + lower + LEADING * lines(cell).size()) / 2 - SIZE;
        for (String line : lines(cell)) {
            write(line, (left + right - width(line)) / 2, baseline);
            baseline -= LEADING;
        }
    }

    private static List<String> lines(Cell cell) {
        return cell.text().lines().toList();
    }

    private float width(String text) throws IOException {
        return font.getStringWidth(text) * SIZE / 1000;
    }

    private void write(String text, float x, float y) throws IOException {
        page.beginText();
        page.setFont(font, SIZE);
        page.newLineAtOffset(x, y);
        page.showText(text);
        page.endText();
    }
}
