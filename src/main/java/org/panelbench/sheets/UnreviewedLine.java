package org.panelbench.sheets;

import java.util.List;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Unreviewed;

/** Says at the head of every page that a panel's values are unreviewed, because pages get passed on singly. */
final class UnreviewedLine {
    private static final double LEFT = 34;
    private static final double TOP = 23;
    private static final TextStyle STYLE = TextStyle.of(8).strong().in(Ink.WARNING);

    private UnreviewedLine() {}

    static List<Drawing> on(List<Drawing> pages, List<Panel> panels) {
        String notice = Unreviewed.notice(panels);
        return notice.isEmpty()
                ? pages
                : pages.stream().map(page -> stamped(page, notice)).toList();
    }

    private static Drawing stamped(Drawing page, String notice) {
        Sketch sketch = new Sketch();
        sketch.place(page, 0, 0, 1);
        sketch.text(LEFT, TOP, STYLE.clipped(notice, page.width() - 2 * LEFT), STYLE);
        return sketch.finish(page.width(), page.height());
    }
}
