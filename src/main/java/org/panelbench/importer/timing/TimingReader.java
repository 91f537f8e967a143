package org.panelbench.importer.timing;

import static org.panelbench.importer.timing.TimingRows.WORDS;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.importer.Draft;
import org.panelbench.importer.DraftBuilder;
import org.panelbench.importer.cells.LimitRow;
import org.panelbench.importer.cells.LimitTable;
import org.panelbench.importer.cells.Outline;
import org.panelbench.importer.cells.Passage;
import org.panelbench.importer.document.Block;
import org.panelbench.importer.document.Place;
import org.panelbench.spec.Numbers;

/** Adds a datasheet's timing modes to a draft, which should already hold the resolution and the link. */
public final class TimingReader {
    private static final List<Field> NEEDED = List.of(Field.CLOCK, Field.H_TOTAL, Field.V_TOTAL);

    private TimingReader() {}

    private record Found(String name, List<Figure> figures) {
        boolean hasCounts() {
            List<Field> counts = figures.stream()
                    .map(Figure::field)
                    .filter(field -> field.isCount() && !field.isActive())
                    .distinct()
                    .toList();
            return counts.size() > 1
                    || counts.contains(Field.H_TOTAL)
                    || counts.contains(Field.V_TOTAL)
                    || (!counts.isEmpty() && WORDS.occurs("heading", passage().path()));
        }

        boolean prints(Field field) {
            return figures.stream()
                    .anyMatch(figure ->
                            figure.field() == field && figure.derivation().isEmpty());
        }

        Passage passage() {
            return figures.get(0).row().passage();
        }
    }

    public static void read(Outline outline, DraftBuilder draft) {
        List<Found> modes = joined(outline.tables().stream()
                .filter(passage -> !WORDS.occurs("elsewhere", passage.heading()))
                .flatMap(passage -> modes(passage).stream())
                .toList());
        if (modes.isEmpty()) {
            draft.gap(
                    "/modes",
                    "Timing",
                    "No timing table could be read.",
                    outline.passages().stream()
                            .filter(passage -> WORDS.occurs("heading", passage.heading()))
                            .map(passage -> passage.block().place())
                            .findFirst()
                            .orElse(null));
        }
        Set<String> names = new HashSet<>();
        for (Found mode : modes) {
            String pointer = "/modes/" + names.size();
            String name = name(mode);
            for (int copy = 2; !names.add(name); copy++) {
                name = name(mode) + " (" + copy + ")";
            }
            draft.set(pointer, Map.of("name", name));
            String group = modes.size() == 1 ? "Timing" : "Timing, " + name;
            put(mode, pointer, group, draft);
            putDeOnly(outline, mode, pointer, group, draft);
        }
    }

    /** A table has a mode for each set of limit columns, and for each mark such as "3D" on rows that recur. */
    private static List<Found> modes(Passage passage) {
        List<Found> modes = new ArrayList<>();
        for (List<Figure> set : LimitTable.rows(passage).stream()
                .flatMap(TimingRows::figures)
                .collect(Collectors.groupingBy(figure -> figure.row().set(), LinkedHashMap::new, Collectors.toList()))
                .values()) {
            List<String> marks = set.stream()
                    .map(figure -> mark(figure.row()))
                    .filter(mark -> !mark.isEmpty())
                    .distinct()
                    .toList();
            String title = set.get(0).row().setTitle();
            boolean recurs = set.stream()
                    .filter(figure -> !mark(figure.row()).isEmpty())
                    .collect(Collectors.groupingBy(
                            Figure::field, Collectors.mapping(figure -> mark(figure.row()), Collectors.toSet())))
                    .values()
                    .stream()
                    .anyMatch(each -> each.size() > 1);
            if (!recurs) {
                modes.add(new Found(title.matches(".*\\d.*") || WORDS.occurs("mode", title) ? title : "", set));
                continue;
            }
            for (String mark : marks) {
                modes.add(new Found(
                        mark,
                        set.stream()
                                .filter(figure -> mark(figure.row()).isEmpty()
                                        || mark(figure.row()).equals(mark))
                                .toList()));
            }
        }
        return modes;
    }

