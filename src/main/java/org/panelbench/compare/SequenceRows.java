package org.panelbench.compare;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Sequence;

/** A row per power-sequence interval. Intervals are matched by their edges, because makers number them differently. */
final class SequenceRows {
    private SequenceRows() {}

    static List<Measure> rows(List<Panel> panels) {
        return panels.stream()
                .flatMap(panel -> panel.intervals().map(interval -> label(panel, interval)))
                .distinct()
                .map(label -> Measure.of(label, panel -> read(panel, label)))
                .map(row -> row.label().startsWith("Backlight supply")
                                || row.label().toLowerCase(Locale.ROOT).contains("dimming")
                        ? row.needsDriver()
                        : row)
                .map(row -> row.label().contains("HPD")
                                || row.label().toLowerCase(Locale.ROOT).contains("training")
                        ? LinkRows.onlyFor(Link.Type.EDP, row)
                        : row)
                .toList();
    }

    private static Reading read(Panel panel, String label) {
        return panel.sequences().stream()
                .flatMap(sequence -> sequence.intervals().stream()
                        .filter(interval -> label(panel, interval).equals(label))
                        .map(interval -> read(sequence, interval).detailed(rails(panel, interval))))
                .reduce((first, second) -> first.detailed("also " + second.text()))
                .orElseGet(Reading::notStated);
    }

    private static Reading read(Sequence sequence, Interval interval) {
        Fields fields = new Fields(sequence, "sequences." + sequence.name());
        return fields.range(interval.label(), interval.ms(), "ms")
                .detailed(interval.label())
                .detailed(interval.basis() == Interval.Basis.STATED ? "" : "edges " + Names.of(interval.basis()))
                .noted(interval.note());
    }

    /** "VGL to AVDD": where a panel has several rails, the row's "LCD supply 4" alone does not say which. */
    private static String rails(Panel panel, Interval interval) {
        return Stream.of(signalOf(interval.from()), signalOf(interval.to()), interval.dipOf())
                .filter(name -> panel.supply(name)
                        .filter(rail -> panel.supplies(rail.feeds()).size() > 1)
                        .isPresent())
                .distinct()
                .collect(Collectors.joining(" to "));
    }

    private static String signalOf(String edge) {
        return edge.replaceFirst("\\.[^.]*$", "");
    }

    private static String label(Panel panel, Interval interval) {
        if (!interval.dipOf().isEmpty()) {
            return signal(panel, interval.dipOf()) + " dip";
        }
        if (!interval.hasEdges()) {
            return "Interval " + interval.label();
        }
        String from = edge(panel, interval.from());
        String to = edge(panel, interval.to());
        String rail = signal(panel, signalOf(interval.from()));
        if (from.equals(rail + " starts") && to.equals(rail + " up")) {
            return rail + " rise";
        }
        if (from.equals(rail + " drops") && to.equals(rail + " down")) {
            return rail + " fall";
        }
        if (interval.nextCycle() && from.equals(rail + " down") && to.equals(rail + " starts")) {
            return rail + " off time";
        }
        return Names.capital(from) + " to " + (interval.nextCycle() ? "next " : "")
                + to.replace("Backlight supply", "backlight supply");
    }

    private static String edge(Panel panel, String edge) {
        int dot = edge.lastIndexOf('.');
        if (dot <= 0) {
            return edge;
        }
        String event = edge.substring(dot + 1);
        return signal(panel, edge.substring(0, dot)) + " "
                + switch (event) {
                    case "rise10" -> "starts";
                    case "rise90" -> "up";
                    case "fall90" -> "drops";
                    case "fall10" -> "down";
                    default -> event;
                };
    }

    private static String signal(Panel panel, String name) {
        return panel.supply(name)
                .map(rail -> PowerRows.railName(
                        rail.feeds(), panel.supplies(rail.feeds()).indexOf(rail)))
                .orElse(name.equals("hpd") || name.equals("aux") ? name.toUpperCase(Locale.ROOT) : name);
    }
}
