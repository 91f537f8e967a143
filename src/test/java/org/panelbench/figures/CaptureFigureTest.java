package org.panelbench.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.Fixtures;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Samples;
import org.panelbench.capture.Times;
import org.panelbench.capture.judge.Measured;
import org.panelbench.capture.judge.Verdict;
import org.panelbench.drawing.Box;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Drawings;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Mark;
import org.panelbench.drawing.Point;
import org.panelbench.spec.Finding.Moment;
import org.panelbench.spec.Range;

class CaptureFigureTest {
    private static final int SIZE = 1_000_000;
    private static final double STEP_S = 1e-6;
    private static final double WIDTH = 900;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 31, 32, 499_999, 777_777, SIZE - 1})
    void aGlitchOfOneSampleShowsInItsPlaceAtEveryZoom(int index) {
        CaptureFigure figure = figure(analog("CH1", i -> i == index ? 5 : 0));
        CaptureZoom whole = CaptureZoom.of(figure.capture());
        for (double factor = 1; factor < SIZE; factor *= 1.7) {
            CaptureZoom zoom = whole.zoomed(factor, whole.share(index * STEP_S));
            List<Point> trace = trace(figure.draw(WIDTH, 200, zoom, CaptureMarks.NONE));
            DoubleSummaryStatistics ys = trace.stream().mapToDouble(Point::y).summaryStatistics();
            double x = figure.ruler(WIDTH, zoom).x(index * STEP_S);

            assertThat(ys.getMax() - ys.getMin()).as("at %s times", factor).isGreaterThan(150);
            assertThat(trace).anyMatch(point -> point.y() == ys.getMin() && Math.abs(point.x() - x) <= 1.01);
        }
    }

    @Test
    void aLogicLevelHoldsUntilItsNextChange() {
        Times.Listed times = new Times.Listed();
        List.of(0.0, 0.5, 0.500001, 1.0).forEach(times::add);
        CaptureFigure figure = figure(Channel.logic("D0", times, Samples.of(0, 1, 0, 0), STEP_S));
        List<Point> trace = trace(figure.draw(WIDTH));
        double lowY = trace.stream().mapToDouble(Point::y).max().orElseThrow();
        double x = figure.ruler(WIDTH, CaptureZoom.of(figure.capture())).x(0.5);

        assertThat(trace)
                .filteredOn(point -> point.y() < lowY - 3)
                .isNotEmpty()
                .allMatch(point -> Math.abs(point.x() - x) <= 1.5);
    }

    @Test
    void samplesWithoutAValueLeaveAGap() {
        CaptureFigure figure = figure(analog("CH1", i -> i > 400_000 && i < 600_000 ? Double.NaN : i % 7));
        Drawing drawing = figure.draw(WIDTH);

        assertThat(drawing.marks()).filteredOn(CaptureFigureTest::isTrace).hasSize(2);
        assertThat(trace(drawing)).allMatch(point -> Double.isFinite(point.y()));
    }

    @Test
    void aFlatOrEmptyOrSingleSampleChannelIsDrawn() {
        Channel single = Channel.analog("one", "V", new Times.Even(0, 1, 1), Samples.of(2), 0);
        for (Channel channel : List.of(analog("flat", i -> 0), analog("clipped", i -> Double.NaN), single)) {
            Drawing drawing = figure(channel).draw(WIDTH);

            Drawings.assertLegible(drawing);
            assertThat(Drawings.words(drawing)).contains(channel.name());
        }
    }

    @Test
    void theLegalWindowRunsFromTheFirstEdge() {
        Measured row = interval("t2", 0.2, 100, new Range(300.0, null, 500.0), Verdict.VIOLATED);
        CaptureFigure figure = figure(List.of(analog("CH1", i -> i % 2)), List.of(row));
        CaptureRuler ruler = figure.ruler(WIDTH, CaptureZoom.of(figure.capture()));
        Drawing drawing = figure.draw(WIDTH);
        Box window = drawing.marks().stream()
                .filter(mark ->
                        mark instanceof Mark.Block block && Ink.OK.faded(0.2).equals(block.fill()))
                .map(mark -> ((Mark.Block) mark).box())
                .findFirst()
                .orElseThrow();

        assertThat(ruler.secondsAt(window.x())).isCloseTo(0.5, within(1e-9));
        assertThat(ruler.secondsAt(window.right())).isCloseTo(0.7, within(1e-9));
        assertThat(String.join("", Drawings.words(drawing))).contains("t2: 100.00 ms (300 to 500) violated");
    }

    @Test
    void noLabelsOverlapAtAnyZoomOrWidth() {
        Random random = new Random(6);
        List<Channel> channels = List.of(
                analog("CH1", i -> i * 12.0 / SIZE),
                analog("A very long channel name".repeat(3), i -> -0.01 * (i % 9)));
        for (int round = 0; round < 150; round++) {
            List<Measured> rows = new ArrayList<>();
            for (int i = 0; i < 9; i++) {
                double ms = Math.pow(400, random.nextDouble());
                Range limits =
                        new Range(random.nextBoolean() ? ms / 2 : null, null, random.nextBoolean() ? ms * 9 : null);
                rows.add(interval("t" + i, 0.6 * random.nextDouble(), ms, limits, Verdict.TOO_CLOSE));
            }
            CaptureFigure figure = figure(channels, rows);
            CaptureZoom zoom = CaptureZoom.of(figure.capture())
                    .zoomed(Math.pow(1e5, Math.pow(random.nextDouble(), 3)), random.nextDouble());
            List<Double> cursorsS = List.of(zoom.secondsAt(random.nextDouble()), zoom.secondsAt(random.nextDouble()));

            Drawings.assertLegible(figure.draw(
                    500 + random.nextInt(1400), random.nextInt(700), zoom, new CaptureMarks("t1", null, cursorsS)));
        }
    }

    @Test
    void theViewStaysWithinTheCapture() {
        CaptureZoom whole = CaptureZoom.of(figure(analog("CH1", i -> 0)).capture());

        assertThat(whole.zoomed(4, 0.5).panned(99).endS()).isCloseTo((SIZE - 1) * STEP_S, within(1e-12));
        assertThat(whole.zoomed(1e12, 0.5).spanS()).isCloseTo(8 * STEP_S, within(1e-12));
        assertThat(whole.zoomed(4, 0.3).zoomed(0, 0.5)).isEqualTo(whole);
        assertThat(whole.around(new Moment(0.4, 0.5)).startS()).isCloseTo(0.35, within(1e-12));
    }

    @Test
    void aTimeHasTheUnitThatSuitsIt() {
        assertThat(CaptureRuler.time(0.51234, 1e-4)).isEqualTo("512.3 ms");
        assertThat(CaptureRuler.time(-2.5e-6, 1e-9)).isEqualTo("-2.5 µs");
        assertThat(CaptureRuler.time(12.0000015, 1e-7)).isEqualTo("12.0000015 s");
    }

    private static Measured interval(String label, double startS, double ms, Range limits, Verdict verdict) {
        Measured.Reading reading = new Measured.Reading(ms, 0.1, new Moment(startS, startS + ms / 1000), "CH1", "CH1");
        return new Measured(label, "", "ms", limits, reading, verdict, "");
    }

    private static boolean isTrace(Mark mark) {
        return mark instanceof Mark.Columns;
    }

    private static List<Point> trace(Drawing drawing) {
        return drawing.marks().stream()
                .filter(CaptureFigureTest::isTrace)
                .flatMap(mark -> ((Mark.Columns) mark).outline().points().stream())
                .toList();
    }

    private static CaptureFigure figure(Channel channel) {
        return figure(List.of(channel), List.of());
    }

    private static CaptureFigure figure(List<Channel> channels, List<Measured> intervals) {
        return new CaptureFigure(new Capture(channels, List.of()), Fixtures.panel("T460"), Map.of(), intervals);
    }

    private static Channel analog(String name, IntToDoubleFunction volts) {
        Samples values = new Samples();
        for (int i = 0; i < SIZE; i++) {
            values.add((float) volts.applyAsDouble(i));
        }
        return Channel.analog(name, "V", new Times.Even(0, STEP_S, SIZE), values, 0);
    }
}
