package org.panelbench.importer.sequence;

import static org.panelbench.importer.sequence.Limit.WORDS;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.importer.Draft;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.LimitRow;
import org.panelbench.importer.cells.Outline;
import org.panelbench.importer.cells.Passage;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Place;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Json;
import org.panelbench.spec.Names;

/** Adds a datasheet's power sequences to a draft. Only their figures tell the edges, so those stay unknown. */
public final class SequenceReader {
    /** This many numbered times are a sequence under any heading. */
    private static final int CONVINCING = 4;
    /** How many passages a line's announcement reaches: a figure's words lie between. */
    private static final int REACH = 40;

    private SequenceReader() {}

    private record Found(Passage passage, List<Limit> limits) {}

    public static void read(Outline outline, DraftBuilder draft) {
        List<Found> sequences = find(outline.passages());
        if (sequences.isEmpty()) {
            draft.gap(
                    "/sequences",
                    "Power sequence",
                    "No limits could be read. They may be printed in a figure.",
                    outline.passages().stream()
                            .filter(passage -> WORDS.occurs("heading", passage.heading()))
                            .map(passage -> passage.block().place())
                            .findFirst()
                            .orElse(null));
        }
        List<String> kinds = new ArrayList<>();
        for (Found found : sequences) {
            Passage passage = found.passage();
            boolean light = WORDS.occurs("backlight", passage.heading())
                    || (!kinds.isEmpty() && WORDS.occurs("backlight", passage.path() + " " + passage.caption()));
            String kind = light ? "Backlight" : "LCD";
            long earlier = kinds.stream().filter(kind::equals).count();
            String name = earlier == 0 ? kind : kind + " " + (earlier + 1);
            String pointer = "/sequences/" + kinds.size();
            kinds.add(kind);
            draft.set(pointer, Map.of("name", name));
            put(found, pointer + "/intervals", name + " power sequence", draft);
            draft.gap(
                    pointer + "/intervals",
                    name + " power sequence, edges",
                    "Only the figure shows where each interval starts and ends. Set the edges from it.",
                    figure(outline.passages(), found));
        }
    }

    private static List<Found> find(List<Passage> passages) {
        List<Found> tables = new ArrayList<>();
        Map<String, Found> prose = new LinkedHashMap<>();
        int announced = -REACH;
        boolean underTitles = false;
        for (int at = 0; at < passages.size(); at++) {
            Passage passage = passages.get(at);
            if (at > 0 && !passage.path().equals(passages.get(at - 1).path())) {
                announced = -REACH;
                underTitles = false;
            }
            if (passage.block() instanceof Block.Line line && WORDS.occurs("heading", line.text())) {
                announced = at;
            }
            boolean expected = at - announced < REACH || WORDS.occurs("heading", passage.path());
            if (WORDS.occurs("elsewhere", passage.heading())) {
                continue;
            }
            if (passage.block() instanceof Block.Table table) {
                List<Limit> limits = SequenceTable.read(passage, table.rows());
                if (isSequence(limits, expected)) {
                    add(tables, new Found(passage, new ArrayList<>(limits)));
                }
            } else if (passage.block() instanceof Block.Line line && !WORDS.occurs("supposing", line.text())) {
                underTitles |= WORDS.occurs("titles", line.text());
                Stream.concat(
                                Inequalities.in(line.text(), "", line.place()).stream(),
                                underTitles ? SequenceTable.spaced(line).stream() : Stream.of())
                        .filter(limit -> expected || limit.isNumbered())
                        .forEach(limit -> prose.computeIfAbsent(
                                        passage.path(), path -> new Found(passage, new ArrayList<>()))
                                .limits()
                                .add(limit));
            }
        }
        List<String> tabled = tables.stream()
                .flatMap(found -> found.limits().stream())
                .map(Limit::label)
                .toList();
        for (Found found : prose.values()) {
            // A table is the authority on its labels, and a lone td is the length of a supply dip.
            boolean lettered =
                    found.limits().stream().anyMatch(limit -> limit.label().equalsIgnoreCase("tc"));
            boolean repeats = tables.stream()
                    .anyMatch(table ->
                            table.passage().path().equals(found.passage().path()));
            found.limits()
                    .removeIf(limit -> (repeats && tabled.stream().anyMatch(limit.label()::equalsIgnoreCase))
                            || (!lettered && limit.label().equalsIgnoreCase("td")));
            if (found.limits().size() > 1) {
                add(tables, found);
            }
        }
        return tables;
    }

    private static boolean isSequence(List<Limit> limits, boolean expected) {
        List<Limit> timed =
                limits.stream().filter(limit -> !limit.ms().isEmpty()).toList();
        return expected
                ? !timed.isEmpty()
                : timed.stream().filter(Limit::isNumbered).count() >= CONVINCING
                        && timed.stream().anyMatch(limit -> limit.ms().low() >= 1);
    }

    /** New labels under the same heading carry the last sequence on. */
    private static void add(List<Found> sequences, Found next) {
        Found last = sequences.isEmpty() ? null : sequences.get(sequences.size() - 1);
        if (last != null
                && last.passage().path().equals(next.passage().path())
                && last.limits().stream().map(Limit::label).noneMatch(label -> next.limits().stream()
                        .map(Limit::label)
                        .anyMatch(label::equalsIgnoreCase))) {
            last.limits().addAll(next.limits());
        } else {
            sequences.add(next);
        }
    }

    private static void put(Found found, String pointer, String group, DraftBuilder draft) {
        int index = 0;
        for (List<Limit> twins : found.limits().stream()
                .collect(Collectors.groupingBy(Limit::label, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            Limit limit = twins.get(0);
            String doubt = twins.stream().map(Limit::ms).distinct().count() > 1
                    ? "The datasheet gives it more than one set of limits."
                    : !LimitRow.ordered(limit.ms())
                            ? "Its limits, " + limit.ms().text("ms") + ", are out of order."
                            : "";
            ObjectNode interval = Json.MAPPER
                    .createObjectNode()
                    .put("label", limit.label())
                    .put("basis", Names.of(Interval.Basis.UNKNOWN));
            if (!doubt.isEmpty() || !limit.unread().isEmpty()) {
                draft.gap(
                        pointer + "/" + index,
                        group + ", " + limit.label(),
                        doubt.isEmpty() ? "\"" + limit.unread() + "\" could not be read as a time." : doubt,
                        limit.place());
            }
            if (doubt.isEmpty() && !limit.ms().isEmpty()) {
                interval.set("ms", Json.MAPPER.valueToTree(limit.ms()));
            }
            if (!limit.note().isEmpty()) {
                interval.put("note", limit.note());
            }
            draft.put(
                    new Draft.Reading(pointer + "/" + index++, group, limit.label(), limit.place()),
                    interval,
                    found.passage().source(found.limits().get(0).place()));
        }
    }

    /** The figure's own words where they are text, or else the start of the section if it is at most a page away. */
    private static Place figure(List<Passage> passages, Found found) {
        Place limits = found.limits().get(0).place();
        List<Block> section = passages.stream()
                .filter(passage -> passage.path().equals(found.passage().path()))
                .map(Passage::block)
                .filter(block -> Math.abs(block.place().page() - limits.page()) <= 1)
                .toList();
        return section.stream()
                .filter(block -> block instanceof Block.Line line && WORDS.occurs("figure", line.text()))
                .map(Block::place)
                .min(Comparator.comparingInt(place -> Math.abs(place.page() - limits.page())))
                .orElse(
                        WORDS.occurs("heading", found.passage().heading()) && !section.isEmpty()
                                ? section.get(0).place()
                                : limits);
    }
}
