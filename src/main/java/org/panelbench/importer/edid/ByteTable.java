package org.panelbench.importer.edid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.panelbench.edid.Edid;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Document;
import org.panelbench.importer.document.Place;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;

/**
 * A datasheet's EDID table, with a row for each byte. The header's rows show where the value stands: in hex beside
 * the same in binary or decimal, or else in a column of its own.
 */
final class ByteTable {
    private static final Pattern BYTE = Pattern.compile("(?i)(?:0x)?(\\p{XDigit}{1,2})h?");
    private static final Pattern BINARY = Pattern.compile("[01]{8}");
    private static final Pattern ADDRESS = Pattern.compile("(?i)(?:0x)?(\\p{XDigit}{1,3})h?");
    private static final int HEADER_ROWS = 8;
    /** Page headers, footers and wrapped comments lie between rows. */
    private static final int MOST_ROWS_BETWEEN = 60;
    /** Past so many values at other addresses, a row is missing or the addresses are in another radix. */
    private static final int MOST_STRAY_VALUES = 3;

    record Row(List<String> cells, Place place) {
        List<String> words() {
            return List.of(String.join(" ", cells)
                    .replaceAll("\\b([01]{4}) ([01]{4})\\b", "$1$2")
                    .strip()
                    .split("\\s+"));
        }

        /** One of the two first numbers is the address. */
        boolean hasAddress(int offset, int radix) {
            return words().stream()
                    .map(ADDRESS::matcher)
                    .filter(Matcher::matches)
                    .limit(2)
                    .map(number -> number.group(1).replaceFirst("^0+(?=.)", ""))
                    .anyMatch(number -> number.equalsIgnoreCase(Integer.toString(offset, radix))
                            || number.equalsIgnoreCase(Integer.toString(offset % Edid.BLOCK, radix)));
        }
    }

    /** @param doubt how the row contradicts itself, or empty */
    private record Value(Row row, int index, int value, String doubt) {}

    private interface Layout {
        Optional<Value> read(Row row, int index);
    }

    private ByteTable() {}

