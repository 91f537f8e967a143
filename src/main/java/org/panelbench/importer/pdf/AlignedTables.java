package org.panelbench.importer.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelbench.drawing.Box;
import org.panelbench.importer.document.Block;

/** Finds tables with no upright rules among lines of text, by the gutters that run down between their columns. */
final class AlignedTables {
    private static final Pattern LIST_MARK =
            Pattern.compile("(?i)[(\\[*]*(notes?)? ?\\(?(\\d+([.-]\\d+)*|[a-z])?[.:)\\]]*|\\W");
    private static final Pattern HEADING = Pattern.compile("(?i)(\\d+[.-])+\\d* ?[a-z]{4}.*|\\W?(note|table|fig).*");

    private AlignedTables() {}

    static List<Block> blocks(List<TextLine> lines, Page page) {
        List<Block> blocks = new ArrayList<>();
        int start = 0;
        while (start < lines.size()) {
            List<TextLine> run = run(lines.subList(start, lines.size()));
            if (isTable(run)) {
                blocks.add(grid(run, columns(run), top(run), page).table(page));
                start += run.size();
            } else {
                TextLine line = lines.get(start++);
                blocks.add(new Block.Line(line.text(), page.place(line.box())));
            }
        }
        return blocks;
    }

    /** The leading lines that stand in the columns of a ruled table which is no more than a header. */
    static List<TextLine> bodyUnder(Grid header, List<TextLine> lines) {
        if (header.rows() > 2
                || header.tiles().stream().anyMatch(tile -> tile.text().matches("[-+(]?\\d.*"))) {
            return List.of();
        }
        List<TextLine> body = new ArrayList<>();
        double bottom = header.box().bottom();
        for (TextLine line : lines) {
            boolean fits = line.phrases().stream()
                    .map(TextLine::box)
                    .allMatch(box -> box.x() > header.box().x() - 1
                            && box.right() < header.box().right() + 1
                            && Grid.index(header.xs(), box.x() + 2) == Grid.index(header.xs(), box.right() - 2));
            if (!fits
                    || isHeading(line)
                    || line.box().y() < bottom - line.size() / 2
                    || line.box().y() > bottom + 2 * line.size()) {
                break;
            }
            body.add(line);
            bottom = line.box().bottom();
        }
        return body.stream().anyMatch(line -> line.phrases().size() > 1) ? body : List.of();
    }

    static Grid extended(Grid header, List<TextLine> body, Page page) {
        if (body.isEmpty()) {
            return header;
        }
        List<Tile> tiles = new ArrayList<>(header.tiles());
        tiles.addAll(grid(body, header.xs(), header.box().bottom(), page).tiles());
        return Grid.of(tiles);
    }

    private static boolean isHeading(TextLine line) {
        return line.phrases().size() <= 2 && HEADING.matcher(line.text()).matches();
    }

    /** The leading lines that keep to common columns. */
    private static List<TextLine> run(List<TextLine> lines) {
        int end = 0;
        for (int i = 0; i < lines.size(); i++) {
            TextLine line = lines.get(i);
            boolean lone = line.phrases().size() == 1;
            if ((lone && (i == 0 || i > end + 1))
                    || isHeading(line)
                    || (i > 0 && line.baseline() - lines.get(i - 1).baseline() > 3 * line.size())
                    || !keepsColumns(lines.subList(0, i + 1))) {
                break;
            }
            if (!lone || (i == end && isWrapped(line, lines.get(i - 1), columns(lines.subList(0, i))))) {
                end = i + 1;
            }
        }
        return lines.subList(0, end);
    }

    /** No column may hold two phrases of one line: that is what happens when another line bridges a gutter. */
    private static boolean keepsColumns(List<TextLine> lines) {
        List<Double> xs = columns(lines);
        return lines.stream().allMatch(line -> {
            List<TextLine> phrases = line.phrases();
            return phrases.stream()
                            .map(p -> Grid.index(xs, p.box().centerX()))
                            .distinct()
                            .count()
                    == phrases.size();
        });
    }

