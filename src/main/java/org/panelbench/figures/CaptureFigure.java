package org.panelbench.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.capture.judge.Measured;
import org.panelbench.capture.judge.Verdict;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Sketch;
import org.panelbench.drawing.TextStyle;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;

/**
 * A capture's traces, a lane for each channel, over the measured intervals and their legal windows.
 *
 * @param channelBySignal "VDD" to "CH1", for the channels that are known
 * @param intervals of one cycle, or the worst of each
 */
public record CaptureFigure(
        Capture capture, Panel panel, Map<String, String> channelBySignal, List<Measured> intervals) {
    static final double SCALE_WIDTH = 50;

    private static final TextStyle NAME = TextStyle.of(12).strong();
    private static final double MAX_NAME_WIDTH = 140;
    private static final double NAME_MARGINS = 28;
    private static final double RIGHT_MARGIN = 10;
    private static final double LOGIC_HEIGHT = 24;
    private static final double ANALOG_HEIGHT = 44;
    private static final double MAX_LOGIC_STRETCH = 4;

    public static String id(Measured measured) {
        return "result:" + measured.label();
    }

    /** The hit that holds a lane's name. */
    public static String id(Channel channel) {
        return "channel:" + channel.name();
    }

    public static Ink ink(Verdict verdict) {
        return verdict == Verdict.VIOLATED ? Ink.ERROR : verdict == Verdict.TOO_CLOSE ? Ink.WARNING : Ink.TEXT;
    }

    /** "CH1: VDD". */
    public String title(Channel channel) {
        String signals = channelBySignal.keySet().stream()
                .filter(signal -> channel.name().equals(channelBySignal.get(signal)))
                .sorted()
                .collect(Collectors.joining(", "));
        return signals.isEmpty() || signals.equals(channel.name()) ? channel.name() : channel.name() + ": " + signals;
    }

    /** The whole capture, as low as it can be. */
    public Drawing draw(double width) {
        return draw(width, 0, CaptureZoom.of(capture), CaptureMarks.NONE);
    }

    /** @param height to be filled; the drawing is taller where its lanes need more */
    public Drawing draw(double width, double height, CaptureZoom zoom, CaptureMarks marks) {
        // Room for the rows of the whole view keeps the lanes still while the user zooms.
        int rows = Math.max(rows(width, zoom), rows(width, zoom.zoomed(0, 0)));
        double below = rows * CaptureDimension.HEIGHT + 6;
        Box across = ruler(width, zoom).plot();
        List<CaptureLane> lanes = lanes(across, height - across.y() - below);
        double bottom = lanes.get(lanes.size() - 1).box().bottom();
        CaptureRuler ruler =
                new CaptureRuler(zoom, new Box(across.x(), across.y(), across.width(), bottom - across.y()));
        List<CaptureDimension> dimensions = CaptureDimension.arrange(intervals, ruler);

        Sketch sketch = new Sketch();
        marks.drawLit(sketch, ruler);
        ruler.draw(sketch, width, marks.cursorsS());
        dimensions.forEach(dimension -> dimension.drawGuides(sketch, lanes, marks.selected()));
        for (CaptureLane lane : lanes) {
            drawName(sketch, lane);
            lane.draw(sketch, ruler);
            lane.drawValues(sketch, ruler, marks.cursorsS());
        }
        dimensions.forEach(dimension -> dimension.draw(sketch, marks.selected()));
        marks.drawCursors(sketch, ruler);
        return sketch.finish(width, bottom + below);
    }

    /** Where the times lie at this width. */
    public CaptureRuler ruler(double width, CaptureZoom zoom) {
        double left = nameWidth() + (hasAnalog() ? SCALE_WIDTH : 8);
        return new CaptureRuler(
                zoom, new Box(left, CaptureRuler.HEIGHT, Math.max(1, Math.floor(width - left - RIGHT_MARGIN)), 0));
    }

    private int rows(double width, CaptureZoom zoom) {
        return CaptureDimension.rows(CaptureDimension.arrange(intervals, ruler(width, zoom)));
    }

    private List<CaptureLane> lanes(Box across, double room) {
        double least = capture.channels().stream()
                .mapToDouble(CaptureFigure::leastHeight)
                .sum();
        double stretch = Math.max(1, hasAnalog() ? room / least : Math.min(MAX_LOGIC_STRETCH, room / least));
        List<CaptureLane> lanes = new ArrayList<>();
        double top = across.y();
        for (Channel channel : capture.channels()) {
            Box box = new Box(across.x(), top, across.width(), Math.floor(leastHeight(channel) * stretch));
            lanes.add(new CaptureLane(channel, legalVolts(channel), box, Ink.series(lanes.size())));
            top = box.bottom();
        }
        return lanes;
    }

    private Range legalVolts(Channel channel) {
        return panel.supplies().stream()
                .filter(supply ->
                        channel.unit().equals("V") && channel.name().equals(channelBySignal.get(supply.name())))
                .map(supply -> supply.volts())
                .findFirst()
                .orElse(Range.NONE);
    }

    private void drawName(Sketch sketch, CaptureLane lane) {
        String title = title(lane.channel());
        double y = lane.box().centerY();
        sketch.text(6, y, NAME.clipped(title, MAX_NAME_WIDTH), NAME.in(lane.ink()));
        sketch.hit(new Box(0, y - 11, nameWidth(), 22), id(lane.channel()), title);
    }

    private double nameWidth() {
        double widest = capture.channels().stream()
                .mapToDouble(channel -> NAME.width(title(channel)))
                .max()
                .orElse(0);
        return Math.ceil(Math.min(MAX_NAME_WIDTH, widest)) + NAME_MARGINS;
    }

    private boolean hasAnalog() {
        return capture.channels().stream().anyMatch(channel -> channel.kind() == Channel.Kind.ANALOG);
    }

    private static double leastHeight(Channel channel) {
        return channel.kind() == Channel.Kind.LOGIC ? LOGIC_HEIGHT : ANALOG_HEIGHT;
    }
}
