package org.panelbench.drawing;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Finds a font to embed for each character: ours, then the one PDFBox ships, then a Chinese one of the system's. */
final class PdfFonts {
    private static final String SYMBOLS = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final List<String> SYSTEM_FONTS = List.of(
            "MicrosoftYaHei", "SimSun", "ArialUnicodeMS", "WenQuanYiMicroHei", "WenQuanYiZenHei", "DroidSansFallback");

    /** @param shown the text, or boxes in its place where no font has it */
    record Run(PDType0Font font, String text, String shown) {}

    private final PDDocument document;
    private final Map<String, Optional<PDType0Font>> loaded = new HashMap<>();

    PdfFonts(PDDocument document) {
        this.document = document;
    }

    List<Run> runs(String text, boolean bold) throws IOException {
        List<Run> runs = new ArrayList<>();
        for (int codePoint : text.codePoints().toArray()) {
            Run next = run(Character.toString(codePoint), bold);
            int last = runs.size() - 1;
            if (last >= 0 && runs.get(last).font().equals(next.font())) {
                Run open = runs.get(last);
                runs.set(last, new Run(open.font(), open.text() + next.text(), open.shown() + next.shown()));
            } else {
                runs.add(next);
            }
        }
        return runs;
    }

    private Run run(String character, boolean bold) throws IOException {
        List<String> names = new ArrayList<>(List.of(bold ? "bold" : "regular", SYMBOLS));
        names.addAll(SYSTEM_FONTS);
        for (String name : names) {
            Optional<PDType0Font> font = font(name);
            if (font.isPresent() && font.get().getCmapLookup().getGlyphId(character.codePointAt(0)) != 0) {
                return new Run(font.get(), character, character);
            }
        }
        return new Run(font(SYMBOLS).orElseThrow(), character, "□");
    }

    private Optional<PDType0Font> font(String name) throws IOException {
        Optional<PDType0Font> font = loaded.get(name);
        if (font == null) {
            font = SYSTEM_FONTS.contains(name) ? systemFont(name) : Optional.of(bundledFont(name));
            loaded.put(name, font);
        }
        return font;
    }

    private PDType0Font bundledFont(String name) throws IOException {
        try (InputStream in = name.equals(SYMBOLS)
                ? PDDocument.class.getResourceAsStream(SYMBOLS)
                : Typeface.open(name.equals("bold"))) {
            return embed(new TTFParser().parse(new RandomAccessReadBuffer(in)));
        }
    }

    private Optional<PDType0Font> systemFont(String name) {
        FontMapping<TrueTypeFont> mapping = FontMappers.instance().getTrueTypeFont(name, null);
        if (mapping.isFallback() || mapping.getFont() instanceof OpenTypeFont) {
            return Optional.empty();
        }
        try {
            return Optional.of(embed(mapping.getFont()));
        } catch (IOException notEmbeddable) {
            return Optional.empty();
        }
    }

    private PDType0Font embed(TrueTypeFont font) throws IOException {
        // A ligature would keep a search for "differential" from finding it.
        font.setEnableGsub(false);
        return PDType0Font.load(document, font, true);
    }
}
