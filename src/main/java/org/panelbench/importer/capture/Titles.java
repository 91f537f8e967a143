package org.panelbench.importer.capture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;

/** Finds the row of names and the row of units, either of which may be missing, just above the samples. */
final class Titles {
    private static final Pattern COMMENT_MARK = Pattern.compile("^(#|%|//)\\s*(?=[\\p{L}\"])");
    private static final Pattern SETTING =
            Pattern.compile("(?i)[^(\\[]*[:=].*|; .*|(waveform )?data|(horizontal|vertical|record|sample rate).*");
    private static final Pattern NOT_A_UNIT = Pattern.compile("(?i)sequence|samples?|value|-*");
    private static final Pattern CHANNEL_NUMBER = Pattern.compile("\\d{1,2}");

    private Titles() {}

    /** One for each column. Settings that stand in these two rows are added to the preamble. */
    static List<Title> of(Path file, Head head) {
        List<Integer> filled = IntStream.range(0, head.width())
                .filter(column -> !head.column(column).isEmpty())
                .boxed()
                .toList();
        List<String> units = List.of();
        List<String> names = List.of();
        for (int line = head.above().size() - 1; line >= 0; line--) {
            List<String> cells = cells(head, head.above().get(line));
            if (String.join("", cells).isEmpty() || cells.get(0).matches("Step Information.*|[-=]{3,}")) {
                continue;
            }
            if (filled.get(0) > 0 && !cells.get(0).isEmpty()) {
                break;
            }
            if (units.isEmpty() && isUnits(cells, filled)) {
                units = cells;
                continue;
            }
            check(file + ", line " + (line + 1), head.dialect(), cells, filled);
            if (isNames(head.dialect(), cells, filled)) {
                names = cells;
                break;
            }
            if (!head.above().get(line).startsWith("#") || filled.size() == 1) {
                break;
            }
        }
        for (int column = filled.get(filled.size() - 1) + 1; column < names.size(); column++) {
            head.preamble().add(names.get(column), List.of(Head.cell(units, column)));
        }
        List<Title> titles = new ArrayList<>();
        for (int column = 0; column < head.width(); column++) {
            String unit = Head.cell(units, column);
            Title title = Title.of(Head.cell(names, column));
            titles.add(unit.equalsIgnoreCase("sequence") ? Title.of(unit) : title.or(unitOf(unit)));
        }
        return titles;
    }

    private static List<String> cells(Head head, String line) {
        String text = COMMENT_MARK.matcher(line).replaceFirst("");
        List<String> cells = head.dialect().split(text);
        if (head.dialect().separator() != ' ' || cells.size() <= head.width()) {
            return cells;
        }
        // Blanks part the columns, and also the words of "Time (ms)" and "Channel A".
        List<String> wide = List.of(text.strip().split("\\s{2,}|\t"));
        return wide.size() == head.width() ? wide : List.of(text.strip().split("(?i)(?<!channel)\\s+(?![\\s(\\[])"));
    }

    private static boolean isUnits(List<String> cells, List<Integer> filled) {
        List<String> words =
                filled.stream().map(column -> Head.cell(cells, column)).toList();
        // "A" and "W" alone are as likely the names of channels.
        long units = words.stream()
                .filter(word -> Unit.of(word) != null && !word.matches("[AW]"))
                .count();
        return words.get(0).matches("(?i)sequence|[(\\[]\\w+[)\\]]")
                || words.stream().allMatch(word -> word.matches("-*"))
                || (units > 1 && Unit.of(words.get(0)) != null)
                || (units > 0 && words.stream().allMatch(word -> unitOf(word) == null || Unit.of(word) != null));
    }

    /** A unit that Panelbench does not know stays as it is written, so that it is never taken for volts. */
    private static @Nullable Unit unitOf(String word) {
        Unit known = Unit.of(word);
        return known != null || NOT_A_UNIT.matcher(word).matches()
                ? known
                : new Unit(word.replaceAll("[()\\[\\]]", ""), 1);
    }

    private static boolean isNames(Dialect dialect, List<String> cells, List<Integer> filled) {
        List<String> names =
                filled.stream().map(column -> Head.cell(cells, column)).toList();
        boolean timed =
                Title.of(names.get(0)).namesTime() || Title.of(names.get(0)).inTimeUnits();
        return !SETTING.matcher(cells.get(0)).matches()
                && (timed || names.stream().skip(1).noneMatch(String::isEmpty))
                && (timed || dialect.separator() != ' ' || cells.size() == filled.size())
                && names.stream()
                        .noneMatch(name -> dialect.isNumber(name)
                                && !CHANNEL_NUMBER.matcher(name).matches());
    }

    private static void check(String place, Dialect dialect, List<String> cells, List<Integer> filled) {
        String first = Head.cell(cells, filled.get(0));
        if (dialect.isNumber(first) && cells.size() > 1) {
            String text = cells.stream().filter(dialect::isText).findFirst().orElse(first);
            throw new BadInput(place + ": \"" + text + "\" is not a number.");
        }
        if (Title.of(first).namesTime() && cells.size() > 1 && cells.size() < filled.size()) {
            throw new BadInput(place + ": there are " + cells.size() + " titles above " + filled.size()
                    + " columns. If commas part both the cells and the decimals, export with a decimal point.");
        }
    }
}
