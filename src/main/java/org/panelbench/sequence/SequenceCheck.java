package org.panelbench.sequence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.sequence.Bounds.Rule;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Supply;

/** Holds a schedule against the datasheets, and says what it could not check. */
public final class SequenceCheck {
    private SequenceCheck() {}

    /** The findings about these spans of the schedule, the gravest first. */
    public static List<Finding> findings(Schedule schedule, List<Span> spans) {
        Network network = schedule.network();
        List<Finding> findings = new ArrayList<>();
        conflicts(network).stream()
                .filter(conflict ->
                        network.spanOf(conflict).map(spans::contains).orElse(true))
                .forEach(findings::add);
        for (Span span : spans) {
            schedule.ms(span).ifPresent(ms -> span.limits()
                    .forEach(limit -> judge(span, limit, ms).ifPresent(findings::add)));
        }
        for (Span span : spans) {
            findings.addAll(impatience(schedule, span));
        }
        for (Span.Between order : network.customs()) {
            double earlyMs = Bounds.exact(schedule.ms(order.from()) - schedule.ms(order.to()));
            if (earlyMs > 0) {
                findings.add(Finding.warning(
                        "sequence.lit-without-picture",
                        "The backlight may be lit without a picture: %s comes %s before %s."
                                .formatted(
                                        order.to().title(),
                                        Numbers.text(earlyMs, "ms"),
                                        order.from().title())));
            }
        }
        for (Panel panel : network.panels()) {
            findings.addAll(caveats(schedule, spans, panel));
        }
        findings.sort(Comparator.comparing(Finding::severity));
        return findings;
    }

    /** One error for each set of limits that no plan can meet together. */
    public static List<Finding> conflicts(Network network) {
        return new Solver(network)
                .limits().conflicts().stream().map(SequenceCheck::conflict).toList();
    }

    /** The error for a planned or measured value that breaks a limit. */
    public static Optional<Finding> judge(Span span, Limit limit, double ms) {
        boolean tooShort = ms < limit.ms().low();
        Interval.Basis basis = limit.interval().basis();
        boolean doubtful = span.place() instanceof Span.Between && basis != Interval.Basis.STATED;
        return limit.breach(ms)
                .map(breach -> at(
                        limit,
                        Finding.error(
                                tooShort ? "sequence.too-short" : "sequence.too-long",
                                "%s (%s) is %s: %s for the %s, whose %s is %s.%s"
                                        .formatted(
                                                limit.label(),
                                                span.place().title(),
                                                Numbers.text(ms, "ms"),
                                                breach,
                                                limit.panel().model(),
                                                tooShort ? "minimum" : "maximum",
                                                limit.remark()
                                                        .mark(Numbers.text(
                                                                tooShort
                                                                        ? limit.ms()
                                                                                .low()
                                                                        : limit.ms()
                                                                                .high(),
                                                                "ms")),
                                                doubtful ? " Its edges are " + Names.of(basis) + "." : ""))));
    }

    /** A warning for each panel that may answer later than the plan allows for. */
    private static List<Finding> impatience(Schedule schedule, Span span) {
        double ms = schedule.ms(span).orElse(Double.NaN);
        return span.limits().stream()
                .filter(limit -> span.isResponse()
                        && limit.ms().max() != null
                        && ms < limit.ms().high())
                .map(limit -> at(
                        limit,
                        Finding.warning(
                                "sequence.panel-delay",
                                "%s (%s) is planned as %s, but it is the %s's own delay and may take %s."
                                        .formatted(
                                                limit.label(),
                                                span.place().title(),
                                                Numbers.text(ms, "ms"),
                                                limit.panel().model(),
                                                Numbers.text(limit.ms().high(), "ms")))))
                .toList();
    }

    private static Finding conflict(List<Rule> chain) {
        List<String> parts = new ArrayList<>();
        for (Rule rule : chain) {
            Limit limit = rule.limit();
            parts.add(
                    limit == null
                            ? rule.earlier().title() + " comes before "
                                    + rule.later().title()
                            : "the %s needs %s %s %s"
                                    .formatted(
                                            limit.panel().model(),
                                            limit.label(),
                                            rule.maximum() ? "≤" : "≥",
                                            Numbers.text(rule.maximum() ? -rule.ms() : rule.ms(), "ms")));
        }
        return at(
                Objects.requireNonNull(chain.get(chain.size() - 1).limit()),
                Finding.error(
                        "sequence.conflict",
                        "No plan meets all of these, which are %s apart: %s."
                                .formatted(
                                        Numbers.text(
                                                chain.stream()
                                                        .mapToDouble(Rule::ms)
                                                        .sum(),
                                                "ms"),
                                        String.join("; ", parts))));
    }

    private static List<Finding> caveats(Schedule schedule, List<Span> spans, Panel panel) {
        List<Finding> findings = new ArrayList<>();
        String model = panel.model();
        if (panel.intervals().noneMatch(interval -> interval.ms().hasLimit())) {
            String message = "No power-sequence limits are stated for the " + model + ", so its timing is not checked.";
            findings.add(Finding.note("sequence.no-limits", message).of(panel));
        }
        for (Supply supply : panel.supplies()) {
            if (panel.intervals().anyMatch(Interval::hasEdges)
                    && panel.intervals()
                            .filter(Interval::hasEdges)
                            .flatMap(interval -> Stream.of(interval.from(), interval.to()))
                            .noneMatch(edge -> Edge.of(edge).signal().equals(supply.name()))) {
                String message = "No interval of the " + model + " times " + supply.name()
                        + ", so the plan does not say when to switch it.";
                findings.add(Finding.note("sequence.rail-untimed", message).of(panel));
            }
        }
        List<Limit> guessed = new ArrayList<>();
        for (Span span : spans) {
            for (Limit limit : span.limits()) {
                if (!limit.panel().key().equals(panel.key())) {
                    continue;
                }
                String name = limit.label() + " of the " + model + " ("
                        + limit.interval().ms().limits("ms") + ")";
                if (!limit.applies()) {
                    findings.add(at(limit, Finding.note("sequence.void", name + " is void with the strap pins open.")));
                } else if (span.place() instanceof Span.Unknown) {
                    String message = name + " has unknown edges, so the plan does not account for it.";
                    findings.add(at(limit, Finding.note("sequence.unknown-edges", message)));
                } else if (span.place() instanceof Span.Between
                        && limit.interval().basis() != Interval.Basis.STATED) {
                    guessed.add(limit);
                }
            }
        }
        if (!guessed.isEmpty()) {
            String message = "The limits of the %s are its datasheet's, but their edges are %s."
                    .formatted(model, bases(guessed));
            findings.add(Finding.note("sequence.basis", message).of(panel));
        }
        schedule.network()
                .renamed(panel)
                .forEach((own, shared) -> findings.add(Finding.note(
                                "sequence.rail-matched", own + " of the " + model + " is planned as " + shared + ".")
                        .of(panel)));
        return findings;
    }

    /** "inferred (t1, t2) or assumed (t8)". */
    private static String bases(List<Limit> limits) {
        return limits.stream()
                .map(limit -> limit.interval().basis())
                .distinct()
                .sorted()
                .map(basis -> limits.stream()
                        .filter(limit -> limit.interval().basis() == basis)
                        .map(Limit::label)
                        .collect(Collectors.joining(", ", Names.of(basis) + " (", ")")))
                .collect(Collectors.joining(" or "));
    }

    private static Finding at(Limit limit, Finding finding) {
        return finding.of(limit.panel()).at(new Finding.Span(limit.label()));
    }
}
