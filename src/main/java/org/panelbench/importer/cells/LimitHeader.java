package org.panelbench.importer.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbench.importer.document.Block;

/**
 * What each column of a table of limits holds.
 *
 * @param titles each column's text in the row above the one that names the bounds
 * @param unit the unit that the header gives to all values, if any
 */
record LimitHeader(List<Column> columns, List<Integer> sets, List<String> titles, String unit) {
    private static final Pattern BOUND = Pattern.compile(
            "(min|typ|nom|max|standard|std)(?:imum|ical|inal|e)?\\b\\.? ?(?:value)? ?(?:[(\\[].*|[mμun]?s|\\d\\)?)?");

    private static final Map<String, String> CHINESE = Map.of(
            "最小",
            "min",
            "典型",
            "typ",
            "标准",
            "typ",
            "標準",
            "typ",
            "最大",
            "max",
            "单位",
            "unit",
            "單位",
            "unit",
            "符号",
            "symbol",
            "条件",
            "condition",
            "备注",
            "note");

    enum Column {
        MIN,
        TYP,
        MAX,
        LABEL,
        SYMBOL,
        CONDITION,
        UNIT,
        NOTE;

        boolean isBound() {
            return compareTo(MAX) <= 0;
        }
    }

    /**
     * Null unless the row names at least two bounds.
     *
     * @param top the table's first row, which still titles the units where the bounds are named further down
     */
    static @Nullable LimitHeader of(List<Block.Cell> row, List<Block.Cell> above, List<Block.Cell> top) {
        if (row.stream()
                        .map(cell -> kind(cell.text()))
                        .filter(Column::isBound)
                        .distinct()
                        .count()
                < 2) {
            return null;
        }
        List<Column> columns = new ArrayList<>();
        List<Integer> sets = new ArrayList<>();
        List<Column> seen = new ArrayList<>();
        List<String> titles = new ArrayList<>();
        String unit = "";
        int set = 0;
        for (int i = 0; i < row.size(); i++) {
            String own = row.get(i).text();
            String title = above.isEmpty() ? "" : above.get(i).text();
            Column column = kind(own.isEmpty() && !kind(title).isBound() ? title : own);
            if (column == Column.LABEL && !seen.isEmpty() && kind(top.get(i).text()) == Column.UNIT) {
                column = Column.UNIT;
            }
            if (column.isBound()) {
                if (seen.contains(column) && !row.get(i).equals(row.get(i - 1))) {
                    set++;
                    seen.clear();
                }
                seen.add(column);
                unit = unit.isEmpty() ? Units.inBrackets(own + " " + title) : unit;
            } else if (column == Column.LABEL && !seen.isEmpty()) {
                column = Column.NOTE;
            } else if (own.isEmpty() && title.isEmpty() && i > 0 && columns.get(i - 1) == Column.CONDITION) {
                column = Column.CONDITION;
            }
            columns.add(column);
            sets.add(set);
            titles.add(Texts.oneLine(title));
        }
        return new LimitHeader(columns, sets, titles, unit);
    }

    private static Column kind(String text) {
        String printed = Texts.key(Texts.withoutNotes(text));
        String english = printed.replaceAll("\\p{IsHan}+", "").strip();
        String key = english.isEmpty() ? CHINESE.getOrDefault(printed.replaceAll("[ 值値]", ""), printed) : english;
        Matcher bound = BOUND.matcher(key);
        if (bound.matches()) {
            return bound.group(1).equals("min") ? Column.MIN : bound.group(1).equals("max") ? Column.MAX : Column.TYP;
        }
        if (key.startsWith("sym")) {
            return Column.SYMBOL;
        }
        if (key.matches("\\W?units?\\W?")) {
            return Column.UNIT;
        }
        if (key.contains("condition")) {
            return Column.CONDITION;
        }
        return key.matches("(note|remark|comment).*") ? Column.NOTE : Column.LABEL;
    }
}
