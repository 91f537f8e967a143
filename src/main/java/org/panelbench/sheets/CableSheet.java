package org.panelbench.sheets;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pages;
import org.panelbench.drawing.Paper;
import org.panelbench.drawing.TextStyle;
import org.panelbench.figures.CableFigure;
import org.panelbench.fit.cable.Cable;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

/** A cable on paper: its findings, a drawing for each panel connector, and the wiring list. */
public final class CableSheet {
    private static final List<Double> WEIGHTS = List.of(1.7, 0.6, 1.5, 1.2, 0.7, 1.5, 3.8);

    /** The heading, its sentence and the first rows stay together. */
    private static final double LIST_START_HEIGHT = 110;

    private CableSheet() {}

    public static String title(Panel panel, Host host) {
        return "Cable from " + host.title() + " to " + panel.title();
    }

    public static List<Drawing> pages(Panel panel, Host host, Plan plan, Paper paper) {
        Pages pages = new Pages(paper.portrait(), title(panel, host));
        addTo(pages, panel, host, plan);
        return UnreviewedLine.on(pages.finish(), List.of(panel));
    }

    public static void addTo(Pages pages, Panel panel, Host host, Plan plan) {
        Cable cable = Cable.between(panel, host, plan);
        pages.title("Cable: " + panel.title(), "From " + host.title());
        // Errors stand above the drawing, which may be all that reaches the bench.
        Map<Boolean, List<Finding>> byError = cable.findings().stream()
                .collect(Collectors.groupingBy(finding -> finding.severity() == Finding.Severity.ERROR));
        byError.getOrDefault(true, List.of())
                .forEach(error -> pages.paragraph(
                        sentence(error), TextStyle.of(Pages.TEXT_SIZE).strong().in(Ink.ERROR)));
        cable.harnesses().forEach(harness -> pages.figure(fitted(harness, pages)));
        byError.getOrDefault(false, List.of()).forEach(finding -> pages.paragraph(sentence(finding)));
        if (cable.wires().isEmpty()) {
            return;
        }
        host.notes().forEach(pages::paragraph);
        host.connectors().forEach(connector -> pages.paragraph(parts("Host", connector)));
        panel.connectors().forEach(connector -> pages.paragraph(parts("Panel", connector)));
        if (pages.room() < LIST_START_HEIGHT) {
            pages.pageBreak();
        }
        pages.heading("Wiring list");
        pages.paragraph("A host pin that is listed more than once is spliced. One that is not listed stays open.");
        pages.table(new Grid(
                IntStream.range(0, WEIGHTS.size())
                        .mapToObj(i -> new Grid.Column(Cable.COLUMNS.get(i), WEIGHTS.get(i)))
                        .toList(),
                cable.wires().stream()
                        .map(wire -> wire.cells().stream().map(Grid.Cell::of).toList())
                        .toList(),
                8));
    }

    /** In smaller type where that keeps it on the page. */
    private static Drawing fitted(List<Cable.Wire> harness, Pages pages) {
        return DoubleStream.of(8, 7.5, 7, 6.5)
                .mapToObj(size -> CableFigure.of(harness, pages.width(), size))
                .filter(drawing -> drawing.height() <= pages.room())
                .findFirst()
                .orElseGet(() -> CableFigure.of(harness, pages.width(), 8));
    }

    private static String sentence(Finding finding) {
        return finding.severity() + ": " + finding.message();
    }

    private static String parts(String end, Connector connector) {
        return end + " connector " + connector.name() + ": "
                + (connector.part().isBlank() ? "part not stated" : connector.part())
                + (connector.matingPart().isBlank() ? "" : ", mates with " + connector.matingPart()) + ".";
    }
}