    static List<Row> rows(String text) {
        List<String> lines = text.lines().toList();
        String separator = Stream.of("\t", "|", ";", ",")
                .max(Comparator.comparingLong(mark ->
                        lines.stream().filter(line -> line.contains(mark)).count()))
                .orElseThrow();
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Row(
                        List.of(lines.get(i)
                                .replace("\"", "")
                                .replaceAll("\\p{Z}", " ")
                                .split(lines.get(i).contains(separator) ? Pattern.quote(separator) : " +")),
                        Place.onLine(i + 1)))
                .toList();
    }

    static List<Row> rows(Document document) {
        List<Row> rows = new ArrayList<>();
        for (Block block : document.blocks()) {
            if (block instanceof Block.Table table) {
                table.rows()
                        .forEach(row -> rows.add(new Row(
                                row.stream().map(Block.Cell::text).toList(),
                                row.get(row.size() - 1).place())));
            } else if (block instanceof Block.Line line) {
                rows.add(new Row(List.of(line.text().split("\\s+")), line.place()));
            }
        }
        return rows;
    }

    /** Empty where there is no such table. Throws BadInput where one lacks a byte of its first block. */
    static Optional<FoundEdid> read(String origin, List<Row> rows) {
        if (rows.stream()
                        .filter(row -> String.join(" ", row.cells)
                                .toUpperCase(Locale.ROOT)
                                .contains("FF"))
                        .count()
                < HEADER_ROWS - 2) {
            return Optional.empty();
        }
        Stream<Layout> paired = Stream.of(ByteTable::besideBinary, ByteTable::besideDecimal);
        List<Value> best = List.of();
        for (Layout layout : Stream.concat(IntStream.range(1, 8).mapToObj(ByteTable::inColumn), paired)
                .toList()) {
            List<Value> values = IntStream.range(0, rows.size())
                    .mapToObj(i -> layout.read(rows.get(i), i))
                    .flatMap(Optional::stream)
                    .toList();
            for (int radix : List.of(10, 16)) {
                List<Value> run = run(values, radix);
                best = run.size() >= best.size() ? run : best;
            }
        }
        return best.isEmpty() ? Optional.empty() : Optional.of(found(origin, best));
    }

    private static FoundEdid found(String origin, List<Value> values) {
        if (values.size() < Edid.BLOCK) {
            throw new BadInput("%s, %s: the EDID table has no readable value for byte %s (0x%02X)."
                    .formatted(origin, values.get(values.size() - 1).row.place.text(), values.size(), values.size()));
        }
        byte[] bytes = new byte[values.size()];
        List<Finding> doubts = new ArrayList<>();
        for (int i = 0; i < bytes.length; i++) {
            Value value = values.get(i);
            bytes[i] = (byte) value.value;
            if (!value.doubt.isEmpty()) {
                doubts.add(Finding.warning(
                        "edid-table",
                        "Byte 0x%02X (%s) is %02X in hex, but %s. The hex is used."
                                .formatted(i, value.row.place.text(), value.value, value.doubt)));
            }
        }
        return FoundEdid.of(origin, "", values.get(0).row.place, bytes, doubts);
    }

    /** The values from the header on, in the order of their addresses. One misprinted address is forgiven. */
    private static List<Value> run(List<Value> values, int radix) {
        List<Integer> header = List.of(0, 255, 255, 255, 255, 255, 255, 0);
        int start = Collections.indexOfSubList(values.stream().map(Value::value).toList(), header);
        List<Value> run = new ArrayList<>();
        int strays = 0;
        for (int i = start; start >= 0 && i < values.size() && !complete(run) && strays <= MOST_STRAY_VALUES; i++) {
            Value value = values.get(i);
            if (!run.isEmpty() && value.index - run.get(run.size() - 1).index > MOST_ROWS_BETWEEN) {
                break;
            }
            boolean between = !run.isEmpty()
                    && i + 1 < values.size()
                    && values.get(i + 1).index == value.index + 1
                    && run.get(run.size() - 1).index == value.index - 1
                    && values.get(i + 1).row.hasAddress(run.size() + 1, radix)
                    && !values.get(i + 1).row.hasAddress(run.size(), radix);
            if (between || value.row.hasAddress(run.size(), radix)) {
                run.add(value);
                strays = 0;
            } else {
                strays++;
            }
        }
        return run.size() < HEADER_ROWS ? List.of() : run;
    }

    private static boolean complete(List<Value> run) {
        return run.size() >= Edid.BLOCK && run.size() == Edid.BLOCK * (1 + run.get(Edid.BLOCK - 2).value);
    }

    private static Optional<Value> besideBinary(Row row, int index) {
        List<String> words = row.words();
        for (int i = words.size() - 1; i >= 2; i--) {
            int value = hex(words.get(i - 1));
            if (value >= 0 && BINARY.matcher(words.get(i)).matches()) {
                return Optional.of(new Value(
                        row,
                        index,
                        value,
                        Integer.parseInt(words.get(i), 2) == value ? "" : words.get(i) + " in binary"));
            }
        }
        return Optional.empty();
    }

    private static Optional<Value> besideDecimal(Row row, int index) {
        List<String> words = row.words();
        return IntStream.range(1, words.size() - 1)
                .filter(i -> words.get(i).length() >= 2
                        && hex(words.get(i)) >= 0
                        && words.get(i + 1).equals(String.valueOf(hex(words.get(i)))))
                .mapToObj(i -> new Value(row, index, hex(words.get(i)), ""))
                .findFirst();
    }

    private static Layout inColumn(int column) {
        return (row, index) -> Optional.of(
                        column < row.cells.size() ? hex(row.cells.get(column).strip()) : -1)
                .filter(value -> value >= 0)
                .map(value -> new Value(row, index, value, ""));
    }

    private static int hex(String word) {
        Matcher hex = BYTE.matcher(word);
        return hex.matches() ? Integer.parseInt(hex.group(1), 16) : -1;
    }
}
