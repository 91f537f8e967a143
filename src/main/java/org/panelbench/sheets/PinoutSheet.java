package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Pages;
import org.panelbench.drawing.Paper;
import org.panelbench.figures.ConnectorFigure;
import org.panelbench.review.DatasheetCheck;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.wiring.ConnectorFacts;

/** The sheet to tape above the bench: a page for each connector, set in the largest type that fits. */
public final class PinoutSheet {
    private static final double LARGEST_TEXT = 10;
    private static final double SMALLEST_TEXT = 5.5;
    private static final double TEXT_STEP = 0.25;

    /** At this size 51 pins, the usual LVDS connector, still stand in one row. */
    private static final double DENSE_FIGURE_TEXT = 7.5;

    private PinoutSheet() {}

    public static String title(Panel panel) {
        return panel.title() + " pinout";
    }

    public static List<Drawing> pages(Panel panel, Paper paper) {
        Pages pages = new Pages(paper.portrait(), title(panel) + " · " + revision(panel));
        addTo(pages, panel);
        return UnreviewedLine.on(pages.finish(), List.of(panel));
    }

    /** Adds the sheet to a longer document, starting on a new page. */
    public static void addTo(Pages pages, Panel panel) {
        String subtitle = revision(panel) + " · " + panel.link().text();
        if (panel.connectors().isEmpty()) {
            pages.pageBreak();
            pages.title(title(panel), subtitle);
            pages.paragraph("The spec lists no connectors, so there are no pins to show.");
        }
        for (Connector connector : panel.connectors()) {
            pages.pageBreak();
            pages.title(panel.title() + " · " + connector.name(), subtitle);
            addConnector(pages, new ConnectorFacts(panel, connector));
        }
    }

    private static String revision(Panel panel) {
        return "Datasheet: " + panel.datasheet().text();
    }

    /** Misprints are left out, because the table and the notes have them. */
    private static List<String> doubts(ConnectorFacts facts) {
        return DatasheetCheck.of(facts.panel()).stream()
                .filter(finding -> finding.target() instanceof Finding.Pins pins
                        && pins.connector().equals(facts.connector().name()))
                .filter(finding -> !finding.code().equals("datasheet.misprint"))
                .map(Finding::message)
                .toList();
    }

    private static void addConnector(Pages pages, ConnectorFacts facts) {
        List<String> doubts = doubts(facts);
        for (double size = LARGEST_TEXT; size >= SMALLEST_TEXT; size -= TEXT_STEP) {
            Drawing body = body(new PinoutTables(facts, doubts, size), pages.width());
            if (body.height() <= pages.room()) {
                pages.figure(body);
                return;
            }
        }
        // Running on to further pages is better than type that cannot be read.
        PinoutTables tables = new PinoutTables(facts, doubts, DENSE_FIGURE_TEXT);
        pages.table(tables.parts());
        pages.figure(figure(tables, pages.width()));
        pages.table(tables.wide());
        tables.settings().forEach(pages::table);
        tables.remarks(pages.width()).forEach(pages::figure);
    }

    private static Drawing body(PinoutTables tables, double width) {
        List<Drawing> parts = new ArrayList<>(List.of(tables.parts().draw(width), figure(tables, width)));
        if (!tables.facts().connector().pins().isEmpty()) {
            parts.add(tables.pins(width));
        }
        tables.settings().forEach(grid -> parts.add(grid.draw(width)));
        parts.addAll(tables.remarks(width));
        return Drawing.stack(parts, tables.textSize());
    }

    private static Drawing figure(PinoutTables tables, double width) {
        Connector connector = tables.facts().connector();
        double size = connector.pins().size() > 36 ? Math.min(DENSE_FIGURE_TEXT, tables.textSize()) : tables.textSize();
        return new ConnectorFigure(connector, size, Set.of()).draw(width);
    }
}
