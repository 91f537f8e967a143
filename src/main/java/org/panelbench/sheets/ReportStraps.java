package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.panelbench.drawing.Grid;
import org.panelbench.drawing.Pages;
import org.panelbench.spec.Panel;
import org.panelbench.wiring.ConnectorFacts;

/** What each level on each configuration pin selects. */
record ReportStraps(Report report) implements ReportSection {
    @Override
    public void addTo(Pages pages) {
        List<List<Grid.Cell>> rows = new ArrayList<>();
        List<String> without = new ArrayList<>();
        for (Panel panel : report.panels()) {
            int before = rows.size();
            panel.connectors().forEach(connector -> add(new ConnectorFacts(panel, connector), rows));
            if (rows.size() == before) {
                without.add(panel.model());
            }
        }
        pages.heading("Straps");
        if (!rows.isEmpty()) {
            pages.table(ReportSection.table(
                    rows,
                    new Grid.Column("Strap", 1.8),
                    new Grid.Column("Pins", 0.8),
                    new Grid.Column("High", 3),
                    new Grid.Column("Low", 3),
                    new Grid.Column("Open", 3)));
        }
        if (!without.isEmpty()) {
            pages.paragraph("No strap pins are listed for " + String.join(", ", without) + ".");
        }
    }

    private static void add(ConnectorFacts facts, List<List<Grid.Cell>> rows) {
        if (!facts.straps().isEmpty()) {
            rows.add(Grid.row(facts.panel().model() + " · " + facts.connector().name() + " · "
                    + String.join(", ", facts.levelNames().subList(0, 2))));
        }
        for (ConnectorFacts.StrapRow strap : facts.straps()) {
            rows.add(Stream.concat(Stream.of(strap.symbol(), strap.pins()), strap.levels().stream())
                    .map(Grid.Cell::of)
                    .toList());
        }
    }
}
