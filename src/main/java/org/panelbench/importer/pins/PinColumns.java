package org.panelbench.importer.pins;

import static org.panelbench.importer.pins.PinCells.WORDS;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.panelbench.importer.document.Block.Cell;
import org.panelbench.importer.document.Wording;

/** Where one list of pins stands in a table; a two-up table has two. A column that it lacks is -1. */
record PinColumns(int number, int symbol, int description, int remark) {
    private static final int LONGEST_SYMBOL = 24;

    /** The lists that a row of titles announces, left to right. */
    static List<PinColumns> titled(List<List<Cell>> rows) {
        for (int at = 0; at < rows.size(); at++) {
            List<Cell> titles = rows.get(at);
            List<List<Cell>> body = rows.subList(at + 1, rows.size());
            List<Integer> numbers = titled(titles, "number").stream()
                    .filter(column -> share(body, column, PinColumns::isNumber) > 0.5)
                    .toList();
            List<Integer> symbols = likeliest(titled(titles, "symbol"), numbers, body);
            if (!numbers.isEmpty() && numbers.size() == symbols.size()) {
                return IntStream.range(0, numbers.size())
                        .mapToObj(i -> under(titles, numbers, symbols.get(i), i))
                        .toList();
            }
        }
        return List.of();
    }

    /** A list may have both a "Symbol" and a "Signal" column; the one with more familiar names holds the symbols. */
    private static List<Integer> likeliest(List<Integer> symbols, List<Integer> numbers, List<List<Cell>> body) {
        if (numbers.isEmpty() || symbols.size() != 2 * numbers.size()) {
            return symbols;
        }
        return IntStream.range(0, numbers.size())
                .mapToObj(i -> share(body, symbols.get(2 * i + 1), PinRow::isFamiliar)
                                > share(body, symbols.get(2 * i), PinRow::isFamiliar)
                        ? symbols.get(2 * i + 1)
                        : symbols.get(2 * i))
                .toList();
    }

    /** The lists of a table without usable titles: a column of numbers, and symbols soon after it. */
    static List<PinColumns> guessed(List<List<Cell>> rows, double familiarShare) {
        int width = rows.isEmpty() ? 0 : rows.get(0).size();
        List<Integer> numbers = IntStream.range(0, width)
                .filter(column -> share(rows, column, PinColumns::isNumber) > 0.5)
                .boxed()
                .toList();
        List<PinColumns> lists = new ArrayList<>();
        for (int number : numbers) {
            int end = numbers.stream().filter(next -> next > number).findFirst().orElse(width);
            List<Integer> worded = IntStream.range(number + 1, end)
                    .filter(column -> share(rows, column, text -> !WORDS.is("direction", text)) > 0.4)
                    .boxed()
                    .toList();
            if (!worded.isEmpty()
                    && share(rows, worded.get(0), text -> text.length() <= LONGEST_SYMBOL) > 0.6
                    && share(rows, worded.get(0), PinRow::isFamiliar) >= familiarShare) {
                lists.add(new PinColumns(number, worded.get(0), worded.size() > 1 ? worded.get(1) : -1, -1));
            }
        }
        return lists;
    }

    List<PinRow> read(List<List<Cell>> rows) {
        // The rows under one merged symbol cell are read together, since it may name a bus.
        Map<Cell, Map<Integer, String>> bySymbol = new LinkedHashMap<>();
        for (List<Cell> row : rows) {
            List<Integer> numbers =
                    row.get(number).equals(row.get(symbol)) ? List.of() : PinCells.numbers(text(row, number));
            List<String> lines = text(row, description).lines().toList();
            boolean stacked = numbers.size() > 1
                    && text(row, number).lines().count() == numbers.size()
                    && text(row, symbol).lines().count() == numbers.size();
            for (int i = 0; i < numbers.size(); i++) {
                String words = !stacked ? words(row) : lines.size() == numbers.size() ? lines.get(i) : "";
                bySymbol.computeIfAbsent(row.get(symbol), cell -> new LinkedHashMap<>())
                        .merge(
                                numbers.get(i),
                                words,
                                (above, below) -> above.endsWith(below) ? above : above + " " + below);
            }
        }
        List<PinRow> pins = new ArrayList<>();
        bySymbol.forEach((cell, descriptions) -> {
            Iterator<String> symbols =
                    PinCells.symbols(cell.text().strip(), descriptions.size()).iterator();
            descriptions.forEach(
                    (pin, words) -> pins.add(new PinRow(pin, symbols.next(), Wording.plain(words), cell.place())));
        });
        return pins;
    }

    private String words(List<Cell> row) {
        String words = text(row, description);
        String aside = text(row, remark);
        if ((aside.length() < 2 * LONGEST_SYMBOL && WORDS.is("pointer", aside)) || aside.equals(words)) {
            return words;
        }
        return words.isBlank() ? aside : words + "; " + aside;
    }

    private static PinColumns under(List<Cell> titles, List<Integer> numbers, int symbol, int index) {
        int start = numbers.size() == 1 ? -1 : Math.min(numbers.get(index), symbol);
        int end = index + 1 < numbers.size() ? numbers.get(index + 1) : titles.size();
        int description = between(titled(titles, "description"), start, end);
        return new PinColumns(
                numbers.get(index),
                symbol,
                description >= 0 ? description : between(titled(titles, "symbol"), symbol, end),
                between(titled(titles, "remark"), start, end));
    }

    private static int between(List<Integer> columns, int start, int end) {
        return columns.stream().filter(at -> at > start && at < end).findFirst().orElse(-1);
    }

    private static List<Integer> titled(List<Cell> titles, String key) {
        return IntStream.range(0, titles.size())
                .filter(at -> at == 0
                        || !titles.get(at).equals(titles.get(at - 1))
                        || titles.get(at).place().page() == 0)
                .filter(at -> WORDS.is(key, titles.get(at).text()))
                .boxed()
                .toList();
    }

    private static boolean isNumber(String text) {
        return !PinCells.numbers(text).isEmpty();
    }

    /** The share of a column's filled cells that pass a test. */
    private static double share(List<List<Cell>> rows, int column, Predicate<String> test) {
        return rows.stream()
                .map(row -> text(row, column))
                .filter(text -> !text.isBlank())
                .limit(100)
                .mapToInt(text -> test.test(text) ? 1 : 0)
                .average()
                .orElse(0);
    }

    static String text(List<Cell> row, int column) {
        return column < 0 ? "" : row.get(column).text().strip();
    }
}
