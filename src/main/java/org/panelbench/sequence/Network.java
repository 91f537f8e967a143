package org.panelbench.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Sequence;

/** Every sequence table of some panels on one time axis. Intervals are matched by their edges, never their labels. */
public final class Network {
    /** Solving takes the fourth power of this at worst; real tables have about 15 edges. */
    static final int MAX_EDGES = 100;

    private static final Span.Between LIT_AFTER_PICTURE =
            new Span.Between(Edge.of("picture.on"), Edge.of("backlight.on"));
    private static final Span.Between DARK_BEFORE_VIDEO_STOPS =
            new Span.Between(Edge.of("backlight.off"), Edge.of("video.off"));

    private final List<Panel> panels;
    private final boolean strapsOpen;
    private final Signals signals;
    private final List<Span> spans;
    private final List<Edge> edges;

    /** @param strapsOpen the board leaves the strap pins open, which voids some limits */
    public Network(List<Panel> panels, boolean strapsOpen) {
        this.panels = List.copyOf(panels);
        this.strapsOpen = strapsOpen;
        signals = new Signals(panels);
        spans = merge();
        edges = spans.stream()
                .flatMap(Span::edges)
                .distinct()
                .sorted(Comparator.comparing(Edge::phase))
                .toList();
        if (edges.size() > MAX_EDGES) {
            throw new BadInput("The sequences of %s have %d edges; at most %d can be planned together."
                    .formatted(title(), edges.size(), MAX_EDGES));
        }
    }

    public static Network of(List<Panel> panels) {
        return new Network(panels, false);
    }

    public List<Panel> panels() {
        return panels;
    }

    public String title() {
        return panels.stream().map(Panel::model).collect(Collectors.joining(", "));
    }

    public boolean strapsOpen() {
        return strapsOpen;
    }

    /** Whether leaving the strap pins open voids any limit. */
    public boolean dependsOnStraps() {
        return panels.stream().flatMap(Panel::intervals).anyMatch(Interval::voidWhenOpen);
    }

    public List<Span> spans() {
        return spans;
    }

    public List<Edge> edges() {
        return edges;
    }

    /** From the top of a diagram down. */
    public List<Signal> signals() {
        return signals.all();
    }

    /** The spans that start and end on the backlight's signals, or that say when video lets it be enabled. */
    public List<Span> backlightSpans() {
        List<String> names = signals().stream()
                .filter(Signal::isOfBacklight)
                .map(Signal::name)
                .toList();
        return spans.stream()
                .filter(span -> span.place() instanceof Span.Between between
                        ? names.contains(between.from().signal())
                                || names.contains(between.to().signal())
                        : span.place() instanceof Span.Dip dip && names.contains(dip.rail()))
                .toList();
    }

    /** The span that a finding points at. */
    public Optional<Span> spanOf(Finding finding) {
        if (!(finding.target() instanceof Finding.Span target)) {
            return Optional.empty();
        }
        return spans.stream()
                .filter(span -> span.limits().stream()
                        .anyMatch(limit -> limit.label().equals(target.label())
                                && (finding.panel().isEmpty()
                                        || limit.panel().key().equals(finding.panel()))))
                .findFirst();
    }

    /**
     * The span that a user means by "t2", or by "MODEL:t2" where the panels use that label differently.
     *
     * @throws BadInput where it means none, or several
     */
    public Span span(String label) {
        List<Span> found = spans.stream()
                .filter(span ->
                        span.label().equals(label) || span.limits().stream().anyMatch(limit -> isNamed(limit, label)))
                .toList();
        if (found.size() == 1) {
            return found.get(0);
        }
        if (spans.isEmpty()) {
            throw new BadInput(
                    "There is no interval \"" + label + "\": no sequence limits are stated for " + title() + ".");
        }
        if (found.isEmpty()) {
            throw new BadInput("There is no interval \"%s\" in %s. Labels are case-sensitive: %s."
                    .formatted(label, title(), spans.stream().map(Span::label).collect(Collectors.joining(", "))));
        }
        throw new BadInput("\"%s\" names different intervals: %s. Write one of those."
                .formatted(
                        label,
                        found.stream()
                                .map(span -> "\"" + span.label() + "\" is "
                                        + span.place().title())
                                .collect(Collectors.joining("; "))));
    }

    /** Where a panel says when it shows the video, the backlight is lit only in that time. Its table may not say so. */
    List<Span.Between> customs() {
        return edges.contains(LIT_AFTER_PICTURE.from())
                ? Stream.of(LIT_AFTER_PICTURE, DARK_BEFORE_VIDEO_STOPS)
                        .filter(order -> edges.contains(order.from()) && edges.contains(order.to()))
                        .toList()
                : List.of();
    }

