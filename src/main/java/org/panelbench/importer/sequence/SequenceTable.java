package org.panelbench.importer.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelbench.importer.cells.LimitRow;
import org.panelbench.importer.cells.LimitTable;
import org.panelbench.importer.cells.Passage;
import org.panelbench.importer.cells.Texts;
import org.panelbench.importer.cells.Units;
import org.panelbench.importer.cells.Values;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Block.Cell;
import org.panelbench.spec.Range;

/** Reads the intervals of a table: in rows, two-up, in columns, or with each limit written out in one cell. */
final class SequenceTable {
    private static final Pattern STATED_UNIT =
            Pattern.compile("(?i)(?:[(\\[]|units? ?: ?|^)(" + Inequalities.UNIT + ")");
    private static final Pattern WITHIN = Pattern.compile("(?i)^(tp?\\d{1,2})[ :]+[(a-z].*|.*[a-z] ?\\((t\\w{1,4})\\)");
    private static final String TIME = "(" + Values.NUMBER + " ?(?:" + Inequalities.UNIT + ")?)";
    private static final Pattern SPACED = Pattern.compile(
            "(?i)(\\S+)" + (" (-+|" + Values.NUMBER + ")").repeat(3) + " \\[?(" + Inequalities.UNIT + ").*");
    /** Other ways to write a limit, each with the inequality that it means. */
    private static final List<Spelling> SPELLINGS = List.of(
            new Spelling(TIME + " ?(?:~|to) ?" + TIME, "$1 ≤ @ ≤ $2"),
            new Spelling("([<>≤≥≦≧]=? ?" + TIME + ")", "@ $1"),
            new Spelling(TIME + " ?\\(?min\\.?\\)?", "@ ≥ $1"),
            new Spelling(TIME + " ?\\(?max\\.?\\)?", "@ ≤ $1"),
            new Spelling("min\\.? ?" + TIME, "@ ≥ $1"),
            new Spelling("max\\.? ?" + TIME, "@ ≤ $1"));

    private SequenceTable() {}

    private record Spelling(Pattern pattern, String meaning) {
        Spelling(String pattern, String meaning) {
            this(Pattern.compile("^" + pattern + "$", Pattern.CASE_INSENSITIVE), meaning);
        }
    }

    static List<Limit> read(Passage passage, List<List<Cell>> rows) {
        if (rows.stream().flatMap(List::stream).noneMatch(cell -> cell.text().matches("(?is)(.*[^a-z])?t.*"))) {
            return List.of();
        }
        String unit = onlyUnit(passage, rows);
        List<Limit> limits = halves(rows).stream()
                .flatMap(half -> bounded(passage, half, unit).stream())
                .toList();
        if (limits.isEmpty()) {
            limits = bounded(passage, transposed(rows), unit);
        }
        List<Limit> written =
                rows.stream().flatMap(row -> written(row, unit).stream()).toList();
        return limits.stream().allMatch(limit -> limit.ms().isEmpty()) && !written.isEmpty() ? written : limits;
    }

    /** A row of a table without rules, "T1 0.5 - 10 ms", under a line that reads "Min Typ Max". */
    static List<Limit> spaced(Block.Line line) {
        Matcher row = SPACED.matcher(line.text());
        if (!row.matches() || !Limit.isLabel(row.group(1))) {
            return List.of();
        }
        String unit = row.group(5);
        Range ms = new Range(
                Values.in(row.group(2), unit, "ms"),
                Values.in(row.group(3), unit, "ms"),
                Values.in(row.group(4), unit, "ms"));
        return List.of(new Limit(row.group(1), ms, "", "", line.place()));
    }

    private static List<Limit> bounded(Passage passage, List<List<Cell>> rows, String unit) {
        Block table = new Block.Table(rows, passage.block().place());
        List<Limit> limits = new ArrayList<>();
        for (LimitRow row :
                LimitTable.rows(new Passage(table, passage.section(), passage.heading(), passage.path(), ""))) {
            label(Stream.concat(Stream.of(row.symbol()), row.labels().stream()))
                    .filter(label -> !Limit.WORDS.occurs("elsewhere", row.label()))
                    .ifPresent(label -> limits.add(limit(label, row, Values.isBlank(row.unit()) ? unit : row.unit())));
        }
        return limits;
    }

