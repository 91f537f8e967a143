package org.panelbench.importer.cells;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Document;

/**
 * A datasheet with clean text and every block under its headings. A merged cell is still one object in every position.
 *
 * @param passages all but the table of contents and the revision history
 * @param history the revision history, whose values are out of date
 */
public record Outline(List<Passage> passages, List<Block> history, List<Block.Line> margins) {
    private static final int MAX_TITLE_WORDS = 10;
    private static final Pattern NUMBERED =
            Pattern.compile("(\\d{1,2}(?:[.-] ?\\d{1,2}){0,3})(?:[.:)]+ ?| )([A-Za-z][^=]{2,90})");
    private static final Pattern CHAPTER = Pattern.compile("(?i)descriptions?\\b|specifications?\\b|characteristic"
            + "|ratings?\\b|precaution|pack(ing|ag)|interface|timing|sequence|reliability|drawing|diagram|outline"
            + "|features|overview|summary|appendix|terminal|\\bpins?\\b|label|optical|electrical|mechanical|edid"
            + "|back ?light|general|inspection|quality|application|scope|connect");
    private static final Pattern UNNUMBERED = Pattern.compile("(?i)\\W*(absolute max\\w* ratings?|general (description"
            + "|specifications?|features)|(electrical|optical|mechanical) (specifications?|characteristics?))");
    /** Under a numbered heading, these only caption a table. */
    private static final Pattern UNNUMBERED_OR_CAPTION = Pattern.compile("(?i)\\W*((\\w+ ){0,2}(timing|back ?light"
            + "|touch (panel|screen)|[ad]c)( characteristics?| specifications?)|pin (description|assignment)s?"
            + "|power (on/off )?sequence|quality information|reliability( tests?)?|packing( information)?)");

    private static final Pattern HISTORY = Pattern.compile(
            "(?i)[\\W\\d]*(records? of revisions?|(document )?revisions?"
                    + " (history|records?|status|list)|(history|record) of (versions?|changes?|revisions?)|change history)\\W*");
    private static final Pattern HISTORY_HEADER = Pattern.compile(
            "(?=.*\\b(rev|revision|revised|ver|version)\\b)(?=.*\\bdate\\b).*(page|descri|content|summary|change|comment).*");
    private static final Pattern CONTENTS = Pattern.compile("[.…·-]{4,} ?\\d+$");
    private static final Pattern NO_TITLE = Pattern.compile("(?i)^(v|mm|ms|inch|mhz|hz|ma)\\b|[a-z] \\d+$");

    private record Heading(String number, String title) {
        boolean holds(Heading next) {
            return number.isEmpty() ? next.number.contains(".") : next.number.startsWith(number + ".");
        }
    }

    public static Outline of(Document document) {
        List<Passage> passages = new ArrayList<>();
        List<Block> history = new ArrayList<>();
        List<Heading> open = new ArrayList<>();
        String caption = "";
        Block historyStart = null;
        for (Block raw : document.blocks()) {
            Block block = clean(raw);
            if (block instanceof Block.Line line) {
                if (CONTENTS.matcher(line.text()).find()) {
                    continue;
                }
                Heading heading = heading(line.text(), open);
                if (HISTORY.matcher(line.text()).matches()) {
                    historyStart = block;
                } else if (heading != null) {
                    historyStart = null;
                    open.removeIf(outer -> !outer.holds(heading));
                    open.add(heading);
                }
            }
            if (historyStart != null
                    && block.place().page() > historyStart.place().page() + 1) {
                historyStart = null;
            }
            if (historyStart != null || isHistory(block)) {
                history.add(block);
            } else {
                Heading last = open.isEmpty() ? new Heading("", "") : open.get(open.size() - 1);
                String path = open.stream().map(each -> Texts.key(each.title())).collect(Collectors.joining(" > "));
                passages.add(new Passage(block, last.number(), last.title(), path, caption));
            }
            caption = block instanceof Block.Line line ? line.text() : "";
        }
        return new Outline(
                List.copyOf(passages),
                List.copyOf(history),
                document.margins().stream()
                        .map(line -> (Block.Line) clean(line))
                        .toList());
    }

    /** The passages that are tables. */
    public List<Passage> tables() {
        return passages.stream()
                .filter(each -> each.block() instanceof Block.Table)
                .toList();
    }

    private static @Nullable Heading heading(String text, List<Heading> open) {
        Matcher match = NUMBERED.matcher(text);
        if (!match.matches()) {
            boolean numbering = open.stream().anyMatch(each -> !each.number().isEmpty());
            return UNNUMBERED.matcher(text).matches()
                            || (!numbering
                                    && UNNUMBERED_OR_CAPTION.matcher(text).matches())
                    ? new Heading("", text)
                    : null;
        }
        String number = match.group(1).replace('-', '.').replace(" ", "").replaceFirst("\\.0$", "");
        String title = match.group(2).strip();
        if (title.split(" ").length > MAX_TITLE_WORDS || NO_TITLE.matcher(title).find()) {
            return null;
        }
        // Notes are numbered like chapters, but are sentences.
        boolean chapter = CHAPTER.matcher(title).find() && !title.matches(".*(\\.|\\b(is|are|be|shall|must)\\b.*)");
        return number.contains(".") || chapter ? new Heading(number, title) : null;
    }

    private static boolean isHistory(Block block) {
        return block instanceof Block.Table table
                && table.rows().stream()
                        .limit(2)
                        .map(row -> Texts.key(row.stream().map(Block.Cell::text).collect(Collectors.joining(" "))))
                        .anyMatch(row -> row.length() < 160
                                && HISTORY_HEADER.matcher(row).matches());
    }

    private static Block clean(Block block) {
        if (block instanceof Block.Table table) {
            IdentityHashMap<Block.Cell, Block.Cell> cleaned = new IdentityHashMap<>();
            return new Block.Table(
                    table.rows().stream()
                            .map(row -> row.stream()
                                    .map(cell -> cleaned.computeIfAbsent(
                                            cell, raw -> new Block.Cell(Texts.clean(raw.text()), raw.place())))
                                    .toList())
                            .toList(),
                    table.place());
        }
        return new Block.Line(Texts.oneLine(Texts.clean(((Block.Line) block).text())), block.place());
    }
}
