package org.panelbench.importer.pins;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.panelbench.importer.document.Block.Cell;
import org.panelbench.importer.document.Place;
import org.panelbench.spec.BadInput;

/** Turns delimited text and workbooks into rows of cells, undoing what a spreadsheet does to a pin table. */
final class Spreadsheets {
    static final int MAX_ROWS = 5000;
    private static final int MAX_COLUMNS = 64;
    private static final int MAX_SHEETS = 20;

    private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
    private static final Pattern DAY_AND_MONTH = Pattern.compile("(\\d\\d?)[-. ]+([a-z]{3})|([a-z]{3})[-. ]+(\\d\\d?)");
    private static final Pattern DATE =
            Pattern.compile("20\\d\\d[-/](\\d\\d?)[-/](\\d\\d?)|(\\d\\d?)[-/.](\\d\\d?)[-/.]20\\d\\d");
    private static final Pattern AS_TEXT = Pattern.compile("^=\"(.*)\"$|^['=](?=[-+=\\d])(.*)");

    private Spreadsheets() {}

    /** No rows where the text is not delimited in this way. */
    static List<List<Cell>> delimited(String text, char delimiter) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<List<Cell>> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            int line = 1;
            for (CSVRecord record : parser) {
                rows.add(row(record.toList(), line));
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
        return rows;
    }

    /** The rows of each sheet. */
    static List<List<List<Cell>>> workbook(byte[] bytes, String origin) {
        List<List<List<Cell>>> sheets = new ArrayList<>();
        try (var book = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            for (Sheet sheet : book.getSheets().limit(MAX_SHEETS).toList()) {
                try (Stream<Row> rows = sheet.openStream()) {
                    sheets.add(rows.limit(MAX_ROWS + 1L).map(Spreadsheets::row).toList());
                }
            }
        } catch (IOException | RuntimeException e) {
            throw new BadInput(
                    origin + ": this is not an XLSX workbook, or it is damaged. Save it again as XLSX or CSV.", e);
        }
        return sheets;
    }

    private static List<Cell> row(Row row) {
        return row(
                IntStream.range(0, Math.min(row.getCellCount(), MAX_COLUMNS))
                        .mapToObj(at ->
                                row.getOptionalCell(at).map(Spreadsheets::text).orElse(""))
                        .toList(),
                row.getRowNum());
    }

    private static String text(org.dhatim.fastexcel.reader.Cell cell) {
        // A symbol such as -RX0 is taken for a formula, which still holds what was typed.
        if (cell.getFormula() != null && cell.getFormula().matches("[-+][A-Za-z]\\w*")) {
            return cell.getFormula();
        }
        boolean date = cell.getType() == CellType.NUMBER
                && cell.asNumber().intValue() > 36_525
                && cell.asNumber().intValue() < 73_000;
        return date ? cell.asDate().toLocalDate().toString() : cell.getText();
    }

    private static List<Cell> row(List<String> texts, int line) {
        return IntStream.range(0, MAX_COLUMNS)
                .mapToObj(at ->
                        new Cell(at < texts.size() ? restored(texts.get(at).strip()) : "", Place.onLine(line)))
                .toList();
    }

    /** A range of pins rises, so "3-Jan" and "1-Mar" were both typed as 1-3. */
    private static String restored(String text) {
        Matcher named = DAY_AND_MONTH.matcher(text.toLowerCase(Locale.ROOT));
        if (named.matches()) {
            int month = MONTHS.indexOf(either(named, 2, 3));
            return month < 0 ? text : range(month / 4 + 1, Integer.parseInt(either(named, 1, 4)));
        }
        Matcher date = DATE.matcher(text);
        if (date.matches()) {
            return range(Integer.parseInt(either(date, 1, 3)), Integer.parseInt(either(date, 2, 4)));
        }
        Matcher quoted = AS_TEXT.matcher(text);
        return quoted.matches() ? either(quoted, 1, 2) : text;
    }

    private static String either(Matcher match, int group, int otherwise) {
        return match.group(match.group(group) == null ? otherwise : group);
    }

    private static String range(int one, int other) {
        return Math.min(one, other) + "-" + Math.max(one, other);
    }
}