    private static Limit limit(String label, LimitRow row, String unit) {
        Range ms = new Range(
                Values.in(row.min(), unit, "ms"), Values.in(row.typ(), unit, "ms"), Values.in(row.max(), unit, "ms"));
        String unread = Stream.of(row.min(), row.typ(), row.max())
                .filter(cell -> !Values.isBlank(cell) && Values.in(cell, unit, "ms") == null)
                .map(cell -> Texts.oneLine(cell + " " + unit))
                .collect(Collectors.joining(", "));
        String note = Stream.concat(row.labels().stream(), Stream.of(row.condition(), row.note()))
                .map(Texts::withoutNotes)
                .filter(text -> text.contains(" ") && text.matches(".*\\p{L}{3}.*"))
                .collect(Collectors.joining("; "));
        boolean isTime =
                unit.isEmpty() || Units.name(unit).isEmpty() || Units.name(unit).matches("[mu]?s");
        return new Limit(label, isTime ? ms : Range.NONE, note, unread, row.place());
    }

    private static List<Limit> written(List<Cell> row, String tableUnit) {
        List<Cell> cells = row.stream().distinct().toList();
        List<String> units = cells.stream()
                .map(Cell::text)
                .filter(text -> !Units.name(text).isEmpty())
                .toList();
        String unit = units.size() == 1 ? units.get(0) : tableUnit;
        List<Limit> limits = new ArrayList<>();
        String label = "";
        for (Cell cell : cells) {
            String text = Texts.withoutNotes(cell.text());
            label = label(Stream.of(text)).orElse(label);
            for (Spelling spelling : SPELLINGS) {
                text = spelling.pattern()
                        .matcher(text)
                        .replaceFirst(spelling.meaning().replace("@", label));
            }
            if (!Limit.WORDS.occurs("supposing", text)) {
                limits.addAll(Inequalities.in(text, unit, cell.place()));
            }
        }
        return limits;
    }

    private static Optional<String> label(Stream<String> cells) {
        return cells.map(cell -> Texts.withoutNotes(cell).replaceFirst(" ?\\(\\d\\)$| \\d\\)$", ""))
                .map(text -> {
                    Matcher within = WITHIN.matcher(text);
                    return within.matches() ? within.group(within.group(1) == null ? 2 : 1) : text;
                })
                .filter(Limit::isLabel)
                .map(label -> label.replace(" ", ""))
                .findFirst();
    }

    /** The unit for numbers without one, where the table and its caption name only one. */
    private static String onlyUnit(Passage passage, List<List<Cell>> rows) {
        List<String> units = Stream.concat(
                        Stream.of(passage.caption()),
                        rows.stream().flatMap(List::stream).map(Cell::text))
                .flatMap(text -> STATED_UNIT.matcher(text).results())
                .map(match -> Units.name(match.group(1)))
                .distinct()
                .toList();
        return units.size() == 1 ? units.get(0) : "";
    }

    /** A two-up table is cut where its second column of labels begins. */
    private static List<List<List<Cell>>> halves(List<List<Cell>> rows) {
        int width = rows.get(0).size();
        List<Integer> labels = IntStream.range(0, width)
                .filter(at -> rows.stream()
                        .anyMatch(row -> Limit.WORDS.is("numbered", row.get(at).text())))
                .boxed()
                .toList();
        int cut = labels.size() < 2 ? 0 : labels.get(labels.size() - 1) - labels.get(0);
        boolean twoUp = cut > 2
                && rows.stream().anyMatch(row -> row.subList(cut, width).stream()
                        .anyMatch(cell -> Texts.key(cell.text()).startsWith("min")));
        return twoUp
                ? List.of(
                        rows.stream().map(row -> row.subList(0, cut)).toList(),
                        rows.stream().map(row -> row.subList(cut, width)).toList())
                : List.of(rows);
    }

    private static List<List<Cell>> transposed(List<List<Cell>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .mapToObj(at -> rows.stream().map(row -> row.get(at)).toList())
                .toList();
    }
}
