package org.panelbench.importer.pins;

import static org.panelbench.importer.pins.PinCells.WORDS;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.importer.cells.Passage;
import org.panelbench.importer.cells.Texts;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Place;

/** A connector's part number, somewhere in a datasheet. Of several alternatives in one line, the first. */
record PartMention(String part, String maker, boolean mating, Passage passage, Place place) {
    private static final Pattern PART = Pattern.compile(
            "(?<![\\w.])(?=[\\w-]*\\d\\d)(?=[\\w-]{7})(?!\\d+-?(?i:pins?|mm|bits?)\\b)[A-Z0-9][A-Z0-9]*(?:[-.][A-Z0-9#*]+|\\([A-Z0-9.]{1,4}\\))*(?![a-z])");

    static List<PartMention> in(List<Passage> passages) {
        return passages.stream().flatMap(PartMention::of).toList();
    }

    /** Nearly every connector's part number holds its pin count. */
    boolean fits(int pinCount) {
        return part.contains((pinCount < 10 ? "0" : "") + pinCount);
    }

    private static Stream<PartMention> of(Passage passage) {
        if (passage.block() instanceof Block.Table table) {
            boolean about = table.rows().stream().limit(1).anyMatch(row -> WORDS.occurs("connector", joined(row)));
            return table.rows().stream()
                    .filter(row -> PinCells.numbers(row.get(0).text()).isEmpty())
                    .flatMap(row -> scan(
                            joined(row), about, passage, row.get(row.size() - 1).place()));
        }
        return scan(
                ((Block.Line) passage.block()).text(),
                false,
                passage,
                passage.block().place());
    }

    private static Stream<PartMention> scan(String text, boolean inConnectorTable, Passage passage, Place place) {
        if (!WORDS.occurs("connector", text) && !(inConnectorTable && WORDS.occurs("part-title", text))) {
            return Stream.of();
        }
        int split = WORDS.pattern("mating")
                .matcher(text)
                .results()
                .mapToInt(MatchResult::start)
                .findFirst()
                .orElse(text.length());
        return Stream.concat(
                first(text.substring(0, split), false, passage, place),
                first(text.substring(split), true, passage, place));
    }

    private static Stream<PartMention> first(String text, boolean mating, Passage passage, Place place) {
        List<String> makers = WORDS.pattern("maker")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        List<String> parts = PART.matcher(WORDS.pattern("maker").matcher(text).replaceAll(" "))
                .results()
                .map(MatchResult::group)
                .toList();
        String maker = makers.size() == 1 && parts.size() == 1 ? makers.get(0) : "";
        return parts.stream().limit(1).map(part -> new PartMention(part, maker, mating, passage, place));
    }

    private static String joined(List<Block.Cell> row) {
        return Texts.oneLine(row.stream().map(Block.Cell::text).distinct().collect(Collectors.joining(" ")));
    }
}