    /** Whether a signal's own order, an interval or custom puts one edge before the other. */
    boolean leadsTo(Edge one, Edge other) {
        Span.Between place = new Span.Between(one, other);
        return one.signal().equals(other.signal())
                ? one.rank() < other.rank()
                : spans.stream().anyMatch(span -> span.place().equals(place))
                        || customs().contains(place);
    }

    /** Whether the signal is a rail that lies below ground. */
    public boolean isNegative(Signal signal) {
        return signals.isNegative(signal);
    }

    /** The panel's rails that are planned under another panel's name. */
    Map<String, String> renamed(Panel panel) {
        return signals.renamed(panel);
    }

    /** The edge's shared name, then those that the panels give it and that mean nothing else here. */
    List<String> names(Edge edge) {
        Stream<String> own = panels.stream()
                .flatMap(panel -> renamed(panel).entrySet().stream())
                .filter(entry -> entry.getValue().equals(edge.signal()))
                .map(entry -> edge.on(entry.getKey()))
                .filter(alias -> !edges.contains(alias))
                .map(Edge::name);
        return Stream.concat(Stream.of(edge.name()), own).distinct().toList();
    }

    /** The one panel's row that a user means by "t2" or "MODEL:t2". */
    public Limit limit(String label) {
        List<Limit> all = span(label).limits();
        List<Limit> named = all.size() == 1
                ? all
                : all.stream().filter(limit -> isNamed(limit, label)).toList();
        if (named.size() != 1) {
            throw new BadInput("\"%s\" is in several panels. Write one of %s."
                    .formatted(
                            label,
                            all.stream()
                                    .map(limit -> "\"" + limit.panel().model() + ":" + limit.label() + "\"")
                                    .collect(Collectors.joining(", "))));
        }
        return named.get(0);
    }

    private static boolean isNamed(Limit limit, String label) {
        String suffix = ":" + limit.label();
        if (!label.endsWith(suffix)) {
            return label.equals(limit.label());
        }
        String model = Names.plain(label.substring(0, label.length() - suffix.length()));
        return Names.plain(limit.panel().model()).startsWith(model);
    }

    private List<Span> merge() {
        Map<Span.Place, List<Limit>> byPlace = new LinkedHashMap<>();
        for (Panel panel : panels) {
            for (Sequence table : panel.sequences()) {
                for (Interval interval : table.intervals()) {
                    requirePlannable(panel, interval);
                    boolean applies = !(strapsOpen && interval.voidWhenOpen());
                    byPlace.computeIfAbsent(place(panel, interval), place -> new ArrayList<>())
                            .add(new Limit(panel, interval, table.remark("intervals." + interval.label()), applies));
                }
            }
        }
        List<String> used = byPlace.values().stream()
                .flatMap(limits -> labels(limits).stream())
                .toList();
        List<Span> merged = new ArrayList<>();
        byPlace.forEach((place, limits) -> {
            String label = String.join("/", labels(limits));
            if (labels(limits).stream().anyMatch(own -> Collections.frequency(used, own) > 1)) {
                label = limits.get(0).panel().model() + ":" + limits.get(0).label();
            }
            String unique = label;
            boolean repeated = merged.stream().anyMatch(span -> span.label().equals(unique));
            merged.add(new Span(repeated ? label + "#" + (merged.size() + 1) : label, place, List.copyOf(limits)));
        });
        return List.copyOf(merged);
    }

    private static void requirePlannable(Panel panel, Interval interval) {
        Range ms = interval.ms();
        if (Stream.of(ms.min(), ms.typ(), ms.max()).anyMatch(one -> one != null && Math.abs(one) > Schedule.MAX_MS)) {
            throw new BadInput("%s of the %s has a limit beyond one hour, which cannot be planned. Is it given in ms?"
                    .formatted(interval.label(), panel.model()));
        }
    }

    private static List<String> labels(List<Limit> limits) {
        return limits.stream().map(Limit::label).distinct().toList();
    }

    private Span.Place place(Panel panel, Interval interval) {
        if (interval.hasEdges()) {
            Edge to = signals.shared(panel, Edge.of(interval.to()));
            return new Span.Between(
                    signals.shared(panel, Edge.of(interval.from())), interval.nextCycle() ? to.inNextCycle() : to);
        }
        return interval.dipOf().isEmpty()
                ? new Span.Unknown(panel.key(), interval.label())
                : new Span.Dip(signals.shared(panel, Signals.railEdge(interval.dipOf()))
                        .signal());
    }
}
