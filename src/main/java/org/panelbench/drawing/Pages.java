package org.panelbench.drawing;

import java.util.ArrayList;
import java.util.List;

/** Flows headings, text, tables and figures down numbered pages. */
public final class Pages {
    public static final double TEXT_SIZE = 9;

    private static final double MARGIN = 34;
    private static final double FOOTER_HEIGHT = 14;
    private static final double GAP = 8;

    private final Box paper;
    private final String footer;
    private final List<Sketch> pages = new ArrayList<>();
    /** Headings wait for what follows them, so that none ends a page. */
    private final List<Drawing> waiting = new ArrayList<>();

    private double y;

    /** @param footer printed on every page, beside the page number */
    public Pages(Box paper, String footer) {
        this.paper = paper;
        this.footer = footer;
        newPage();
    }

    /** The width between the margins. */
    public double width() {
        return paper.width() - 2 * MARGIN;
    }

    /** The height that is left on this page. */
    public double room() {
        return paper.height() - MARGIN - FOOTER_HEIGHT - y - waitingHeight();
    }

    public void title(String title, String subtitle) {
        waiting.add(block(title, TextStyle.of(17).strong(), 0));
        waiting.add(block(subtitle, TextStyle.of(TEXT_SIZE).in(Ink.MUTED), GAP));
    }

    public void heading(String text) {
        waiting.add(block(text, TextStyle.of(11).strong(), 2));
    }

    public void paragraph(String text) {
        paragraph(text, TextStyle.of(TEXT_SIZE));
    }

    public void paragraph(String text, TextStyle style) {
        style.wrapped(text, width()).forEach(line -> add(block(line, style, 0), 1));
        y += GAP / 2;
    }

    /** Shrunk where it is wider or taller than a page. */
    public void figure(Drawing drawing) {
        double pageRoom = paper.height() - 2 * MARGIN - FOOTER_HEIGHT - waitingHeight();
        add(drawing, Math.min(1, Math.min(width() / drawing.width(), pageRoom / drawing.height())));
        y += GAP;
    }

    /** The header row is repeated on each page that the table reaches. */
    public void table(Grid grid) {
        Drawing header = grid.header(width());
        waiting.add(header);
        for (List<Grid.Cell> cells : grid.rows()) {
            Drawing row = grid.draw(cells, width());
            if (grid.isHeading(cells)) {
                waiting.add(row);
                continue;
            }
            if (row.height() > room() && !waiting.contains(header)) {
                waiting.add(0, header);
            }
            add(row, 1);
        }
        add(Drawing.EMPTY, 1);
        y += GAP;
    }

    /** Starts a page, unless this one is still empty. */
    public void pageBreak() {
        if (y > MARGIN) {
            newPage();
        }
    }

    public List<Drawing> finish() {
        if (!waiting.isEmpty()) {
            add(Drawing.EMPTY, 1);
        }
        TextStyle small = TextStyle.of(7.5).in(Ink.MUTED);
        double footerY = paper.height() - MARGIN;
        List<Drawing> finished = new ArrayList<>();
        for (Sketch page : pages) {
            String number = "Page " + (finished.size() + 1) + " of " + pages.size();
            page.line(MARGIN, footerY - 8, MARGIN + width(), footerY - 8, Pen.of(Ink.LINE, 0.5));
            page.text(MARGIN, footerY, small.clipped(footer, width() - small.width(number) - GAP), small);
            page.text(MARGIN + width(), footerY, number, small.ended());
            finished.add(page.finish(paper.width(), paper.height()));
        }
        return finished;
    }

    private void add(Drawing drawing, double scale) {
        if (drawing.height() * scale > room()) {
            pageBreak();
        }
        waiting.forEach(heading -> place(heading, 1));
        waiting.clear();
        place(drawing, scale);
    }

    private void place(Drawing drawing, double scale) {
        pages.get(pages.size() - 1).place(drawing, MARGIN, y, scale);
        y += drawing.height() * scale;
    }

    private Drawing block(String text, TextStyle style, double gapBelow) {
        Sketch sketch = new Sketch();
        double bottom = sketch.paragraph(0, 0, width(), text, style);
        return sketch.finish(width(), bottom + gapBelow);
    }

    private double waitingHeight() {
        return waiting.stream().mapToDouble(Drawing::height).sum();
    }

    private void newPage() {
        pages.add(new Sketch());
        y = MARGIN;
    }
}
