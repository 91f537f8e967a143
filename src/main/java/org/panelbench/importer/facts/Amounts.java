package org.panelbench.importer.facts;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.importer.cells.LimitRow;
import org.panelbench.importer.cells.Texts;
import org.panelbench.importer.cells.Values;
import org.panelbench.spec.Range;

/** Reads a range from three cells, or from words such as "8 typ / 16 max" and "-20 to +60". */
final class Amounts {
    private static final String AMOUNT =
            "(?<![\\w.,])(\\(?[-+]? ?" + Values.NUMBER + "\\)?(?: ?(?!to|min|typ|max)(?:cd/m2|[a-zμ°%]+))?)";
    private static final String BOUND = "(min|typ|max)(?:imum|ical)?\\b\\.?";
    private static final Pattern SPAN =
            Pattern.compile("(?i)" + AMOUNT + " ?(?:~|to) ?\\+?" + AMOUNT.substring(AMOUNT.indexOf(')') + 1));
    private static final Pattern BOUND_FIRST = Pattern.compile("(?i)" + BOUND + "\\)?[ :=]*" + AMOUNT);
    private static final Pattern BOUND_LAST = Pattern.compile("(?i)" + AMOUNT + "[ ,]*(?:\\([^()]*?)?" + BOUND);
    private static final Pattern OFFSET = Pattern.compile("(?i)\\(?(?:typ\\W*?)?([-+]) ?(0\\.\\d+)\\)?");
    private static final Pattern FORMULA = Pattern.compile("(?i).*v ?[a-z]{2}.*");

    private Amounts() {}

    /** Empty where a cell holds something unexpected, since the columns may then be out of step. */
    static Range range(Statement statement, String printed, String wanted) {
        LimitRow row = statement.row();
        Function<String, @Nullable Double> number = cell -> number(cell, printed, wanted);
        if (row.min().isEmpty() && row.max().isEmpty()) {
            return inWords(statement.text().replaceAll(" ?: ?1\\b", ""), printed, wanted);
        }
        boolean understood = Stream.of(row.min(), row.typ(), row.max())
                .allMatch(cell -> number.apply(cell) != null
                        || Values.isBlank(cell)
                        || Values.isTbd(cell)
                        || FORMULA.matcher(Texts.oneLine(cell)).matches());
        return understood
                ? new Range(number.apply(row.min()), number.apply(row.typ()), number.apply(row.max()))
                : Range.NONE;
    }

    static @Nullable Double largest(Range range) {
        return range.max() != null ? range.max() : range.typ() != null ? range.typ() : range.min();
    }

    /** A chromaticity coordinate, whose limits may read "Typ. -0.03" and "Typ. +0.03". */
    static Range coordinate(LimitRow row) {
        Double typ = Values.number(row.typ());
        return new Range(limit(row.min(), typ), typ, limit(row.max(), typ));
    }

    private static @Nullable Double limit(String cell, @Nullable Double typ) {
        Matcher offset = OFFSET.matcher(Texts.oneLine(cell));
        if (!offset.matches()) {
            return Values.number(cell);
        }
        return typ == null
                ? null
                : BigDecimal.valueOf(typ)
                        .add(new BigDecimal(offset.group(1) + offset.group(2)))
                        .doubleValue();
    }

    private static Range inWords(String text, String printed, String wanted) {
        Matcher span = SPAN.matcher(text);
        if (span.lookingAt() && !text.substring(span.end()).matches(" ?[-+*x×].*")) {
            String unit = printed.isEmpty() ? span.group(2).replaceAll("^[^A-Za-z°%]+", "") : printed;
            return new Range(number(span.group(1), unit, wanted), null, number(span.group(2), unit, wanted));
        }
        boolean boundFirst = text.matches("(?i)\\W*" + BOUND + ".*");
        Matcher bound = (boundFirst ? BOUND_FIRST : BOUND_LAST).matcher(text);
        Map<String, Double> found = new HashMap<>();
        while (bound.find()) {
            String name = Texts.key(bound.group(boundFirst ? 1 : 2));
            Double value = number(bound.group(boundFirst ? 2 : 1), printed, wanted);
            if (value == null || found.put(name, value) != null || text.matches(".*\\d ?[/±] ?[-+]?\\d.*")) {
                return Range.NONE;
            }
        }
        return found.isEmpty()
                ? new Range(null, number(text, printed, wanted), null)
                : new Range(found.get("min"), found.get("typ"), found.get("max"));
    }

    private static @Nullable Double number(String cell, String printed, String wanted) {
        String text = Texts.withoutNotes(cell).replaceAll(" ?: ?1\\b", "");
        if (text.matches("[\\d.]+ ?[Kk]")) {
            Double thousands = number(text.substring(0, text.length() - 1), printed, wanted);
            return thousands == null
                    ? null
                    : BigDecimal.valueOf(thousands).movePointRight(3).doubleValue();
        }
        return wanted.isEmpty() ? Values.number(text) : Values.in(text, printed, wanted);
    }
}
