package org.panelbench.importer.pins;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.panelbench.importer.document.Block.Cell;
import org.panelbench.importer.document.Block.Line;
import org.panelbench.importer.document.Place;
import org.panelbench.library.TextFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Pin;

/** One connector's pins from the clipboard or a file, in number order, with roles, pairs and polarity proposed. */
public final class PinTables {
    private static final int MAX_MEGABYTES = 2;
    private static final int MAX_LINE = 5000;
    private static final List<Character> DELIMITERS = List.of('\t', ';', '|', ',');
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#\\p{L}{3,}[?!]|#N/A|Err:\\d+");
    private static final Pattern NEARLY_A_NUMBER = Pattern.compile("-?\\d[\\d\\s.,~/-]*");

    private PinTables() {}

    /** Text copied from a spreadsheet, a web page or a PDF viewer, with or without its titles. */
    public static List<Pin> fromText(String pasted) {
        return read(pasted, "The pasted text");
    }

    /** A CSV, TSV or XLSX file. Of a workbook, the first sheet that holds a pin table. */
    public static List<Pin> fromFile(Path file) {
        byte[] bytes = TextFiles.bytes(file, MAX_MEGABYTES);
        String origin = file.toString();
        if (bytes.length > 2 && bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF) {
            throw new BadInput(origin + ": this is an XLS workbook, or has a password. Save it as XLSX or CSV.");
        }
        if (bytes.length < 3 || bytes[0] != 'P' || bytes[1] != 'K' || bytes[2] > ' ') {
            return read(TextFiles.decode(bytes), origin);
        }
        for (List<List<Cell>> sheet : Spreadsheets.workbook(bytes, origin)) {
            List<PinRow> rows = tabled(sheet, origin);
            if (!rows.isEmpty()) {
                requireShort(sheet.size() <= Spreadsheets.MAX_ROWS, origin);
                return pins(rows, origin);
            }
        }
        return pins(List.of(), origin);
    }

    private static List<Pin> read(String raw, String origin) {
        String text = raw.replace("\uFEFF", "");
        List<String> lines = text.lines().limit(Spreadsheets.MAX_ROWS + 1L).toList();
        requireShort(
                lines.size() <= Spreadsheets.MAX_ROWS && lines.stream().allMatch(line -> line.length() <= MAX_LINE),
                origin);
        List<Line> numbered = new ArrayList<>();
        lines.forEach(line -> numbered.add(new Line(line, Place.onLine(numbered.size() + 1))));
        List<PinRow> spaced = SpacedPins.read(numbered);
        for (char delimiter : DELIMITERS) {
            List<PinRow> rows =
                    text.indexOf(delimiter) < 0 ? List.of() : tabled(Spreadsheets.delimited(text, delimiter), origin);
            // Commas in a few descriptions do not make a spaced table a delimited one.
            if (2 * rows.size() > spaced.size()) {
                return pins(rows, origin);
            }
        }
        return pins(spaced, origin);
    }

    private static List<PinRow> tabled(List<List<Cell>> rows, String origin) {
        List<PinColumns> lists = PinColumns.titled(rows);
        boolean titled = !lists.isEmpty();
        if (!titled) {
            List<List<Cell>> filled = rows.stream()
                    .filter(row ->
                            row.stream().filter(cell -> !cell.text().isBlank()).count() > 1)
                    .toList();
            lists = PinColumns.guessed(filled, 0.2);
            lists = lists.isEmpty()
                    ? PinColumns.guessed(filled, 0).stream().limit(1).toList()
                    : lists;
        }
        List<PinRow> pins = new ArrayList<>();
        for (PinColumns list : lists) {
            for (List<Cell> row : rows) {
                Cell number = row.get(list.number());
                String symbol = row.get(list.symbol()).text().strip();
                boolean plainlyAPin = titled && PinRow.isFamiliar(symbol) && !PinCells.WORDS.is("shell", number.text());
                if ((plainlyAPin || NEARLY_A_NUMBER.matcher(number.text()).matches())
                        && !symbol.isBlank()
                        && PinCells.numbers(number.text()).isEmpty()) {
                    throw refusal(
                            origin,
                            number.place(),
                            "\"" + number.text() + "\" is not a pin number from 1 to " + PinCells.MAX_PIN
                                    + ", a range (1-3) or a list (1, 2)");
                }
            }
            pins.addAll(list.read(rows));
        }
        return pins;
    }

    private static List<Pin> pins(List<PinRow> rows, String origin) {
        if (rows.isEmpty()) {
            throw new BadInput(
                    origin + " holds no pin table. Each row needs a pin number and then a symbol, such as \"1 GND\".");
        }
        Map<Integer, PinRow> byNumber = new TreeMap<>();
        for (PinRow row : rows) {
            if (SPREADSHEET_ERROR.matcher(row.symbol()).matches()) {
                throw refusal(
                        origin,
                        row.place(),
                        "the spreadsheet replaced the symbol of pin " + row.number() + " by " + row.symbol()
                                + ". Format the column as text and type it again");
            }
            PinRow earlier = byNumber.putIfAbsent(row.number(), row);
            if (earlier != null && !earlier.symbol().equals(row.symbol())) {
                throw refusal(
                        origin,
                        row.place(),
                        "pin " + row.number() + " is \"" + row.symbol() + "\" here, but \"" + earlier.symbol()
                                + "\" on " + earlier.place().text() + ". Give one connector at a time");
            }
        }
        return byNumber.values().stream().map(PinRow::pin).toList();
    }

    private static void requireShort(boolean isShort, String origin) {
        if (!isShort) {
            throw new BadInput(origin + " is too long for a pin table: the limit is " + Spreadsheets.MAX_ROWS
                    + " lines of " + MAX_LINE + " characters.");
        }
    }

    private static BadInput refusal(String origin, Place place, String cause) {
        return new BadInput(origin + ", " + place.text() + ": " + cause + ".");
    }
}
