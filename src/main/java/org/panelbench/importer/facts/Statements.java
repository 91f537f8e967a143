package org.panelbench.importer.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelbench.importer.cells.LimitRow;
import org.panelbench.importer.cells.LimitTable;
import org.panelbench.importer.cells.Outline;
import org.panelbench.importer.cells.Passage;
import org.panelbench.importer.cells.Texts;
import org.panelbench.importer.cells.Units;
import org.panelbench.importer.cells.Values;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Place;

/** Finds the statements in tables of limits, in tables of items and values, and in lines such as "Weight: 50 g". */
final class Statements {
    private static final Pattern LINE = Pattern.compile(
            "(?:\\W+|\\(?\\w{1,2}[.)] |[\\d.]+ )?([A-Za-z][A-Za-z ./,]{2,40}?(?:\\([^()]{1,12}\\))?) ?(?:: ?| (?=[-+(]?\\d))(.{1,90})");
    /** A feature in a list, whose label comes last: "• 800x480 resolution". */
    private static final Pattern BULLET = Pattern.compile("[•●■◆▪·*-] ?([^:]{3,40}) (\\w+)");

    private static final Pattern STARTS_A_VALUE =
            Pattern.compile("(?is)(?:\\W|typ|min|max|approx)*\\d(?!d\\b).*|tbd.*");

    private Statements() {}

    /** Those of tables come first, since they are surer. */
    static List<Statement> of(Outline outline) {
        List<Statement> tabled = new ArrayList<>();
        List<Statement> lined = new ArrayList<>();
        for (Passage passage : outline.passages()) {
            if (Vocabulary.says("elsewhere", passage.heading())) {
                continue;
            }
            if (passage.block() instanceof Block.Table stacked) {
                Block.Table table = StackedRows.split(stacked);
                tabled.addAll(items(passage, table));
                LimitTable.rows(new Passage(
                                table, passage.section(), passage.heading(), passage.path(), passage.caption()))
                        .stream()
                        .filter(row -> row.set() == 0 || Vocabulary.says("one state", row.setTitle()))
                        .forEach(row -> tabled.add(Statement.of(row, true)));
            } else if (passage.block() instanceof Block.Line line) {
                Matcher match = LINE.matcher(line.text());
                Matcher bullet = BULLET.matcher(line.text());
                if (bullet.matches() && Vocabulary.says("label last", bullet.group(2))) {
                    lined.add(item(passage, List.of(bullet.group(2)), "", "", bullet.group(1), line.place()));
                } else if (match.matches()) {
                    lined.add(item(passage, List.of(match.group(1)), "", "", match.group(2), line.place()));
                }
            }
        }
        tabled.addAll(lined);
        return tabled;
    }

    /** The rows above any header of limits. */
    private static List<Statement> items(Passage passage, Block.Table table) {
        List<Statement> items = new ArrayList<>();
        List<String> header =
                table.rows().get(0).stream().map(cell -> Texts.key(cell.text())).toList();
        boolean titled = header.stream().anyMatch(title -> Vocabulary.says("other column", title));
        String group = "";
        String band = "";
        for (List<Block.Cell> row : table.rows()) {
            if (LimitTable.isHeader(row)) {
                break;
            }
            List<Block.Cell> cells = new ArrayList<>();
            String unit = "";
            String symbol = "";
            for (int i = 0; i < row.size(); i++) {
                Block.Cell cell = row.get(i);
                String title = titled ? header.get(i) : "";
                if (cell.text().isEmpty() || cells.contains(cell)) {
                    continue;
                }
                if (title.startsWith("unit")
                        || (i > 0
                                && !Units.name(cell.text()).isEmpty()
                                && !cell.text().matches("[HVW]"))) {
                    unit = cell.text();
                } else if (title.startsWith("sym")) {
                    symbol = cell.text();
                } else if (!Vocabulary.says("other column", title)
                        && !(i == 0 && cell.text().matches("[\\d.]+"))) {
                    cells.add(cell);
                }
            }
            List<String> texts = new ArrayList<>(
                    cells.stream().map(cell -> Texts.oneLine(cell.text())).toList());
            if (!row.get(0).text().isEmpty() && !texts.isEmpty()) {
                group = texts.get(0);
            } else if (row.get(0).text().isEmpty() && !group.isEmpty()) {
                texts.add(0, group);
            }
            if (texts.size() == 1) {
                band = texts.get(0);
            } else if (texts.size() > 1 && !cells.isEmpty()) {
                int value = valueIndex(texts);
                List<String> labels = new ArrayList<>(texts.subList(0, value));
                if (labels.get(0).matches("(?i)(operating|storage)( \\(.*)?")) {
                    labels.add(0, band);
                }
                items.add(item(passage, labels, symbol, unit, texts.get(value), LimitTable.around(cells)));
                // The first cell may name a group of items, or the row may hold two items side by side.
                if (texts.size() == 3 && !STARTS_A_VALUE.matcher(texts.get(1)).matches()) {
                    items.add(item(passage, texts.subList(1, 2), symbol, unit, texts.get(2), LimitTable.around(cells)));
                } else if (texts.size() == 4 && value == 1 && !titled) {
                    items.add(item(passage, texts.subList(2, 3), "", "", texts.get(3), LimitTable.around(cells)));
                }
            }
        }
        return items;
    }

    /** The first cell after the label that starts with a number, or else the second cell. */
    private static int valueIndex(List<String> texts) {
        return IntStream.range(1, Math.min(texts.size(), 3))
                .filter(i -> STARTS_A_VALUE.matcher(texts.get(i)).matches())
                .findFirst()
                .orElse(1);
    }

    private static Statement item(
            Passage passage, List<String> labels, String symbol, String unit, String value, Place place) {
        String printed = Values.isBlank(unit) ? Units.inBrackets(String.join(" ", labels)) : unit;
        return Statement.of(
                new LimitRow(passage, "", List.copyOf(labels), symbol, "", printed, "", value, "", "", 0, "", place),
                false);
    }
}
