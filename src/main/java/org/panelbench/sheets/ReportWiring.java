package org.panelbench.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.panelbench.drawing.Pages;
import org.panelbench.fit.cable.Cable;
import org.panelbench.spec.Host;
import org.panelbench.spec.Panel;

/** The cable and the pinouts. They come last, because each connector takes a page of its own. */
record ReportWiring(Report report) implements ReportSection {
    @Override
    public void addTo(Pages pages) {
        addCables(pages);
        Map<Boolean, List<Panel>> byHavingPins = report.panels().stream()
                .collect(Collectors.partitioningBy(panel -> !panel.connectors().isEmpty()));
        for (Panel panel : byHavingPins.getOrDefault(false, List.of())) {
            pages.heading(PinoutSheet.title(panel));
            pages.paragraph("The spec lists no connectors, so there are no pins to show.");
        }
        byHavingPins.getOrDefault(true, List.of()).forEach(panel -> PinoutSheet.addTo(pages, panel));
    }

    private void addCables(Pages pages) {
        Host host = report.host();
        if (host == null) {
            pages.heading("Cable");
            pages.paragraph(
                    "No host is chosen, so there is no wiring list and no check of the fit. Choose one in the Fit tab, or give --host.");
        } else {
            // A cable that cannot be made takes two lines, which fit below the checklist.
            report.panels().stream()
                    .sorted(Comparator.comparing(panel ->
                            !Cable.between(panel, host, report.plan()).wires().isEmpty()))
                    .forEach(panel -> CableSheet.addTo(pages, panel, host, report.plan()));
        }
    }
}
