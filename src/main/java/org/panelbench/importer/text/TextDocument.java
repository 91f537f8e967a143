package org.panelbench.importer.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Document;
import org.panelbench.importer.document.Place;
import org.panelbench.library.TextFiles;
import org.panelbench.spec.BadInput;

/** Text has no merged cells: what a merged cell covered is empty. */
public final class TextDocument {
    private static final int MAX_MEGABYTES = 2;
    private static final int MAX_COLUMNS = 64;
    private static final Pattern RULE = Pattern.compile("[|: ]*+-[-|: ]*+");
    private static final Pattern BAR = Pattern.compile("(?<!\\\\)\\|");

    private TextDocument() {}

    public static Document read(Path file) {
        String text = TextFiles.read(file, MAX_MEGABYTES);
        if (text.indexOf('\0') >= 0) {
            throw new BadInput(file + " is neither a PDF nor text.");
        }
        return parse(file.toString(), text);
    }

    public static Document parse(String origin, String text) {
        List<Block> blocks = new ArrayList<>();
        List<List<Block.Cell>> rows = new ArrayList<>();
        List<String> lines = text.lines().toList();
        boolean doubleSpaced = isDoubleSpaced(lines);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            Place place = Place.onLine(i + 1);
            if (line.contains("|") && RULE.matcher(line).matches() && rows.size() <= 1) {
                continue;
            }
            List<String> cells = split(line);
            if (cells.size() > 1) {
                rows.add(cells.stream()
                        .limit(MAX_COLUMNS)
                        .map(cell -> new Block.Cell(cell.strip(), place))
                        .toList());
            } else if (!line.isBlank()) {
                endTable(rows, blocks);
                blocks.add(new Block.Line(line.strip(), place));
            } else if (!doubleSpaced || (i > 0 && lines.get(i - 1).isEmpty())) {
                endTable(rows, blocks);
            }
        }
        endTable(rows, blocks);
        return new Document(origin, List.copyOf(blocks), List.of());
    }

    /** Some programs put a blank line after every line; one such line then ends no table. */
    private static boolean isDoubleSpaced(List<String> lines) {
        for (int i = 1; i < lines.size(); i++) {
            if (!lines.get(i).isEmpty() && !lines.get(i - 1).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private static List<String> split(String line) {
        String bare = line.strip();
        if (bare.length() > 1 && bare.startsWith("|") && !line.contains("\t")) {
            String inner = bare.substring(1, bare.length() - (bare.endsWith("|") ? 1 : 0));
            return List.of(BAR.split(inner, -1));
        }
        return List.of(line.split("\t", -1));
    }

    private static void endTable(List<List<Block.Cell>> rows, List<Block> blocks) {
        if (rows.isEmpty()) {
            return;
        }
        int width = rows.stream().mapToInt(List::size).max().orElseThrow();
        blocks.add(new Block.Table(
                rows.stream().map(row -> padded(row, width)).toList(),
                rows.get(0).get(0).place()));
        rows.clear();
    }

    private static List<Block.Cell> padded(List<Block.Cell> row, int width) {
        List<Block.Cell> cells = new ArrayList<>(row);
        while (cells.size() < width) {
            cells.add(new Block.Cell("", row.get(0).place()));
        }
        return List.copyOf(cells);
    }
}
