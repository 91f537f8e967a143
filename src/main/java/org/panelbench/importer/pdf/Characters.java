package org.panelbench.importer.pdf;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.apache.pdfbox.pdmodel.font.encoding.SymbolEncoding;

/** The character that a reader sees for a font's code. */
final class Characters {
    /** Stands for a glyph with no known meaning, so that the digits on either side of it stay apart. */
    static final String UNKNOWN = "\uFFFD";

    private static final int PRIVATE_SYMBOLS = 0xF000;
    private static final Pattern SYMBOL_FONT = Pattern.compile("([a-z]{6}\\+)?symbol(mt)?([,-].*)?");

    private Characters() {}

    static String of(PDFont font, int code) {
        String text = font.toUnicode(code);
        if (text == null || text.isEmpty()) {
            return UNKNOWN;
        }
        String name = Objects.requireNonNullElse(font.getName(), "").toLowerCase(Locale.ROOT);
        StringBuilder plain = new StringBuilder();
        text.codePoints().forEach(point -> plain.append(plain(point, name)));
        return plain.toString();
    }

    static String plain(int point, String fontName) {
        boolean isPrivate = (point & ~0xFF) == PRIVATE_SYMBOLS;
        if ((isPrivate || point <= 0xFF) && (fontName.contains("wingdings") || fontName.contains("webdings"))) {
            return dingbat(point & 0xFF);
        }
        // Symbol has no Latin letters: a file that says "m" there shows a µ.
        boolean mislabelled = SYMBOL_FONT.matcher(fontName).matches()
                && ((point < 0x80 && Character.isLetter(point)) || "£³´".indexOf(point) >= 0);
        if (isPrivate || mislabelled) {
            String symbol = GlyphList.getAdobeGlyphList().toUnicode(SymbolEncoding.INSTANCE.getName(point & 0xFF));
            return symbol == null ? UNKNOWN : plain(symbol.codePointAt(0), "");
        }
        return switch (point) {
            case 'µ', 'μ' -> "µ";
            case 0x2126 -> "Ω";
            case 0x2010, 0x2011, 0x2212, 0xAD -> "-";
            case '≦' -> "≤";
            case '≧' -> "≥";
            case 'º', '˚' -> "°";
            case '∼', '〜' -> "~";
            case '\t', '\n', '\r', 0xA0, 0x200B, 0xFEFF -> " ";
            default -> narrow(point);
        };
    }

    private static String narrow(int point) {
        if (Character.isISOControl(point) || Character.getType(point) == Character.PRIVATE_USE) {
            return UNKNOWN;
        }
        String text = Character.toString(point);
        // Full-width forms, ligatures and one-glyph units; not superscripts, which would turn into digits.
        return point >= 0x3000 || point == '℃'
                ? Normalizer.normalize(text, Normalizer.Form.NFKC)
                        .replace('μ', 'µ')
                        .replace('\u2215', '/')
                : text;
    }

    private static String dingbat(int code) {
        return switch (code) {
            case ' ' -> " ";
            case 0xDF, 0xE7 -> "←";
            case 0xE0, 0xE8 -> "→";
            case 0xFC, 0xFE -> "✓";
            default -> "•";
        };
    }
}
