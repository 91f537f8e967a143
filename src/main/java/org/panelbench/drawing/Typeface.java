package org.panelbench.drawing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** The one font of the window, the figures and the sheets, so that a text is as wide in print as on the screen. */
public final class Typeface {
    public static final String FAMILY = "Roboto";

    private final CmapLookup glyphs;
    private final HorizontalMetricsTable metrics;
    private final double unitsPerEm;

    private Typeface(boolean bold) {
        try (InputStream in = open(bold);
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
            glyphs = font.getUnicodeCmapLookup();
            metrics = font.getHorizontalMetrics();
            unitsPerEm = font.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The TrueType file. */
    public static InputStream open(boolean bold) {
        String name = "/com/formdev/flatlaf/fonts/roboto/Roboto-" + (bold ? "Bold" : "Regular") + ".ttf";
        return Objects.requireNonNull(Typeface.class.getResourceAsStream(name), name);
    }

    static Typeface of(boolean bold) {
        return bold ? Loaded.BOLD : Loaded.REGULAR;
    }

    /** In em. */
    double width(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            width += advance(text.codePointAt(i));
        }
        return width;
    }

    /** A character that comes from another font is given a whole em, which is what Chinese takes. */
    double advance(int codePoint) {
        int glyph = glyphs.getGlyphId(codePoint);
        return glyph == 0 ? 1 : metrics.getAdvanceWidth(glyph) / unitsPerEm;
    }

    private static final class Loaded {
        static final Typeface REGULAR = new Typeface(false);
        static final Typeface BOLD = new Typeface(true);
    }
}
