package org.panelbench.ui.common;

import java.util.Locale;
import java.util.Map;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.TabbedText;
import org.panelbench.drawing.Theme;
import org.panelbench.sheets.DrawingFiles;

/** Copies or saves what a figure shows. */
final class FigureMenu {
    /** What every graphics card takes as the side of a canvas. */
    private static final double MAX_PIXELS = 4000;

    private FigureMenu() {}

    static ContextMenu of(FigureView figure, String title) {
        return new ContextMenu(
                Layouts.menuItem("Copy text", "", () -> copyText(figure.drawing())),
                Layouts.menuItem("Copy picture", "", () -> copyPicture(figure.drawing())),
                new SeparatorMenuItem(),
                saveItem(figure, title, "svg"),
                saveItem(figure, title, "pdf"));
    }

    static void copyText(Drawing drawing) {
        Tables.copy(TabbedText.of(drawing));
    }

    /** On white whatever the theme, and at twice the size so that it stays sharp in a document. */
    private static void copyPicture(Drawing drawing) {
        double scale = Math.min(2, MAX_PIXELS / Math.max(drawing.width(), drawing.height()));
        Canvas canvas = new Canvas(drawing.width() * scale, drawing.height() * scale);
        GraphicsContext out = canvas.getGraphicsContext2D();
        out.scale(scale, scale);
        drawing.renderOn(new CanvasSurface(out, Theme.LIGHT));
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, canvas.snapshot(null, null)));
    }

    private static MenuItem saveItem(FigureView figure, String title, String extension) {
        return Layouts.menuItem(
                "Save figure as " + extension.toUpperCase(Locale.ROOT) + "…",
                "",
                () -> Dialogs.save(
                        figure, title, extension, file -> DrawingFiles.writeFigure(file, title, figure.drawing())));
    }
}
