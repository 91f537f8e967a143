package org.panelbench.importer.capture;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.panelbench.spec.BadInput;

/**
 * The start of a text export, parted into the lines above the table and the table's first rows.
 *
 * @param above every line before the first row of samples
 * @param rows with the settings that stand beside them blanked
 * @param aside the columns that hold such settings
 */
record Head(Dialect dialect, List<String> above, List<List<String>> rows, BitSet aside, Preamble preamble) {
    private static final int ROWS = 64;
    private static final int MAX_LINES_ABOVE = 2000;
    private static final Pattern DECODED =
            Pattern.compile("(?i)analyzer name|decoded protocol|packet id|parity error|start_time\"?,\"?duration");

    static Head of(Path file, List<String> lines) {
        if (lines.stream().allMatch(String::isBlank)) {
            throw new BadInput(file + ": the file is empty.");
        }
        if (DECODED.matcher(lines.get(0)).find()) {
            throw new BadInput(file + ": this is a list of decoded protocol results, not a waveform."
                    + " Export the raw channels instead.");
        }
        Dialect dialect = Dialect.of(lines);
        BitSet aside = aside(dialect, lines);
        int first = firstRow(file, dialect, lines, aside);
        Preamble preamble = new Preamble();
        for (String line : lines.subList(0, first)) {
            // Comments keep their own spelling, whatever separates the samples.
            boolean comment = line.startsWith("#") || line.startsWith("; ");
            preamble.addRow(comment ? List.of(line.substring(1).strip().split(", |,(?!\\d)")) : dialect.split(line));
        }
        List<List<String>> rows = new ArrayList<>();
        List<List<String>> beside = new ArrayList<>();
        for (int i = first; i < lines.size() && rows.size() < ROWS; i++) {
            List<String> cells = dialect.split(lines.get(i));
            beside.add(only(cells, aside, true));
            if (isRow(dialect, only(cells, aside, false))) {
                rows.add(only(cells, aside, false));
            }
        }
        beside.forEach(preamble::addRow);
        return new Head(dialect, lines.subList(0, first), rows, aside, preamble);
    }

    private static int firstRow(Path file, Dialect dialect, List<String> lines, BitSet aside) {
        int lone = -1;
        for (int i = 0; i < Math.min(lines.size(), MAX_LINES_ABOVE); i++) {
            List<String> cells = only(dialect.split(lines.get(i)), aside, false);
            long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
            if (isRow(dialect, cells)) {
                // One number alone on a line may still belong to the preamble.
                if (lone >= 0 || filled > 1) {
                    return lone >= 0 ? lone : i;
                }
                lone = i;
            } else if (filled > 0) {
                lone = -1;
            }
        }
        throw new BadInput(file + ": there are no rows of numbers, so this is not a waveform."
                + " Save the capture as CSV, VCD or a sigrok session.");
    }

    /** Rows that begin with three blank cells, below one that begins with a setting, show where the settings stand. */
    private static BitSet aside(Dialect dialect, List<String> lines) {
        BitSet aside = new BitSet();
        boolean setting = false;
        for (String line : lines.subList(0, Math.min(lines.size(), ROWS))) {
            List<String> cells = dialect.split(line);
            if (cells.size() < 5
                    || dialect.isNumber(cells.get(2))
                    || !dialect.isNumber(cells.get(3))
                    || !dialect.isNumber(cells.get(4))) {
                continue;
            }
            if (setting && String.join("", cells.subList(0, 3)).isEmpty()) {
                for (int column = 0; column < cells.size(); column++) {
                    aside.set(column, cells.get(column).isEmpty());
                }
                break;
            }
            setting |= dialect.isText(cells.get(0));
        }
        return aside;
    }

    private static List<String> only(List<String> cells, BitSet columns, boolean inside) {
        List<String> kept = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            kept.add(columns.get(i) == inside ? cells.get(i) : "");
        }
        return kept;
    }

    private static boolean isRow(Dialect dialect, List<String> cells) {
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        long values = filled.stream().filter(cell -> !dialect.isText(cell)).count();
        return filled.stream().anyMatch(dialect::isNumber)
                && !dialect.isText(filled.get(0))
                && (values > 1 || filled.size() == 1);
    }

    /** The commonest number of cells in a row. */
    int width() {
        int[] sizes = rows.stream().mapToInt(List::size).sorted().toArray();
        return sizes[sizes.length / 2];
    }

    /** The cells of a column that are not blank. */
    List<String> column(int column) {
        return rows.stream()
                .map(row -> cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    static String cell(List<String> row, int column) {
        return column < row.size() ? row.get(column) : "";
    }
}
