package org.panelbench.figures;

import java.util.List;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Pen;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Numbers;
import org.panelbench.timing.Axis;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.Porches;
import org.panelbench.timing.Standing;
import org.panelbench.timing.VideoTiming;

/** One frame to scale: the picture, and the blanking that follows each line and the last one. A hit's id is a parameter. */
public final class FramePicture {
    private static final TextStyle TEXT = TextStyle.of(12);
    private static final double MARGIN = 26;
    private static final double LEAST_SIDE = 90;

    private FramePicture() {}

    public static Drawing of(Drive drive, Ink ink, double width) {
        return drive.whole()
                .map(whole -> draw(drive, whole, ink, width))
                .orElseGet(() -> SyncWaveforms.notice("No frame can be drawn: " + SyncWaveforms.lack(drive), width));
    }

    private static Drawing draw(Drive drive, VideoTiming whole, Ink ink, double width) {
        double room = width - MARGIN - 2;
        double scale = Math.min(room / whole.hTotal(), room * 0.8 / whole.vTotal());
        Box frame = new Box(
                MARGIN,
                MARGIN,
                Math.max(LEAST_SIDE, whole.hTotal() * scale),
                Math.max(LEAST_SIDE, whole.vTotal() * scale));
        Box picture = new Box(
                frame.x(),
                frame.y(),
                frame.width() * whole.hActive() / whole.hTotal(),
                frame.height() * whole.vActive() / whole.vTotal());
        Sketch sketch = new Sketch();
        sketch.rect(frame, Ink.GRID, null);
        for (Axis axis : Axis.values()) {
            blanking(sketch, drive, axis, frame, picture);
        }
        sketch.rect(picture, Ink.PAPER, null);
        sketch.rect(picture, ink.faded(0.16), Pen.of(ink, 1.2));
        sketch.rect(frame, null, Pen.of(Ink.LINE, 1));
        centre(sketch, whole, picture);

        Ink across = SyncWaveforms.inkOf(drive, Parameter.H_TOTAL);
        sketch.dimension(frame.x(), MARGIN - 7, frame.right(), MARGIN - 7, Pen.of(across, 1));
        sketch.text(
                frame.centerX(),
                8,
                Numbers.count(whole.hTotal(), "pixel"),
                TEXT.in(across).centered());
        Ink down = SyncWaveforms.inkOf(drive, Parameter.V_TOTAL);
        sketch.dimension(MARGIN - 7, frame.y(), MARGIN - 7, frame.bottom(), Pen.of(down, 1));
        sketch.text(
                8,
                frame.centerY(),
                Numbers.count(whole.vTotal(), "line"),
                TEXT.in(down).centered().turned());
        sketch.hit(new Box(frame.x(), 0, frame.width(), MARGIN), Parameter.H_TOTAL.name(), "H total, whole picture");
        sketch.hit(new Box(0, frame.y(), MARGIN, frame.height()), Parameter.V_TOTAL.name(), "V total");

        String blanking = "Blanking: %s, %s"
                .formatted(
                        Numbers.count(whole.hTotal() - whole.hActive(), "pixel"),
                        Numbers.count(whole.vTotal() - whole.vActive(), "line"));
        sketch.rect(new Box(MARGIN, frame.bottom() + 9, 10, 10), Ink.GRID, Pen.of(Ink.LINE, 1));
        double bottom = sketch.paragraph(MARGIN + 15, frame.bottom() + 6, room - 15, blanking, TEXT.in(Ink.MUTED));
        if (drive.porchesGiven(Axis.H) || drive.porchesGiven(Axis.V)) {
            sketch.rect(new Box(MARGIN, bottom + 3, 10, 10), Ink.LINE, null);
            bottom = sketch.paragraph(MARGIN + 15, bottom, room - 15, "Sync", TEXT.in(Ink.MUTED));
        }
        return sketch.finish(width, bottom);
    }

    private static void blanking(Sketch sketch, Drive drive, Axis axis, Box frame, Box picture) {
        double start = axis == Axis.H ? picture.right() : picture.bottom();
        double length = (axis == Axis.H ? frame.right() : frame.bottom()) - start;
        Box band = band(axis, frame, start, length);
        if (drive.standing(axis.blank()) == Standing.OUTSIDE) {
            sketch.rect(band, Ink.ERROR.faded(0.3), null);
        }
        Porches porches = drive.table().porches(drive.timing(), axis);
        if (porches != null && drive.porchesGiven(axis)) {
            double unit = length / porches.blanking();
            sketch.rect(band(axis, frame, start + porches.front() * unit, porches.sync() * unit), Ink.LINE, null);
        }
        sketch.hit(band, axis.blank().name(), SyncWaveforms.tip(drive, axis.blank()));
    }

    private static Box band(Axis axis, Box frame, double start, double length) {
        return axis == Axis.H
                ? new Box(start, frame.y(), length, frame.height())
                : new Box(frame.x(), start, frame.width(), length);
    }

    private static void centre(Sketch sketch, VideoTiming whole, Box picture) {
        double share = 100.0 * whole.hActive() / whole.hTotal() * whole.vActive() / whole.vTotal();
        List<String> lines =
                List.of(whole.hActive() + " × " + whole.vActive(), Numbers.fixed(share, 1) + " % of the frame");
        for (int i = 0; i < lines.size(); i++) {
            TextStyle style = (i == 0 ? TextStyle.of(13).strong() : TEXT.in(Ink.MUTED)).centered();
            if (style.width(lines.get(i)) < picture.width() && picture.height() > 40) {
                sketch.text(picture.centerX(), picture.centerY() - 9 + 18 * i, lines.get(i), style);
            }
        }
    }
}
