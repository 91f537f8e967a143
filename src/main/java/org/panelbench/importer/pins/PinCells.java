package org.panelbench.importer.pins;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelbench.importer.document.Wording;

/** Reads the number cell and the symbol cell of a row, each of which may stand for several pins. */
final class PinCells {
    static final Wording WORDS = new Wording(PinCells.class);
    static final int MAX_PIN = 999;

    private static final String THROUGH = " ?(?:-|~|〜|∼|to|\\.{2,3}) ?";
    private static final Pattern RANGE_SIGN = Pattern.compile(THROUGH);
    private static final Pattern LIST_SIGN = Pattern.compile(" ?(?:[,、;/&]|and) ?| ");
    private static final Pattern DECORATION =
            Pattern.compile("(?i)^\\((?=\\d+\\)$)|(?<=^\\(\\d{1,3})\\)$|^(?:pin ?|#|')|[.,]0+$|\\.$");
    private static final Pattern RUN = Pattern.compile("(\\d{1,3})(?:-(\\d{1,3}))?");
    /** R0-R7, D7~0, DB[7:0]. */
    private static final Pattern BUS =
            Pattern.compile("([A-Za-z_]+) ?[\\[(<]?(\\d{1,2})(?:" + THROUGH + "|:)(?:\\1)?(\\d{1,2})[])>]?");

    private static final Pattern SEVERAL = Pattern.compile("[,~:±]|\\+ ?/ ?-|- ?/ ?\\+|P/N|N/P|\\d ?- ?[A-Za-z]*\\d");
    private static final Pattern NUMBERED_NOTE = Pattern.compile("(.+?) ?\\(\\d\\)");
    private static final int LONGEST_CELL = 400;

    private PinCells() {}

    /** The pins that "7", "1-3", "1~3" or "1, 2" names, in the order printed; none for any other text. */
    static List<Integer> numbers(String cell) {
        String text = DECORATION.matcher(withoutFootnote(Wording.plain(cell))).replaceAll("");
        List<Integer> numbers = new ArrayList<>();
        for (String part : LIST_SIGN.split(RANGE_SIGN.matcher(text).replaceAll("-"), -1)) {
            Matcher run = RUN.matcher(part);
            if (!run.matches() || numbers.size() > MAX_PIN) {
                return List.of();
            }
            int first = Integer.parseInt(run.group(1));
            numbers.addAll(through(first, run.group(2) == null ? first : Integer.parseInt(run.group(2))));
        }
        return numbers.contains(0) ? List.of() : numbers;
    }

    /** A symbol for each of a row's pins. They are empty where it is not clear which pin has which. */
    static List<String> symbols(String cell, int count) {
        String whole = symbol(cell);
        if (count == 1) {
            return List.of(whole);
        }
        Matcher bus = BUS.matcher(whole.replaceFirst("^\\[", ""));
        List<String> each = bus.matches()
                ? through(Integer.parseInt(bus.group(2)), Integer.parseInt(bus.group(3))).stream()
                        .map(bit -> bus.group(1) + bit)
                        .toList()
                : cell.replaceAll(",\\s*", "\n").lines().map(PinCells::symbol).toList();
        boolean stacked = !PinRow.isFamiliar(whole) && each.stream().anyMatch(PinRow::isFamiliar);
        if (each.size() == count && (bus.matches() || cell.contains(",") || stacked)) {
            return each;
        }
        boolean several = SEVERAL.matcher(whole).find()
                || (each.size() > 1 && stacked)
                || (whole.contains("/") && PinRow.isFamiliar(whole.substring(0, whole.indexOf('/'))));
        return Collections.nCopies(count, several ? "" : whole);
    }

    static String symbol(String cell) {
        String symbol = withoutFootnote(Wording.plain(cell.replaceAll("(?<=[_-])\n|\\s(?=[_+-]$)|\n(?=_)", "")));
        Matcher noted = NUMBERED_NOTE.matcher(symbol);
        return noted.matches() && PinRow.isFamiliar(noted.group(1)) ? noted.group(1) : symbol;
    }

    private static String withoutFootnote(String text) {
        return text.length() > LONGEST_CELL
                ? text
                : WORDS.pattern("footnote").matcher(text).replaceAll("");
    }

    private static List<Integer> through(int first, int last) {
        int step = last < first ? -1 : 1;
        return IntStream.rangeClosed(0, Math.abs(last - first))
                .mapToObj(i -> first + i * step)
                .toList();
    }
}
