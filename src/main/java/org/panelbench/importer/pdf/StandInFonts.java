package org.panelbench.importer.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * Spares a thread that only reads text PDFBox's scan of the system's fonts, which takes seconds: the widths of glyphs
 * are in the PDF, so any font can stand in. PDFBox has one mapper for all threads, so the others get its usual answers.
 */
final class StandInFonts implements FontMapper {
    private static final ThreadLocal<TrueTypeFont> STAND_IN = new ThreadLocal<>();
    private static final FontMapper SYSTEM = FontMappers.instance();

    static {
        FontMappers.set(new StandInFonts());
    }

    private StandInFonts() {}

    static <T> T during(Supplier<T> reading) {
        try (InputStream in = PDDocument.class.getResourceAsStream(
                        "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");
                TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
            STAND_IN.set(font);
            return reading.get();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            STAND_IN.remove();
        }
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
        TrueTypeFont font = STAND_IN.get();
        return font == null ? SYSTEM.getTrueTypeFont(name, descriptor) : new FontMapping<>(font, true);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
        TrueTypeFont font = STAND_IN.get();
        return font == null ? SYSTEM.getFontBoxFont(name, descriptor) : new FontMapping<>(font, true);
    }

    @Override
    public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo info) {
        TrueTypeFont font = STAND_IN.get();
        return font == null ? SYSTEM.getCIDFont(name, descriptor, info) : new CIDFontMapping(null, font, true);
    }
}
