package org.panelbench.importer.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.panelbench.importer.cells.LimitRow;
import org.panelbench.importer.cells.Texts;
import org.panelbench.importer.cells.Units;
import org.panelbench.spec.Range;

/**
 * A label and what a datasheet says of it.
 *
 * @param inColumns whether it stands under min, typ and max; otherwise the whole value is the row's typ
 * @param name "label &lt;symbol&gt;", as the vocabulary matches it
 * @param absolute whether it is an absolute maximum rating
 * @param backlight whether it is about the backlight
 */
record Statement(LimitRow row, boolean inColumns, String name, boolean absolute, boolean backlight) {
    private static final int MAX_CAPTION_WORDS = 8;

    static Statement of(LimitRow row, boolean inColumns) {
        String symbol = Texts.withoutNotes(row.symbol()).replaceAll("[ _]", "");
        String state = Vocabulary.says("one state", row.setTitle()) ? row.setTitle() + " " : "";
        String name =
                Texts.key(state + Texts.withoutNotes(row.label()) + (symbol.isEmpty() ? "" : " <" + symbol + ">"));
        List<String> context = context(row);
        // A rating has no typical value above a positive minimum: such a row's own heading was missed.
        Range volts = row.range("V");
        boolean absolute = nearest(context, "absolute", "operating") && !(volts.typ() != null && volts.low() > 1);
        boolean backlight = Vocabulary.says("backlight", name)
                || (!Vocabulary.says("lcd", name) && nearest(context, "backlight", "lcd"));
        return new Statement(row, inColumns, name, absolute, backlight);
    }

    /** What stands above a row, nearest first. A caption that is a sentence may mention anything, and is left out. */
    private static List<String> context(LimitRow row) {
        List<String> context = new ArrayList<>(List.of(row.passage().path().split(" > ", -1)));
        String caption = row.passage().caption();
        if (caption.split(" ", -1).length <= MAX_CAPTION_WORDS
                || Texts.key(caption).matches("\\W*table.*")) {
            context.add(caption);
        }
        context.add(row.setTitle());
        context.add(row.band());
        Collections.reverse(context);
        return context;
    }

    private static boolean nearest(List<String> context, String term, String opposite) {
        return context.stream()
                .filter(text -> Vocabulary.says(term, text) || Vocabulary.says(opposite, text))
                .findFirst()
                .filter(text -> Vocabulary.says(term, text))
                .isPresent();
    }

    boolean is(String term) {
        return Vocabulary.says(term, name);
    }

    /** The name with the condition, which often tells sibling rows apart. */
    String fullName() {
        return name + " " + Texts.key(row.condition());
    }

    boolean inOneTableWith(Statement other) {
        return row.passage().block().place().equals(other.row.passage().block().place());
    }

    boolean isUnder(String term) {
        return Vocabulary.says(term, row.passage().path());
    }

    /** The typical value, or the whole value, without footnote marks. */
    String text() {
        return Texts.withoutNotes(row.typ());
    }

    /** The row as a person would quote it. */
    String quote() {
        String value = inColumns ? String.join(" / ", row.min(), row.typ(), row.max()) : row.typ();
        return "\"" + Texts.oneLine(row.label() + " " + row.symbol()) + ": " + Texts.oneLine(value + " " + row.unit())
                + "\"";
    }

    /** Whether its unit measures what this one does. */
    boolean measures(String unit) {
        return Units.convert(1, row.unit(), unit) != null || !range(unit).isEmpty();
    }

    /** @param unit empty for a plain number */
    Range range(String unit) {
        return Amounts.range(this, row.unit(), unit);
    }
}