    private static String mark(LimitRow row) {
        return WORDS.pattern("mode")
                .matcher(String.join(" ", row.band(), row.label(), row.condition(), row.note()))
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }

    /** The horizontal figures, the vertical ones and the clock may each have a table of their own. */
    private static List<Found> joined(List<Found> tables) {
        List<Found> modes = new ArrayList<>();
        for (Found table : tables.stream().filter(Found::hasCounts).toList()) {
            Found open = modes.stream()
                    .filter(mode -> mode.name().equals(table.name()))
                    .filter(mode -> table.figures().stream()
                            .noneMatch(figure -> figure.field().isCount() && mode.prints(figure.field())))
                    .findFirst()
                    .orElse(null);
            if (open == null) {
                modes.add(new Found(table.name(), new ArrayList<>(table.figures())));
            } else {
                open.figures().addAll(table.figures());
            }
        }
        List<Found> rates = tables.stream().filter(table -> !table.hasCounts()).toList();
        if (modes.size() == 1) {
            Found only = modes.get(0);
            only.figures()
                    .addAll(rates.stream()
                            .flatMap(table -> table.figures().stream())
                            .filter(figure ->
                                    !figure.field().isCount() && figure.range().typ() != null)
                            .filter(figure -> only.figures().stream().noneMatch(own -> own.field() == figure.field()))
                            .toList());
        }
        return modes.isEmpty()
                ? rates.stream()
                        .filter(table -> table.prints(Field.CLOCK)
                                && WORDS.occurs("heading", table.passage().path()))
                        .limit(1)
                        .toList()
                : modes;
    }

    private static String name(Found mode) {
        return !mode.name().isEmpty()
                ? mode.name()
                : mode.figures().stream()
                        .filter(figure -> figure.field() == Field.REFRESH)
                        .flatMap(figure -> Stream.ofNullable(figure.range().typ()))
                        .map(hertz -> Numbers.rounded(hertz, 0) + " Hz")
                        .findFirst()
                        .orElse("Default");
    }

    private static void put(Found mode, String pointer, String group, DraftBuilder draft) {
        ModeCheck check = new ModeCheck(
                mode.figures(),
                (figure, why) -> draft.gap(
                        pointer + "/" + figure.field().member,
                        group + ": " + figure.field().label,
                        why,
                        figure.row().place()));
        int width = draft.at("/display/pixels/h").asInt();
        int channels = draft.at("/link/type").asText().equals("lvds")
                ? draft.at("/link/channels").asInt(1)
                : 1;
        if (channels > 1 && width > 0 && width % channels == 0) {
            check.perChannel(channels, width);
        }
        check.checkRate();
        for (Figure figure : check.kept().values()) {
            Field field = figure.field();
            String at = pointer + "/" + field.member;
            Place place = figure.row().place();
            draft.put(
                    new Draft.Reading(at, group, field.label, place),
                    field.isSingle() ? figure.values().get(0).intValue() : figure.range(),
                    figure.row().source());
            if (!figure.derivation().isEmpty()) {
                draft.note(at, figure.derivation());
            }
            int active = figure.values().get(0).intValue();
            if (field == Field.H_ACTIVE && width > 0 && width % active == 0 && width / active <= 64) {
                draft.put(
                        new Draft.Reading(pointer + "/pixelsPerClock", group, "Pixels per clock", place),
                        width / active,
                        figure.row().source());
            }
        }
        NEEDED.stream()
                .filter(field -> !check.kept().containsKey(field))
                .forEach(field -> draft.gap(
                        pointer + "/" + field.member,
                        group + ": " + field.label,
                        "No row of the timing table could be read as this.",
                        mode.passage().block().place()));
    }

    private static void putDeOnly(Outline outline, Found mode, String pointer, String group, DraftBuilder draft) {
        outline.passages().stream()
                .filter(passage -> passage.path().equals(mode.passage().path()))
                .filter(passage -> passage.block() instanceof Block.Line line && WORDS.occurs("de-only", line.text()))
                .findFirst()
                .ifPresent(passage -> draft.put(
                        new Draft.Reading(
                                pointer + "/deOnly",
                                group,
                                "DE only",
                                passage.block().place()),
                        true,
                        passage.source(passage.block().place())));
    }
}