    /** The edges of the columns: the two ends, and the middle of each gutter. */
    private static List<Double> columns(List<TextLine> lines) {
        List<Box> boxes = lines.stream()
                .flatMap(line -> line.phrases().stream())
                .map(TextLine::box)
                .sorted(Comparator.comparingDouble(Box::x))
                .toList();
        List<Double> xs = new ArrayList<>(List.of(boxes.get(0).x() - 2));
        double right = boxes.get(0).right();
        for (Box box : boxes) {
            if (box.x() > right + 2) {
                xs.add((right + box.x()) / 2);
            }
            right = Math.max(right, box.right());
        }
        xs.add(right + 2);
        return xs;
    }

    private static boolean isTable(List<TextLine> run) {
        List<TextLine> rows =
                run.stream().filter(line -> line.phrases().size() > 1).toList();
        if (rows.size() < 2
                || rows.stream().allMatch(line -> line.phrases().get(0).text().matches("[•・●■\\uFFFD]"))) {
            return false;
        }
        int columns = columns(run).size() - 1;
        if (rows.stream().mapToInt(line -> line.phrases().size()).sum() < 0.6 * columns * rows.size()) {
            return false;
        }
        return columns == 2
                ? rows.size() >= 4 && rows.stream().noneMatch(AlignedTables::isListItem)
                : rows.size() >= 3
                        || rows.stream().allMatch(line -> line.phrases().size() >= 4);
    }

    private static boolean isListItem(TextLine line) {
        String mark = line.phrases().get(0).text();
        return LIST_MARK.matcher(mark).matches() && !mark.matches("\\d+");
    }

    /** A lone phrase of words close under a row, and not in its first column, goes on with that row's cell. */
    private static boolean isWrapped(TextLine line, TextLine above, List<Double> xs) {
        return line.phrases().size() == 1
                && line.baseline() - above.baseline() < 1.5 * line.size()
                && (line.box().x() > xs.get(1)
                        || Character.isLowerCase(line.text().charAt(0)))
                && line.text().chars().anyMatch(Character::isLetter);
    }

    private static Grid grid(List<TextLine> run, List<Double> xs, double firstTop, Page page) {
        List<List<TextLine>> rows = new ArrayList<>();
        List<Integer> ruledAbove = IntStream.range(1, run.size())
                .filter(i -> isRuledBetween(run.get(i - 1), run.get(i), xs, page))
                .boxed()
                .toList();
        boolean rowsAreRuled = ruledAbove.size() >= 2 && 2 * ruledAbove.size() >= run.size() - 1;
        for (int i = 0; i < run.size(); i++) {
            if (i == 0 || (rowsAreRuled ? ruledAbove.contains(i) : !isWrapped(run.get(i), run.get(i - 1), xs))) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).addAll(run.get(i).phrases());
        }
        List<Tile> tiles = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            double top = row == 0 ? firstTop : top(rows.get(row));
            double bottom = row + 1 < rows.size()
                    ? top(rows.get(row + 1))
                    : run.get(run.size() - 1).box().bottom() + 1;
            for (int column = 0; column + 1 < xs.size(); column++) {
                Box box = Boxes.between(xs.get(column), top, xs.get(column + 1), Math.max(top, bottom));
                tiles.add(new Tile(
                        box,
                        rows.get(row).stream()
                                .filter(p -> box.contains(p.box().centerX(), top))
                                .toList()));
            }
        }
        return HiddenRules.applied(Grid.of(tiles), List.of());
    }

    private static boolean isRuledBetween(TextLine above, TextLine below, List<Double> xs, Page page) {
        return page.level().stream()
                .anyMatch(rule -> rule.at() > above.baseline()
                        && rule.at() < below.baseline()
                        && rule.to() - rule.from() > 0.5 * (xs.get(xs.size() - 1) - xs.get(0)));
    }

    private static double top(List<TextLine> row) {
        return row.get(0).baseline() - row.get(0).size();
    }
}
