package org.panelbench.importer.pdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.panelbench.drawing.Box;
import org.panelbench.importer.document.Block;

/** Running headers and footers: what stands at the same height near the edge of many pages, but for its numbers. */
final class Margins {
    static final double DEPTH = 0.2;

    private record Sighting(int page, double height) {}

    private final Map<String, List<Sighting>> sightings = new HashMap<>();
    private final Map<String, Block.Line> found = new LinkedHashMap<>();
    private final int enough;

    Margins(List<Layout> layouts) {
        enough = layouts.size() <= 2 ? 2 : Math.max(3, layouts.size() / 3);
        for (Layout layout : layouts) {
            for (Item item : layout.items()) {
                height(item, layout.page()).ifPresent(height -> sightings
                        .computeIfAbsent(key(item, layout.page()), key -> new ArrayList<>())
                        .add(new Sighting(layout.page().number(), height)));
            }
        }
    }

    /** The page without its margins, which are kept for {@link #lines}. */
    Layout body(Layout layout) {
        Page page = layout.page();
        List<Item> body = new ArrayList<>();
        for (Item item : layout.items()) {
            if (height(item, page)
                    .filter(height -> repeats(key(item, page), height))
                    .isPresent()) {
                lines(item, page).forEach(line -> found.putIfAbsent(pattern(line.text()), line));
            } else {
                body.add(item);
            }
        }
        return new Layout(page, body);
    }

    List<Block.Line> lines() {
        return List.copyOf(found.values());
    }

    private boolean repeats(String key, double height) {
        // Documents put together from several files move their margins, but a short text may recur by chance.
        double play = key.length() >= 16 && enough > 3 ? 100 : 6;
        return sightings.getOrDefault(key, List.of()).stream()
                        .filter(other -> Math.abs(other.height() - height) < play)
                        .map(Sighting::page)
                        .distinct()
                        .count()
                >= enough;
    }

    /** The distance from the top, or negated from the bottom, of an item that is near either. */
    private static Optional<Double> height(Item item, Page page) {
        if (item instanceof Item.Text text
                && text.line().phrases().size() > 2
                && text.line().phrases().get(0).text().matches("\\d+")) {
            return Optional.empty(); // A numbered row of a table with no rules.
        }
        Box paper = page.paper();
        if (item.box().bottom() < paper.y() + DEPTH * paper.height()) {
            return Optional.of(item.box().y() - paper.y());
        }
        return item.box().y() > paper.bottom() - DEPTH * paper.height()
                ? Optional.of(item.box().y() - paper.bottom())
                : Optional.empty();
    }

    private static String key(Item item, Page page) {
        return pattern(lines(item, page).stream().map(Block.Line::text).collect(Collectors.joining()));
    }

    private static String pattern(String text) {
        return text.replace(" ", "").replaceAll("\\d+", "#");
    }

    private static List<Block.Line> lines(Item item, Page page) {
        if (item instanceof Item.Ruled ruled) {
            return ruled.grid().table(page).rows().stream()
                    .map(row -> row.stream().distinct().map(Block.Cell::text).collect(Collectors.joining(" ")))
                    .map(text -> new Block.Line(text.replaceAll("\\s+", " ").strip(), page.place(item.box())))
                    .filter(line -> !line.text().isEmpty())
                    .toList();
        }
        return List.of(new Block.Line(((Item.Text) item).line().text(), page.place(item.box())));
    }
}
