package org.panelbench.sheets;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.panelbench.drawing.Pages;
import org.panelbench.spec.Panel;

/** The cable and the pinouts. They come last, because each connector takes a page of its own. */
record ReportWiring(Report report) implements ReportSection {
    @Override
    public void addTo(Pages pages) {
        pages.heading("Cable");
        pages.paragraph("No host is chosen, so there is no wiring list. Choose one in the Fit tab, or give --host.");
        Map<Boolean, List<Panel>> byHavingPins = report.panels().stream()
                .collect(Collectors.partitioningBy(panel -> !panel.connectors().isEmpty()));
        for (Panel panel : byHavingPins.getOrDefault(false, List.of())) {
            pages.heading(PinoutSheet.title(panel));
            pages.paragraph("The spec lists no connectors, so there are no pins to show.");
        }
        byHavingPins.getOrDefault(true, List.of()).forEach(panel -> PinoutSheet.addTo(pages, panel));
    }
}
