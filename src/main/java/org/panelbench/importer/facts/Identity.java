package org.panelbench.importer.facts;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.importer.Draft;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.LimitTable;
import org.panelbench.importer.cells.Outline;
import org.panelbench.importer.cells.Texts;
import org.panelbench.importer.document.Block;

/** Who made the panel and what it is called, from the cover and the running headers. */
final class Identity {
    private static final Pattern MODEL = Pattern.compile(
            "(?<![\\w.-])((?:[A-Z]{4} (?=\\d{3}[A-Z]{2}\\d)|(?=[A-Z0-9.-]*\\d\\d)[A-Z])[A-Z0-9]{1,15}(?:[-.][A-Z0-9]{1,15}){0,4})(?![\\w])( V\\.?[0-9A-Z]\\b)?");
    private static final Pattern SUFFIX = Pattern.compile("(?i:suffix)\\W{1,4}([A-Z0-9]{2,5})\\b");
    private static final Pattern COMPANY =
            Pattern.compile("((?:[A-Z][\\w&-]+ ){1,4}?)(?i:co\\W+ltd|corporation|inc\\.)");
    private static final int LEAST_LENGTH = 6;
    /** A cover in a text file, which has no pages. */
    private static final int COVER_LINES = 40;

    private static final int LABELLED = 6;
    private static final int HOLDS_SIZE = 5;
    private static final int MOST_FOR_REPEATS = 4;

    private Identity() {}

    /** The running headers and footers, then the cover. A table row is one line. */
    static List<Block.Line> front(Outline outline) {
        return Stream.concat(
                        outline.margins().stream(),
                        body(outline)
                                .filter(line ->
                                        line.place().page() <= 1 && line.place().line() <= COVER_LINES))
                .toList();
    }

    static void read(Outline outline, DraftBuilder draft) {
        List<Block.Line> all =
                Stream.concat(outline.margins().stream(), body(outline)).toList();
        maker(front(outline), all, draft);
        model(front(outline), all, draft);
    }

    static List<String> lines(Block block) {
        return rows(block).map(Block.Line::text).toList();
    }

    static Stream<Block.Line> rows(Block block) {
        if (block instanceof Block.Table table) {
            return table.rows().stream()
                    .map(row -> new Block.Line(
                            Texts.oneLine(row.stream()
                                    .distinct()
                                    .map(Block.Cell::text)
                                    .collect(Collectors.joining(" "))),
                            LimitTable.around(row)));
        }
        return Stream.of((Block.Line) block);
    }

    static void put(DraftBuilder draft, String pointer, String label, Object value, Block.Line line) {
        draft.put(
                new Draft.Reading(pointer, "Datasheet", label, line.place()),
                value,
                line.place().text());
    }

    private static Stream<Block.Line> body(Outline outline) {
        return outline.passages().stream().flatMap(passage -> rows(passage.block()));
    }

    private static void maker(List<Block.Line> front, List<Block.Line> all, DraftBuilder draft) {
        if (knownMaker(front, draft)) {
            return;
        }
        for (Block.Line line : front) {
            Matcher company = COMPANY.matcher(line.text());
            if (company.find() && !Texts.key(line.text()).matches(".*(customer|buyer).*")) {
                put(draft, "/maker", "Maker", company.group(1).strip(), line);
                return;
            }
        }
        // A module house copies other makers' warnings, so the body counts only where the cover names nobody.
        if (front.stream().noneMatch(line -> line.text().contains("公司"))) {
            knownMaker(all, draft);
        }
    }

    private static boolean knownMaker(List<Block.Line> lines, DraftBuilder draft) {
        String text = lines.stream().map(Block.Line::text).collect(Collectors.joining("\n"));
        List<String> makers = Vocabulary.family("maker").stream()
                .filter(maker -> Vocabulary.says("maker " + maker, text))
                .toList();
        if (makers.size() == 1) {
            lines.stream()
                    .filter(line -> Vocabulary.says("maker " + makers.get(0), line.text()))
                    .findFirst()
                    .ifPresent(line -> put(draft, "/maker", "Maker", makers.get(0), line));
        }
        return makers.size() == 1;
    }

    private record Candidate(String name, int weight, Block.Line line) {}

    /** A model's name follows a label such as "Model No.", recurs, and mostly holds the diagonal or the resolution. */
    private static void model(List<Block.Line> front, List<Block.Line> all, DraftBuilder draft) {
        JsonNode area = draft.at("/display/activeAreaMm");
        double inches = draft.at("/display/diagonalInch")
                .asDouble(Math.hypot(area.path("h").asDouble(), area.path("v").asDouble()) / 25.4);
        String resolution = draft.at("/display/pixels/h").asText("?")
                + draft.at("/display/pixels/v").asText("?");
        List<Candidate> candidates = new ArrayList<>();
        String previous = "";
        for (Block.Line line : Stream.concat(front.stream(), all.stream().limit(150))
                .distinct()
                .toList()) {
            Matcher match = MODEL.matcher(line.text());
            while (match.find()) {
                String stem = match.group(1);
                String before = match.start() == 0 ? previous : line.text().substring(0, match.start());
                boolean labelled = Vocabulary.says("model label", before);
                if (stem.length() < LEAST_LENGTH
                        || (!labelled && match.start() > 0 && Vocabulary.says("other number", before))) {
                    continue;
                }
                long repeats = all.stream()
                        .filter(each -> each.text().contains(stem))
                        .limit(MOST_FOR_REPEATS)
                        .count();
                int weight = (labelled ? LABELLED : 0)
                        + (holdsSize(stem, inches) || stem.contains(resolution) ? HOLDS_SIZE : 0)
                        + (int) repeats;
                candidates.add(new Candidate(match.group(), weight + (front.contains(line) ? 1 : -1), line));
            }
            previous = line.text();
        }
        candidates.stream()
                .filter(candidate -> candidate.weight() >= LABELLED)
                .max(Comparator.comparingInt(Candidate::weight))
                .ifPresent(
                        best -> put(draft, "/model", "Model", fullName(best.name(), candidates, front), best.line()));
    }

    private static boolean holdsSize(String name, double inches) {
        Matcher digits = Pattern.compile("\\d{2,3}").matcher(name);
        if (inches == 0 || !digits.find()) {
            return false;
        }
        int number = Integer.parseInt(digits.group());
        return Math.abs(number - inches * 10) <= 2 || Math.abs(number - inches) <= 0.5;
    }

    /** With the suffix that the cover gives apart, or gives elsewhere. */
    private static String fullName(String name, List<Candidate> candidates, List<Block.Line> front) {
        for (Block.Line line : front) {
            Matcher suffix = SUFFIX.matcher(line.text());
            if (suffix.find() && !name.endsWith(suffix.group(1))) {
                return name + "-" + suffix.group(1);
            }
        }
        return candidates.stream()
                .filter(other -> front.contains(other.line()))
                .map(Candidate::name)
                .filter(other -> other.startsWith(name + "-") || other.startsWith(name + " "))
                .findFirst()
                .orElse(name);
    }
}
