package org.panelbench.importer.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.panelbench.drawing.Box;

/** Sorts glyphs into lines, whatever the order in which they were drawn. */
final class TextLines {
    private TextLines() {}

    static List<TextLine> of(List<Glyph> glyphs) {
        List<TextLine> strips = strips(glyphs);
        List<List<Glyph>> members = new ArrayList<>();
        strips.forEach(strip -> members.add(new ArrayList<>()));
        for (int i = 0; i < strips.size(); i++) {
            for (TextLine piece : strips.get(i).split(0.6 * strips.get(i).size())) {
                members.get(home(piece, i, strips)).addAll(piece.glyphs());
            }
        }
        return members.stream()
                .filter(line -> !line.isEmpty())
                .map(TextLines::line)
                .toList();
    }

    private static List<TextLine> strips(List<Glyph> glyphs) {
        List<Glyph> sorted = glyphs.stream()
                .sorted(Comparator.comparingDouble(Glyph::baseline))
                .toList();
        List<TextLine> strips = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= sorted.size(); end++) {
            Glyph first = sorted.get(start);
            if (end == sorted.size() || sorted.get(end).baseline() - first.baseline() > 0.25 * first.size()) {
                strips.add(line(sorted.subList(start, end)));
                start = end;
            }
        }
        return strips;
    }

    /** A subscript follows the letter that it hangs on, which may itself have moved. */
    private static int home(TextLine piece, int own, List<TextLine> strips) {
        int host = host(piece, own, strips);
        if (host == own) {
            return own;
        }
        TextLine strip = strips.get(host);
        Box reach = piece.box().grown(0.8 * strip.size());
        return strip.split(0.6 * strip.size()).stream()
                .filter(other -> other.box().overlaps(reach))
                .findFirst()
                .map(other -> host(other, host, strips))
                .filter(next -> next != own)
                .orElse(host);
    }

    /** The strip that a piece belongs to: its own, unless it is a subscript or superscript to a neighbour's text. */
    private static int host(TextLine piece, int own, List<TextLine> strips) {
        double size = piece.glyphs().stream().mapToDouble(Glyph::size).max().orElseThrow();
        double left = piece.glyphs().get(0).left();
        double right = piece.glyphs().get(piece.glyphs().size() - 1).right();
        for (int index : new int[] {own + 1, own - 1, own + 2, own - 2}) {
            if (index < 0 || index >= strips.size()) {
                continue;
            }
            TextLine strip = strips.get(index);
            double drop = (piece.baseline() - strip.baseline()) / strip.size();
            boolean script = size < 0.9 * strip.size() && drop > -0.65 && drop < 0.6;
            // Of two strips a little out of line, the shorter joins the longer, and the lower the upper.
            int surplus = strips.get(own).glyphs().size() - strip.glyphs().size();
            boolean shifted =
                    Math.abs(drop) < 0.4 && size < 1.1 * strip.size() && (surplus < 0 || (surplus == 0 && index < own));
            double reach = 0.8 * strip.size();
            if ((script || shifted)
                    && strip.glyphs().stream().anyMatch(g -> g.right() > left - reach && g.left() < right + reach)
                    && strip.glyphs().stream().noneMatch(g -> piece.glyphs().stream()
                            .anyMatch(p -> g.centerX() > p.left() && g.centerX() < p.right()))) {
                return index;
            }
        }
        return own;
    }

    private static TextLine line(List<Glyph> glyphs) {
        Glyph typical = glyphs.stream()
                .sorted(Comparator.comparingDouble(Glyph::size))
                .toList()
                .get(glyphs.size() * 4 / 5);
        Glyph first =
                glyphs.stream().min(Comparator.comparingDouble(Glyph::left)).orElseThrow();
        // In a symbol such as t with a long subscript, the small letters are the many.
        Glyph model = first.size() > typical.size() && first.size() < 2 * typical.size() ? first : typical;
        return new TextLine(
                glyphs.stream().sorted(Comparator.comparingDouble(Glyph::left)).toList(),
                model.baseline(),
                model.size());
    }
}
