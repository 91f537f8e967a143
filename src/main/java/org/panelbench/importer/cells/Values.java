package org.panelbench.importer.cells;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the number in a clean cell. A formula, two numbers or a word is no number. */
public final class Values {
    /** An unsigned number as datasheets print it: 1,920 or 0.5 or 3,3. It has no group. */
    public static final String NUMBER =
            "(?:[1-9]\\d{0,2}(?:,\\d{3})+(?!\\d)(?:\\.\\d+)?|\\d{1,9}(?:[.,]\\d+)?|\\.\\d+)";

    private static final Pattern CELL =
            Pattern.compile("\\(? ?([-+]?) ?(" + NUMBER + ") ?\\)? ?([A-Za-zμ°%][A-Za-z/%2]*)?(?: ?\\(\\d\\))*");
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
    private static final Pattern BLANK = Pattern.compile("(?i)[-_/~ .()]*|n/?a");
    private static final Pattern TBD = Pattern.compile("(?i)\\bT\\.?B\\.?D\\b");

    private Values() {}

    /** The number of "+3.3", "(60)", "1,920" or "500 (Note 2)". One with a unit of its own needs {@link #in}. */
    public static @Nullable Double number(String cell) {
        Matcher match = CELL.matcher(Texts.withoutNotes(cell));
        return match.matches() && match.group(3) == null ? signed(match) : null;
    }

    /** The cell's number in the wanted unit. A unit in the cell itself overrides the printed one. */
    public static @Nullable Double in(String cell, String printedUnit, String wantedUnit) {
        Matcher match = CELL.matcher(Texts.withoutNotes(cell));
        if (!match.matches()) {
            return null;
        }
        return Units.convert(signed(match), match.group(3) == null ? printedUnit : match.group(3), wantedUnit);
    }

    /** Reads what {@link #NUMBER} matched. */
    public static double parse(String number) {
        return Double.parseDouble(number.replace(",", THOUSANDS.matcher(number).matches() ? "" : "."));
    }

    /** Empty, or a dash: the datasheet states nothing here. */
    public static boolean isBlank(String cell) {
        return BLANK.matcher(Texts.withoutNotes(cell)).matches();
    }

    public static boolean isTbd(String cell) {
        return TBD.matcher(cell).find();
    }

    private static double signed(Matcher match) {
        return match.group(1).equals("-") ? 0 - parse(match.group(2)) : parse(match.group(2));
    }
}
