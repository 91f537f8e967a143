package org.panelbench.drawing;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A drawing's words in lines and tab-separated columns, so that a drawn table can be pasted into a spreadsheet. */
public final class TabbedText {
    /** Texts whose middles are closer than this stand on one line. */
    private static final double LINE_TOLERANCE = 4;

    private TabbedText() {}

    public static String of(Drawing drawing) {
        List<Hit> texts =
                drawing.texts().stream().filter(text -> !text.id().isBlank()).toList();
        NavigableMap<Double, Map<Integer, String>> lines = new TreeMap<>();
        texts.stream().map(text -> text.box().centerY()).sorted().forEach(y -> {
            if (lines.isEmpty() || y - lines.lastKey() > LINE_TOLERANCE) {
                lines.put(y, new TreeMap<>());
            }
        });
        int column = 0;
        // Texts that share a left edge share a column. The next begins where a line has this one filled.
        for (List<Hit> aligned : byLeftEdge(texts)) {
            int filled = column;
            if (aligned.stream().anyMatch(text -> lineOf(text, lines).containsKey(filled))) {
                column++;
            }
            for (Hit text : aligned) {
                lineOf(text, lines).merge(column, text.id().replaceAll("\\p{Cc}+", " "), (a, b) -> a + " " + b);
            }
        }
        return lines.values().stream().map(TabbedText::line).collect(Collectors.joining());
    }

    private static Collection<List<Hit>> byLeftEdge(List<Hit> texts) {
        return texts.stream()
                .collect(Collectors.groupingBy(text -> Math.round(text.box().x()), TreeMap::new, Collectors.toList()))
                .values();
    }

    private static Map<Integer, String> lineOf(Hit text, NavigableMap<Double, Map<Integer, String>> lines) {
        return Objects.requireNonNull(lines.floorEntry(text.box().centerY())).getValue();
    }

    private static String line(Map<Integer, String> cells) {
        return IntStream.rangeClosed(0, Collections.max(cells.keySet()))
                .mapToObj(column -> cells.getOrDefault(column, ""))
                .collect(Collectors.joining("\t", "", "\n"));
    }
}
