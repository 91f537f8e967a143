package org.panelbench.importer.pdf;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.panelbench.drawing.Box;

/** A PDF's pages as pictures, whether or not its text can be read. Pages count from 1. Any thread may call. */
public final class PdfPages implements AutoCloseable {
    private static final double MAX_PIXELS = 25e6;

    /** Rows of ARGB pixels from the top. */
    @SuppressWarnings("ArrayRecordComponent") // Megabytes that are handed on, never compared.
    public record Picture(int width, int height, int[] argb) {}

    private final Path file;
    private final PDDocument pdf;
    private final PDFRenderer renderer;
    private final List<Box> sizes = new ArrayList<>();

    private PdfPages(Path file) {
        this.file = file;
        pdf = PdfFile.open(file);
        renderer = new PDFRenderer(pdf);
        renderer.setSubsamplingAllowed(true);
        for (PDPage page : pdf.getPages()) {
            Box shown = new Turn(page.getRotation() / 90).of(PageScanner.paper(page));
            sizes.add(new Box(0, 0, shown.width(), shown.height()));
        }
    }

    /** Throws BadInput for a damaged, locked or oversized file. */
    public static PdfPages open(Path file) {
        return new PdfPages(file);
    }

    public int count() {
        return sizes.size();
    }

    /** The page as it is shown, in the points that a Place uses. Never waits for a page being rendered. */
    public Box size(int page) {
        return sizes.get(page - 1);
    }

    /** @param scale pixels per point; lowered where the picture would pass 25 million pixels */
    public synchronized Picture render(int page, double scale) {
        Box size = size(page);
        double largest = Math.sqrt(MAX_PIXELS / (size.width() * size.height()));
        try {
            BufferedImage image = renderer.renderImage(page - 1, (float) Math.min(scale, largest));
            int width = image.getWidth();
            int height = image.getHeight();
            return new Picture(width, height, image.getRGB(0, 0, width, height, null, 0, width));
        } catch (IOException e) {
            throw PdfFile.damaged(file, page, e);
        }
    }

    @Override
    public synchronized void close() {
        try {
            pdf.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
