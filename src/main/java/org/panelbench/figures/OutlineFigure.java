package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Remark;
import org.panelbench.spec.Size;

/** The panels' outlines and active areas side by side, all to one scale. */
public final class OutlineFigure {
    private static final TextStyle TEXT = TextStyle.of(11);
    private static final Pen DIMENSION = Pen.of(Ink.MUTED, 0.7);
    private static final double MARGIN = 26;
    private static final double GAP = 16;
    private static final double COLUMN_MIN_WIDTH = 180;
    private static final double BODY_MAX_HEIGHT = 200;

    private OutlineFigure() {}

    /** @param size the outline, or the active area where only that is known */
    private record Body(Panel panel, Size size) {}

    /** @param floor the y of the body's lower edge, on which a row is lined up */
    private record Cell(Drawing drawing, double floor) {}

    public static Drawing of(List<Panel> panels, Function<Panel, Paint> paints, double width) {
        List<Body> bodies = panels.stream()
                .flatMap(panel -> size(panel).map(size -> new Body(panel, size)).stream())
                .toList();
        int columns = (int) Math.max(1, Math.min(bodies.size(), (width + GAP) / (COLUMN_MIN_WIDTH + GAP)));
        double columnWidth = (width + GAP) / columns - GAP;
        double scale = bodies.stream()
                .mapToDouble(body -> Math.min(
                        Math.max(1, columnWidth - MARGIN - 1) / body.size().h(),
                        BODY_MAX_HEIGHT / body.size().v()))
                .min()
                .orElse(1);
        List<Drawing> rows = new ArrayList<>();
        for (int first = 0; first < bodies.size(); first += columns) {
            rows.add(row(bodies.subList(first, Math.min(first + columns, bodies.size())).stream()
                    .map(body -> cell(body, paints.apply(body.panel()), scale, columnWidth))
                    .toList()));
        }
        rows.add(notes(panels, width));
        return Drawing.stack(rows, GAP);
    }

    private static Optional<Size> size(Panel panel) {
        return Optional.ofNullable(panel.mechanical().outlineMm())
                .or(() -> Optional.ofNullable(panel.display().activeAreaMm()));
    }

    private static Drawing notes(List<Panel> panels, double width) {
        List<String> missing = panels.stream()
                .filter(panel -> size(panel).isEmpty())
                .map(Panel::model)
                .toList();
        List<String> lines = new ArrayList<>();
        if (missing.size() < panels.size()) {
            lines.add("All to one scale, in mm. The shaded active area is drawn centred; its true place may differ.");
        }
        if (!missing.isEmpty()) {
            lines.add("Not drawn, for lack of an outline or an active area: " + String.join(", ", missing) + ".");
        }
        Sketch sketch = new Sketch();
        return sketch.finish(width, sketch.paragraph(0, 0, width, String.join("\n", lines), TEXT.in(Ink.MUTED)));
    }

    private static Drawing row(List<Cell> cells) {
        double floor = cells.stream().mapToDouble(Cell::floor).max().orElse(0);
        Sketch sketch = new Sketch();
        double x = 0;
        double height = 0;
        for (Cell cell : cells) {
            sketch.place(cell.drawing(), x, floor - cell.floor(), 1);
            x += cell.drawing().width() + GAP;
            height = Math.max(height, floor - cell.floor() + cell.drawing().height());
        }
        return sketch.finish(x - GAP, height);
    }

    private static Cell cell(Body body, Paint paint, double scale, double width) {
        Panel panel = body.panel();
        Size outline = panel.mechanical().outlineMm();
        Size active = panel.display().activeAreaMm();
        String wide = Numbers.text(body.size().h());
        String tall = Numbers.text(body.size().v());
        double height = body.size().v() * scale;
        // A small panel's label is longer than its side, and needs room above.
        double top = MARGIN + Math.max(0, TEXT.width(tall) - height);
        Box box = new Box(MARGIN, top, body.size().h() * scale, height);
        Sketch sketch = new Sketch();
        if (active != null) {
            double h = Math.min(active.h() * scale, box.width());
            double v = Math.min(active.v() * scale, box.height());
            sketch.rect(
                    new Box(box.centerX() - h / 2, box.centerY() - v / 2, h, v), paint.faded(0.2), Pen.of(paint, 0.4));
        }
        if (outline != null) {
            sketch.rect(box, null, Pen.of(paint, 1.2));
        }
        dimensions(sketch, box, wide, tall);

        double room = width - MARGIN;
        TextStyle name = TextStyle.of(12).strong().in(paint);
        double y = sketch.paragraph(MARGIN, box.bottom() + 5, room, name.clipped(panel.model(), room), name);
        String activeText = "Active " + text(active, panel.display().remark("activeAreaMm"));
        Remark outlineRemark = panel.mechanical().remark("outlineMm");
        String outlineText = "Outline " + text(outline, outlineRemark);
        String caption = outline == null || outlineRemark.status() != null ? outlineText + "\n" : "";
        y = sketch.paragraph(MARGIN, y, room, caption + activeText, TEXT.in(Ink.MUTED));
        if (active != null
                && (active.h() > body.size().h() || active.v() > body.size().v())) {
            y = sketch.paragraph(MARGIN, y, room, "Larger than the outline", TEXT.in(Ink.WARNING));
        }
        sketch.hit(
                new Box(MARGIN, top, room, y - top),
                panel.key(),
                String.join("\n", panel.title(), outlineText, activeText, outlineRemark.note())
                        .strip());
        return new Cell(sketch.finish(width, y), box.bottom());
    }

    private static void dimensions(Sketch sketch, Box box, String wide, String tall) {
        double above = box.y() - 9;
        double left = box.x() - 9;
        sketch.dimension(box.x(), above, box.right(), above, DIMENSION);
        sketch.dimension(left, box.y(), left, box.bottom(), DIMENSION);
        for (double x : new double[] {box.x(), box.right()}) {
            sketch.line(x, above - 3, x, box.y() - 2, DIMENSION);
        }
        for (double y : new double[] {box.y(), box.bottom()}) {
            sketch.line(left - 3, y, box.x() - 2, y, DIMENSION);
        }
        sketch.text(Math.max(box.centerX(), box.x() + TEXT.width(wide) / 2), above - 9, wide, TEXT.centered());
        sketch.text(
                left - 9,
                Math.min(box.centerY(), box.bottom() - TEXT.width(tall) / 2),
                tall,
                TEXT.centered().turned());
    }

    private static String text(@Nullable Size size, Remark remark) {
        return size == null ? remark.absence() : remark.mark(size.text("mm"));
    }
}
