package org.panelbench.importer.pdf;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.panelbench.drawing.Box;

/** Glyphs from left to right on one baseline, with their subscripts and superscripts. */
record TextLine(List<Glyph> glyphs, double baseline, double size) {
    private static final Pattern TEN = Pattern.compile("(.*[^\\d.,])?10");
    private static final Pattern LENGTH_UNIT = Pattern.compile("(.*[^A-Za-z])?([cm]?m|M|s|in|ft)");

    Box box() {
        return Boxes.around(glyphs.stream().map(Glyph::box));
    }

    /** The parts between gaps that are too wide to be spaces. */
    List<TextLine> phrases() {
        return split(0.9 * size);
    }

    List<TextLine> split(double gap) {
        List<TextLine> parts = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= glyphs.size(); i++) {
            if (i == glyphs.size() || glyphs.get(i).left() - glyphs.get(i - 1).right() > gap) {
                parts.add(new TextLine(glyphs.subList(start, i), baseline, size));
                start = i;
            }
        }
        return parts;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        int i = 0;
        while (i < glyphs.size()) {
            int end = i;
            StringBuilder raised = new StringBuilder();
            while (end < glyphs.size() && isRaised(glyphs.get(end), i)) {
                raised.append(end > i && spaceBefore(end) ? " " : "")
                        .append(glyphs.get(end).text());
                end++;
            }
            if (end > i) {
                String next = end == glyphs.size() || spaceBefore(end)
                        ? " "
                        : glyphs.get(end).text();
                text.append(superscript(text.toString(), Normalizer.normalize(raised, Normalizer.Form.NFKC), next));
                i = end;
            } else {
                text.append(i > 0 && spaceBefore(i) ? " " : "")
                        .append(glyphs.get(i).text());
                i++;
            }
        }
        return text.toString().strip();
    }

    private boolean spaceBefore(int index) {
        Glyph glyph = glyphs.get(index);
        Glyph before = glyphs.get(index - 1);
        double gap = (glyph.left() - before.right()) / Math.max(glyph.size(), before.size());
        return gap > (glyph.afterSpace() ? 0.06 : 0.22);
    }

    /** @param start where the superscript would begin, which is just after the glyph that it is measured against */
    private boolean isRaised(Glyph glyph, int start) {
        if (start > 0 && "⁰¹²³⁴⁵⁶⁷⁸⁹".contains(glyph.text())) {
            return true;
        }
        boolean leads =
                start == 0 || glyphs.get(start).left() - glyphs.get(start - 1).right() > size;
        double baseSize = leads ? size : glyphs.get(start - 1).size();
        double lift = (leads ? baseline : Math.min(glyphs.get(start - 1).baseline(), baseline)) - glyph.baseline();
        return glyph.size() < 0.9 * baseSize ? lift > 0.15 * baseSize : !leads && lift > 0.28 * baseSize;
    }

    /** A superscript as plain text that cannot be taken for more digits of the number before it. */
    private static String superscript(String before, String raised, String next) {
        boolean afterDigit = before.matches(".*\\d");
        if (raised.matches("[oO°。]") || (raised.equals("0") && (afterDigit || next.equals("C")))) {
            return "°";
        }
        if (raised.matches("-?\\d+") && TEN.matcher(before).matches()) {
            return "^" + raised;
        }
        if (raised.matches("st|nd|rd|th")
                || (raised.matches("[23]\\)?") && LENGTH_UNIT.matcher(before).matches())
                || (raised.equals("2") && before.endsWith("I") && next.matches("[CS]"))) {
            return raised;
        }
        String mark = raised.matches("[\\d, ]+\\)?") ? "(" + raised.replace(")", "") + ")" : raised;
        return " " + mark + (Character.isLetterOrDigit(next.charAt(0)) ? " " : "");
    }
}
