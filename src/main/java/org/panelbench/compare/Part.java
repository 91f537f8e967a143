package org.panelbench.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Section;
import org.panelbench.spec.Size;

/**
 * Makes rows from one section of each panel's spec.
 *
 * @param missing the reading for a panel that has no such section
 */
record Part<S extends Section>(
        Function<Panel, Optional<S>> find, Function<S, String> path, Function<Panel, Reading> missing) {

    static <S extends Section> Part<S> of(String path, Function<Panel, S> section) {
        return new Part<>(section.andThen(Optional::of), found -> path, panel -> Reading.notStated());
    }

    /** The n-th of a list, such as a panel's second rail. */
    static <S extends Section> Part<S> nth(int index, Function<Panel, List<S>> list, Function<S, String> path) {
        return new Part<>(
                panel -> list.apply(panel).stream().skip(index).findFirst(),
                path,
                panel -> list.apply(panel).isEmpty()
                        ? Reading.notStated()
                        : Reading.notApplicable(
                                "This panel has only " + list.apply(panel).size() + "."));
    }

    /** How many rows a list needs: at least one, so that its absence shows. */
    static int longest(List<Panel> panels, Function<Panel, List<?>> list) {
        return Math.max(1, panels.stream().map(list).mapToInt(List::size).max().orElse(0));
    }

    Measure row(String label, BiFunction<Fields, S, Reading> read) {
        return Measure.of(label, panel -> find.apply(panel)
                .map(section -> read.apply(new Fields(section, path.apply(section)), section))
                .orElseGet(() -> missing.apply(panel)));
    }

    Measure range(String label, String field, Function<S, Range> range, String unit) {
        return row(label, (fields, section) -> fields.range(field, range.apply(section), unit));
    }

    Measure number(String label, String field, Function<S, @Nullable Number> number, String unit) {
        return row(label, (fields, section) -> fields.number(field, number.apply(section), unit));
    }

    Measure text(String label, String field, Function<S, String> text) {
        return row(label, (fields, section) -> fields.text(field, text.apply(section)));
    }

    Measure size(String label, String field, Function<S, @Nullable Size> size) {
        return row(label, (fields, section) -> fields.value(field, size.apply(section), found -> found.text("mm")));
    }
}
