package org.panelbench.importer.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbench.importer.cells.Texts;
import org.panelbench.importer.cells.Units;
import org.panelbench.importer.cells.Values;
import org.panelbench.spec.Size;

/**
 * Two or three lengths or counts, from "344.16 (H) × 193.59 (V)" or from a row for each axis.
 *
 * @param depth the third figure, where there is one
 */
record Dimensions(double h, double v, @Nullable Double depth, Statement from) {
    private static final Pattern FIGURE = Pattern.compile("(?<![\\d.])" + Values.NUMBER);
    private static final Pattern TOLERANCE = Pattern.compile("± ?[\\d.]+");
    private static final Pattern TRIPLET =
            Pattern.compile("(?<=rgb) ?\\(3\\)|[x×*] ?3(?![\\d.,])|(?<![\\d.,])3 ?(?:[x×*]|(?=\\W*r\\W*g\\W*b))");
    private static final Pattern BRACKETED = Pattern.compile("\\([^()]*[a-z:][^()]*\\)");
    private static final Pattern JOIN = Pattern.compile("[^\\d]{0,24}(?:[x×*]|by)[^\\d]{0,16}");
    private static final Pattern VERTICAL_FIRST = Pattern.compile("\\D*[\\d.,]+ ?(mm)? ?\\( ?v ?\\).*");

    /** Every reading of the statements that use this term, in order. Lengths are in millimetres. */
    static List<Dimensions> all(List<Statement> statements, String term) {
        boolean counts = term.equals("pixels");
        List<Statement> named =
                statements.stream().filter(each -> each.is(term)).toList();
        List<Dimensions> found = new ArrayList<>();
        for (int i = 0; i < named.size(); i++) {
            Statement first = named.get(i);
            List<Double> figures = figures(first, counts);
            if (figures.size() > 1) {
                int h = VERTICAL_FIRST.matcher(Texts.key(first.text())).matches() ? 1 : 0;
                found.add(new Dimensions(
                        figures.get(h), figures.get(1 - h), figures.size() > 2 ? figures.get(2) : null, first));
            } else if (figures.size() == 1 && i + 1 < named.size()) {
                Statement second = named.get(i + 1);
                List<Double> below = figures(second, counts);
                boolean across = first.is("horizontal") || first.is("width");
                if (below.size() == 1
                        && ((across && second.is("vertical")) || (first.is("length") && second.is("width")))) {
                    found.add(new Dimensions(figures.get(0), below.get(0), null, first));
                }
            }
        }
        return found.stream().filter(each -> each.h > 0 && each.v > 0).toList();
    }

    /** The figures that multiplication signs join, or the only one. */
    static List<Double> figures(Statement statement, boolean counts) {
        String text = TOLERANCE.matcher(Texts.key(statement.text())).replaceAll("");
        // A multiplication sign in a symbol font is sometimes lost.
        text = text.replaceAll("(\\( ?[hw] ?\\)) ?(?=\\d)", "$1 x ");
        if (counts) {
            text = TRIPLET.matcher(text).replaceAll(" ");
        }
        String bare = BRACKETED.matcher(text).replaceAll(" ");
        List<Double> figures = joined(bare);
        if (figures.size() < 2 && joined(text).size() > 1) {
            figures = joined(text);
        }
        String unit = text.matches(".*[\\d) ][uμ]m\\b.*")
                ? "um"
                : text.contains("mm") ? "mm" : statement.row().unit();
        return counts
                ? figures
                : figures.stream()
                        .map(figure -> Objects.requireNonNullElse(Units.convert(figure, unit, "mm"), figure))
                        .toList();
    }

    private static List<Double> joined(String text) {
        List<Double> figures = new ArrayList<>();
        Matcher figure = FIGURE.matcher(text);
        int end = 0;
        while (figure.find()) {
            if (!figures.isEmpty()
                    && !JOIN.matcher(text.substring(end, figure.start())).matches()) {
                if (figures.size() > 1) {
                    break;
                }
                figures.clear();
            }
            figures.add(Values.parse(figure.group()));
            end = figure.end();
        }
        return figures.size() == 1 && FIGURE.matcher(text).results().count() > 1 ? List.of() : figures;
    }

    Size size() {
        return new Size(h, v);
    }
}
