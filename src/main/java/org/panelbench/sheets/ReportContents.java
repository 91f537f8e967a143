package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Mark;
import org.panelbench.drawing.Pages;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;

/** The table of contents, read from the headings of pages that were laid out before. */
record ReportContents(List<Entry> entries) implements ReportSection {
    static final ReportContents NONE = new ReportContents(List.of());

    private static final int COLUMNS = 3;
    private static final double GAP = 18;

    /** Only titles and headings are bold at this size. */
    private static final double HEADING_TEXT = 11;

    /** A report this short needs none. */
    private static final int FEW_PAGES = 3;

    record Entry(String heading, int page) {}

    static ReportContents of(List<Drawing> pages) {
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < pages.size(); i++) {
            for (Mark mark : pages.get(i).marks()) {
                if (mark instanceof Mark.Inset inset && isHeading(inset.drawing())) {
                    entries.add(new Entry(inset.drawing().texts().get(0).id(), i + 1));
                }
            }
        }
        entries.removeIf(entry -> entry.heading().equals(Report.TITLE));
        return pages.size() <= FEW_PAGES ? NONE : new ReportContents(entries);
    }

    @Override
    public void addTo(Pages pages) {
        if (entries.isEmpty()) {
            return;
        }
        TextStyle style = TextStyle.of(TABLE_TEXT);
        int lines = (entries.size() + COLUMNS - 1) / COLUMNS;
        double width = (pages.width() + GAP) / COLUMNS - GAP;
        Sketch sketch = new Sketch();
        for (int i = 0; i < entries.size(); i++) {
            int column = i / lines;
            double x = column * (width + GAP);
            double y = (i % lines + 0.5) * style.lineHeight();
            sketch.text(x + GAP - 6, y, Integer.toString(entries.get(i).page()), SMALL.ended());
            sketch.text(x + GAP, y, style.clipped(entries.get(i).heading(), width - GAP), style);
        }
        pages.figure(sketch.finish(pages.width(), lines * style.lineHeight()));
    }

    private static boolean isHeading(Drawing block) {
        return !block.marks().isEmpty()
                && block.marks().stream()
                        .allMatch(mark -> mark instanceof Mark.Words words
                                && words.style().bold()
                                && words.style().size() >= HEADING_TEXT);
    }
}
