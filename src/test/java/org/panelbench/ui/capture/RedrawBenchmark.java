package org.panelbench.ui.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.WritableImage;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.panelbench.Fixtures;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Samples;
import org.panelbench.capture.Times;
import org.panelbench.capture.judge.Judge;
import org.panelbench.capture.judge.Probes;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Theme;
import org.panelbench.figures.CaptureFigure;
import org.panelbench.figures.CaptureMarks;
import org.panelbench.figures.CaptureZoom;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.CanvasSurface;

/** A redraw must take under 8 ms at any zoom: three noisy channels of 2,000,000 samples, in a full-HD window. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Dglass.platform=Monocle", "-Dmonocle.platform=Headless", "-Dprism.order=sw"})
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
public class RedrawBenchmark {
    private static final int SAMPLES = 2_000_000;
    private static final int WIDTH = 1620;
    private static final int HEIGHT = 580;

    @Param({"1", "4", "30", "1000", "100000"})
    public double factor;

    private CaptureFigure figure;
    private CaptureZoom zoom;
    private Canvas canvas;
    private WritableImage pixels;

    @Setup
    public void judge() {
        Random noise = new Random(1);
        List<Samples> volts = List.of(new Samples(), new Samples(), new Samples());
        Times.Listed times = new Times.Listed();
        for (int i = 0; i < SAMPLES; i++) {
            double ms = i * 1000.0 / SAMPLES;
            times.add(ms / 1000);
            double supply = 12 * Math.max(0, Math.min(1, Math.min(ms - 50, 920 - ms) / 15));
            double video = ms < 90 || ms > 880 ? 0 : noise.nextBoolean() ? 1.05 : 1.45;
            volts.get(0).add((float) (supply + 0.04 * noise.nextGaussian()));
            volts.get(1).add((float) (video + 0.02 * noise.nextGaussian()));
            volts.get(2).add((float) ((ms > 600 && ms < 800 ? 3.3 : 0) + 0.03 * noise.nextGaussian()));
        }
        List<Channel> channels = new ArrayList<>();
        volts.forEach(values -> channels.add(Channel.analog("CH" + (channels.size() + 1), "V", times, values, 0)));
        Capture capture = new Capture(channels, List.of());
        Panel panel = Fixtures.panel("T460");
        Probes probes = Probes.NONE.with("VDD", "CH1").with("video", "CH2").with("backlight", "CH3");
        figure = new CaptureFigure(
                capture,
                panel,
                probes.channels(),
                Judge.of(capture, panel, probes).worst().intervals());
        zoom = CaptureZoom.of(capture).zoomed(factor, 0.6);
        Platform.startup(() -> {
            canvas = new Canvas(WIDTH, HEIGHT);
            pixels = new WritableImage(1, 1);
        });
    }

    @TearDown
    public void exit() {
        Platform.exit();
    }

    /** From samples to shapes. */
    @Benchmark
    public Drawing shapes() {
        return figure.draw(WIDTH, HEIGHT, zoom, CaptureMarks.NONE);
    }

    /** And on to the canvas's pixels, without a graphics card. Asking for one pixel makes it paint them all. */
    @Benchmark
    public WritableImage painted() {
        return CompletableFuture.supplyAsync(
                        () -> {
                            canvas.getGraphicsContext2D().clearRect(0, 0, WIDTH, HEIGHT);
                            shapes().renderOn(new CanvasSurface(canvas.getGraphicsContext2D(), Theme.LIGHT));
                            return canvas.snapshot(null, pixels);
                        },
                        Platform::runLater)
                .join();
    }
}
