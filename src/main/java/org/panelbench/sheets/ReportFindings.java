package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.backlight.Pwm;
import org.panelbench.backlight.PwmCheck;
import org.panelbench.backlight.PwmTimer;
import org.panelbench.capture.judge.Bench;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pages;
import org.panelbench.fit.cable.Cable;
import org.panelbench.fit.swap.Swap;
import org.panelbench.review.DatasheetCheck;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Panel;
import org.panelbench.timing.Margins;
import org.panelbench.timing.Spread;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.link.LinkBudget;
import org.panelbench.wiring.BoardSupply;

/** The findings of every check, by topic. The topic with the worst finding comes first. */
record ReportFindings(Report report) implements ReportSection {
    private record Topic(String title, List<Finding> findings) {
        Topic {
            findings = findings.stream()
                    .distinct()
                    .sorted(Comparator.comparing(Finding::severity))
                    .toList();
        }

        int worst() {
            return findings.isEmpty()
                    ? Integer.MAX_VALUE
                    : findings.get(0).severity().ordinal();
        }
    }

    List<Finding> all() {
        return topics().stream().flatMap(topic -> topic.findings().stream()).toList();
    }

    @Override
    public void addTo(Pages pages) {
        List<List<Grid.Cell>> rows = new ArrayList<>();
        for (Topic topic : topics()) {
            if (!topic.findings().isEmpty()) {
                rows.add(Grid.row(topic.title() + ": " + Finding.summary(topic.findings())));
                topic.findings().forEach(finding -> rows.add(row(finding)));
            }
        }
        pages.heading("Findings");
        pages.table(ReportSection.table(
                rows, new Grid.Column("Severity", 1), new Grid.Column("Finding", 8), new Grid.Column("Code", 2.7)));
    }

    private List<Topic> topics() {
        List<Panel> panels = report.panels();
        List<Topic> topics = new ArrayList<>(List.of(
                new Topic("Supplies", BoardSupply.findings(panels)),
                new Topic(
                        "Host fit",
                        report.fits().stream()
                                .flatMap(fit -> fit.findings().stream().map(finding -> finding.of(fit.panel())))
                                .toList()),
                each("Cable", this::cable),
                each("Timing", this::timing),
                each("Link", this::link),
                new Topic("Power sequence", report.schedule().findings()),
                new Topic("Backlight", backlight()),
                each("Capture", this::capture),
                each("Datasheet", DatasheetCheck::of)));
        panels.stream().skip(1).forEach(other -> topics.add(swap(Swap.of(panels.get(0), other))));
        topics.sort(Comparator.comparingInt(Topic::worst));
        return topics;
    }

    private Topic each(String title, Function<Panel, List<Finding>> check) {
        return new Topic(
                title,
                report.panels().stream()
                        .flatMap(panel -> check.apply(panel).stream().map(finding -> finding.of(panel)))
                        .toList());
    }

    private static Topic swap(Swap swap) {
        String title = swap.title();
        Finding verdict =
                Finding.note("report.swap", title + ": " + swap.verdict().label() + ".");
        return new Topic(
                title,
                Stream.concat(Stream.of(verdict), swap.findings().stream()).toList());
    }

    private List<Finding> cable(Panel panel) {
        Host host = report.host();
        return host == null
                ? List.of()
                : Cable.between(panel, host, report.plan()).findings();
    }

    private List<Finding> timing(Panel panel) {
        return TimingPlan.current(report.plan(), panel)
                .map(drive -> Margins.added(drive.findings(), List.of(drive), Spread.of(report.plan())))
                .orElseGet(() -> List.of(Finding.note("report.no-timing", ReportTiming.NONE)));
    }

    private List<Finding> link(Panel panel) {
        return LinkBudget.of(report.plan(), panel).map(LinkBudget::findings).orElse(List.of());
    }

    private List<Finding> capture(Panel panel) {
        return Bench.in(report.plan(), panel)
                .map(bench -> bench.findings(panel))
                .orElse(List.of());
    }

    private List<Finding> backlight() {
        List<Panel> panels = report.panels();
        Optional<Pwm> pwm = report.plan().get(Pwm.KEY);
        List<Finding> findings = new ArrayList<>();
        if (pwm.isPresent()) {
            findings.addAll(PwmCheck.of(panels, pwm.get()));
            report.plan().get(PwmTimer.KEY).ifPresent(timer -> findings.addAll(timer.findings(panels, pwm.get())));
        } else {
            findings.addAll(PwmCheck.of(panels, Map.of()));
            if (panels.stream().anyMatch(panel -> panel.backlight().kind() != Backlight.Kind.NONE)) {
                findings.add(Finding.note("report.no-pwm", ReportBacklight.NO_PWM));
            }
        }
        return findings;
    }

    private List<Grid.Cell> row(Finding finding) {
        Grid.Cell severity =
                switch (finding.severity()) {
                    case ERROR -> Grid.Cell.of("Error").strong().in(Ink.ERROR);
                    case WARNING -> Grid.Cell.of("Warning").strong().in(Ink.WARNING);
                    case NOTE -> Grid.Cell.of("Note").in(Ink.MUTED);
                };
        return List.of(
                severity,
                Grid.Cell.of(owner(finding) + finding.message()),
                Grid.Cell.of(finding.code()).in(Ink.MUTED));
    }

    /** With several panels, a finding must say whose it is. */
    private String owner(Finding finding) {
        return report.panels().stream()
                .filter(panel -> report.panels().size() > 1 && panel.key().equals(finding.panel()))
                .filter(panel -> !finding.message().contains(panel.model()))
                .map(panel -> panel.model() + ": ")
                .collect(Collectors.joining());
    }
}
