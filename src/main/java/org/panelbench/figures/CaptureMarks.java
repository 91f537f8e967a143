package org.panelbench.figures;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Sketch;
import org.panelbench.spec.Finding.Moment;

/**
 * What the user has pointed at in a capture.
 *
 * @param selected the label of a result, or empty
 * @param lit the stretch that is shaded
 * @param cursorsS none, or the two measuring cursors
 */
public record CaptureMarks(String selected, @Nullable Moment lit, List<Double> cursorsS) {
    public static final CaptureMarks NONE = new CaptureMarks("", null, List.of());

    private static final double NARROWEST = 6;

    void drawLit(Sketch sketch, CaptureRuler ruler) {
        if (lit != null) {
            double middle = ruler.x((lit.startS() + lit.endS()) / 2);
            double half = Math.max(NARROWEST, Math.abs(lit.endS() - lit.startS()) / ruler.pixelS()) / 2;
            double start = ruler.clamped(middle - half);
            Box plot = ruler.plot();
            sketch.rect(
                    new Box(start, plot.y(), ruler.clamped(middle + half) - start, plot.height()),
                    Ink.ACCENT.faded(0.1),
                    null);
        }
    }

    void drawCursors(Sketch sketch, CaptureRuler ruler) {
        for (int i = 0; i < cursorsS.size(); i++) {
            double x = ruler.x(cursorsS.get(i));
            if (ruler.shows(x)) {
                SequenceMarks.drawCursor(
                        sketch, i, x, ruler.plot().bottom(), "drag it, or use the arrow keys after pressing ");
            }
        }
    }
}
