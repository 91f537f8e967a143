package org.panelbench.importer.pdf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts.FontName;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;

/** Writes PDFs from drawing commands, on pages of 600 by 800 points with y from the top. */
final class Sketch {
    /** How the rules of a table are drawn. */
    enum Style {
        STROKES,
        THIN_FILLS,
        CELL_BOXES,
        DASHES,
        DOUBLE,
        SHADED,
        NO_OUTER,
        LEVEL_ONLY,
        UPRIGHT_ONLY,
        HEADER_ONLY,
        NONE
    }

    interface Change {
        void apply(PDDocument pdf) throws IOException;
    }

    private Sketch() {}

    static String text(double x, double y, double size, String text) {
        return format("BT /F %f Tf %f %f Td (%s) Tj ET\n", size, x, 800 - y, text);
    }

    static String line(double x1, double y1, double x2, double y2) {
        return format("%f %f m %f %f l S\n", x1, 800 - y1, x2, 800 - y2);
    }

    static String box(double x, double y, double width, double height, String paint) {
        return format("%f %f %f %f re %s\n", x, 800 - y - height, width, height, paint);
    }

    /** Columns of 90 points from x = 60. A bar parts cells, and a semicolon the lines of one. */
    static String table(Style style, double top, String... rows) {
        StringBuilder out = new StringBuilder();
        double y = top;
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split("\\|", -1);
            int lines = 1;
            for (String cell : cells) {
                lines = Math.max(lines, cell.split(";").length);
            }
            double height = 6 + 12 * lines;
            for (int column = 0; column < cells.length; column++) {
                double x = 60 + 90 * column;
                out.append(rules(style, x, y, height, row, column));
                String[] parts = cells[column].split(";");
                for (int i = 0; i < parts.length; i++) {
                    out.append(text(x + 4, y + 13 + 12 * i, 10, parts[i]));
                }
            }
            y += height;
        }
        return out.toString();
    }

    private static String rules(Style style, double x, double y, double height, int row, int column) {
        String level = line(x, y, x + 90, y) + line(x, y + height, x + 90, y + height);
        String upright = line(x, y, x, y + height) + line(x + 90, y, x + 90, y + height);
        return switch (style) {
            case STROKES -> level + upright;
            case THIN_FILLS ->
                box(x, y, 89.5, 0.5, "f")
                        + box(x, y + height, 89.5, 0.5, "f")
                        + box(x, y, 0.5, height, "f")
                        + box(x + 90, y, 0.5, height, "f");
            case CELL_BOXES -> box(x + 1, y + 1, 88, height - 2, "S");
            case DASHES -> upright + dashes(x, y) + dashes(x, y + height);
            case DOUBLE -> level + upright + line(x, y + 1.5, x + 90, y + 1.5);
            case SHADED ->
                "0.8 g " + box(x, y, 90, height, "f") + box(x + 4, y + 2, 80, 12, "f") + "0 g " + level + upright;
            case NO_OUTER -> (row > 0 ? line(x, y, x + 90, y) : "") + (column > 0 ? line(x, y, x, y + height) : "");
            case LEVEL_ONLY -> level;
            case UPRIGHT_ONLY -> upright;
            case HEADER_ONLY -> row == 0 ? level + upright : level;
            case NONE -> "";
        };
    }

    private static String dashes(double x, double y) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < 90; i += 3) {
            out.append(box(x + i, y, 1.5, 0.5, "f"));
        }
        return out.toString();
    }

    static Path save(Path file, Change change, String... pages) throws IOException {
        try (PDDocument pdf = new PDDocument()) {
            PDResources resources = new PDResources();
            StandInFonts.during(() -> {
                resources.put(COSName.getPDFName("F"), new PDType1Font(FontName.HELVETICA));
                resources.put(COSName.getPDFName("S"), new PDType1Font(FontName.SYMBOL));
                return resources;
            });
            PDExtendedGraphicsState faint = new PDExtendedGraphicsState();
            faint.setNonStrokingAlphaConstant(0.2f);
            resources.put(COSName.getPDFName("Faint"), faint);
            for (String commands : pages) {
                PDPage page = new PDPage(new PDRectangle(600, 800));
                page.setResources(resources);
                page.setContents(stream(pdf, commands));
                pdf.addPage(page);
            }
            change.apply(pdf);
            pdf.save(file.toFile());
        }
        return file;
    }

    /** Moves the first page's content into a form, which the page draws with the given matrix. */
    static Change asForm(String matrix) {
        return pdf -> {
            PDPage page = pdf.getPage(0);
            PDFormXObject form = new PDFormXObject(page.getContentStreams().next());
            form.setBBox(page.getMediaBox());
            form.setResources(page.getResources());
            page.setResources(new PDResources());
            page.setContents(
                    stream(pdf, matrix + " cm /" + page.getResources().add(form).getName() + " Do"));
        };
    }

    private static PDStream stream(PDDocument pdf, String commands) throws IOException {
        PDStream stream = new PDStream(pdf);
        try (var out = stream.createOutputStream()) {
            out.write(commands.getBytes(StandardCharsets.ISO_8859_1));
        }
        return stream;
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
