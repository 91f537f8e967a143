package org.panelbench.importer.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.panelbench.importer.document.Block;

/** Joins a table that ends a page to the one that goes on with it at the top of the next. */
final class Continuations {
    private static final Pattern CONTINUED =
            Pattern.compile("(?i).{0,60}\\b(continued?|cont'?d|cont\\.)\\W*(on .*|from .*)?");

    private Continuations() {}

    static void append(List<Block> blocks, List<Block> page) {
        int last = blocks.size() - (!blocks.isEmpty() && saysContinued(blocks.get(blocks.size() - 1)) ? 2 : 1);
        int first = !page.isEmpty() && saysContinued(page.get(0)) ? 1 : 0;
        Optional<Block.Table> whole = last >= 0
                        && first < page.size()
                        && blocks.get(last) instanceof Block.Table above
                        && page.get(first) instanceof Block.Table below
                ? joined(above, below)
                : Optional.empty();
        whole.ifPresent(table -> blocks.set(last, table));
        blocks.addAll(whole.isPresent() ? page.subList(first + 1, page.size()) : page);
    }

    private static boolean saysContinued(Block block) {
        return block instanceof Block.Line line
                && CONTINUED.matcher(line.text()).matches();
    }

    private static Optional<Block.Table> joined(Block.Table above, Block.Table below) {
        List<Block.Cell> end = above.rows().get(above.rows().size() - 1);
        if (end.get(0).place().page() + 1 != below.place().page()) {
            return Optional.empty();
        }
        int repeated = 0;
        while (repeated < Math.min(above.rows().size(), below.rows().size())
                && words(above.rows().get(repeated)).equals(words(below.rows().get(repeated)))) {
            repeated++;
        }
        if (repeated == 0 && isHeader(below.rows().get(0))) {
            return Optional.empty();
        }
        List<List<Block.Cell>> rest =
                below.rows().subList(repeated, below.rows().size());
        List<Integer> columns = columnsUnder(above, below, repeated > 0);
        if (columns.isEmpty()) {
            return Optional.empty();
        }
        List<List<Block.Cell>> rows = new ArrayList<>(above.rows());
        rest.forEach(row -> rows.add(columns.stream().map(row::get).toList()));
        return Optional.of(new Block.Table(List.copyOf(rows), above.place()));
    }

    /** For each column above, the one below that goes on with it; none if the two tables do not line up. */
    private static List<Integer> columnsUnder(Block.Table above, Block.Table below, boolean sameHeader) {
        List<Double> upper = middles(above);
        List<Double> lower = middles(below);
        double shift = below.place().box().x() - above.place().box().x();
        boolean sameWidth =
                Math.abs(above.place().box().width() - below.place().box().width()) < 8;
        List<Integer> columns = new ArrayList<>();
        for (int i = 0; i < upper.size(); i++) {
            if (upper.size() == lower.size() && (sameHeader || Math.abs(upper.get(i) + shift - lower.get(i)) < 12)) {
                columns.add(i);
            } else if (sameWidth && lower.size() < upper.size()) {
                columns.add(columnAt(below, upper.get(i) + shift));
            }
        }
        boolean whole = columns.size() == upper.size() && !columns.contains(-1);
        boolean sameRules = lower.size() == upper.size()
                || leftEdges(below).stream().allMatch(x -> leftEdges(above).stream()
                        .anyMatch(other -> Math.abs(other + shift - x) < Rule.NEAR));
        return whole && sameRules ? columns : List.of();
    }

    private static int columnAt(Block.Table table, double x) {
        List<Double> edges = leftEdges(table);
        return x < edges.get(0) ? -1 : Grid.index(edges, x);
    }

    private static List<Double> leftEdges(Block.Table table) {
        List<Double> edges = new ArrayList<>();
        for (int column = 0; column < table.rows().get(0).size(); column++) {
            int index = column;
            edges.add(table.rows().stream()
                    .map(row -> row.get(index).place())
                    .filter(place -> place.page() == table.place().page())
                    .mapToDouble(place -> place.box().x())
                    .max()
                    .orElseThrow());
        }
        return edges;
    }

    private static List<Double> middles(Block.Table table) {
        List<Double> edges = leftEdges(table);
        List<Double> middles = new ArrayList<>();
        for (int i = 0; i < edges.size(); i++) {
            middles.add((edges.get(i)
                            + (i + 1 < edges.size()
                                    ? edges.get(i + 1)
                                    : table.place().box().right()))
                    / 2);
        }
        return middles;
    }

    private static List<String> words(List<Block.Cell> row) {
        return row.stream()
                .distinct()
                .map(cell -> cell.text().replaceAll("[\\s.]", "").toLowerCase(Locale.ROOT))
                .toList();
    }

    private static boolean isHeader(List<Block.Cell> row) {
        return words(row).stream()
                        .filter(word ->
                                word.matches("items?|parameters?|symbol|min|typ|max|units?|pin(no)?|description"))
                        .count()
                >= 2;
    }
}
