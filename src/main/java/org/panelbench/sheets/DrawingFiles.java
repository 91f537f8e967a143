package org.panelbench.sheets;

import java.nio.file.Path;
import java.util.List;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Paper;
import org.panelbench.drawing.Pdf;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.Svg;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.FileTypes;
import org.panelbench.spec.Plan;

/** Saves pages or a figure in the format that the file's name asks for. */
public final class DrawingFiles {
    /** The paper that a project prints on. */
    public static final Plan.Key<Paper> PAPER = new Plan.Key<>("paper", Paper.class);

    private DrawingFiles() {}

    /** An SVG file holds the pages one under the other. */
    public static void write(Path file, String title, List<Drawing> pages) {
        switch (FileTypes.require(file, "pdf", "svg")) {
            case "pdf" -> AtomicFiles.write(file, Pdf.of(title, pages));
            default -> AtomicFiles.write(file, Svg.of(Drawing.stack(pages, 0)));
        }
    }

    /** A figure alone, with a margin round it. */
    public static void writeFigure(Path file, String title, Drawing figure) {
        double margin = 16;
        Sketch page = new Sketch();
        page.place(figure, margin, margin, 1);
        write(file, title, List.of(page.finish(figure.width() + 2 * margin, figure.height() + 2 * margin)));
    }
}
