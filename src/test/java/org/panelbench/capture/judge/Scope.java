package org.panelbench.capture.judge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.panelbench.Fixtures;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Samples;
import org.panelbench.capture.Times;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;

/** An imperfect instrument that records signals whose true course, in volts against milliseconds, is known. */
final class Scope {
    final Random random;
    private final Times.Even times;
    private final List<Channel> channels = new ArrayList<>();
    private final Map<String, String> probes = new LinkedHashMap<>();
    private double noise = 0.003;
    private double quantum;
    private double missing;

    Scope(long seed, double startMs, double endMs, int samples) {
        random = new Random(seed);
        times = new Times.Even(startMs / 1000, (endMs - startMs) / 1000 / samples, samples);
    }

    /** Noise and quantum as parts of a channel's full scale, and the part of the samples that have no value. */
    Scope flawed(double noisePart, double quantumPart, double missingPart) {
        noise = noisePart;
        quantum = quantumPart;
        missing = missingPart;
        return this;
    }

    Scope analog(String signal, double fullScale, DoubleUnaryOperator volts) {
        Samples values = new Samples();
        double step = quantum * fullScale;
        for (int i = 0; i < times.size(); i++) {
            double value = volts.applyAsDouble(1000 * times.secondsAt(i)) + noise * fullScale * random.nextGaussian();
            value = step == 0 ? value : step * Math.rint(value / step);
            values.add(random.nextDouble() < missing ? Float.NaN : (float) value);
        }
        return add(signal, Channel.analog(nextName(), "V", times, values, 0));
    }

    Scope logic(String signal, DoubleUnaryOperator volts) {
        Times.Listed changes = new Times.Listed();
        Samples values = new Samples();
        for (int i = 0; i < times.size(); i++) {
            float value = volts.applyAsDouble(1000 * times.secondsAt(i)) > 1.5 ? 1 : 0;
            if (i == 0 || i == times.size() - 1 || value != values.get(values.size() - 1)) {
                changes.add(times.secondsAt(i));
                values.add(value);
            }
        }
        return add(signal, Channel.logic(nextName(), changes, values, times.stepS()));
    }

    Capture capture() {
        return new Capture(channels, List.of());
    }

    Probes probes() {
        return new Probes(probes);
    }

    Judgement judge(String panel) {
        return judge(Fixtures.panel(panel));
    }

    Judgement judge(Panel panel) {
        return Judge.of(capture(), panel, probes());
    }

    /** A clock far faster than the samples. */
    DoubleUnaryOperator clock(double onMs, double offMs, double rest, double low, double high) {
        return ms -> ms < onMs || ms >= offMs ? rest : random.nextBoolean() ? low : high;
    }

    DoubleUnaryOperator lvds(double onMs, double offMs) {
        return clock(onMs, offMs, 0, 1.05, 1.45);
    }

    /** Straight ramps, placed by their 90 % points and timed from 10 % to 90 %. */
    static DoubleUnaryOperator rail(double volts, double riseMs, double upMs, double downMs, double fallMs) {
        return ms ->
                volts * Math.max(0, Math.min(1, 0.9 + 0.8 * Math.min((ms - upMs) / riseMs, (downMs - ms) / fallMs)));
    }

    static DoubleUnaryOperator pulse(double volts, double onMs, double offMs) {
        return ms -> ms >= onMs && ms < offMs ? volts : 0;
    }

    static DoubleUnaryOperator pwm(double hz, double dutyPercent, double onMs, double offMs) {
        return ms -> ms >= onMs && ms < offMs && (ms - onMs) * hz / 1000 % 1 < dutyPercent / 100 ? 3.3 : 0;
    }

    static DoubleUnaryOperator sum(DoubleUnaryOperator... parts) {
        return ms -> {
            double volts = 0;
            for (DoubleUnaryOperator part : parts) {
                volts += part.applyAsDouble(ms);
            }
            return volts;
        };
    }

    static Measured row(Judgement judgement, String label) {
        return row(judgement.worst(), label);
    }

    static Measured row(Judgement.Results results, String label) {
        return Stream.concat(results.intervals().stream(), results.levels().stream())
                .filter(measured -> measured.label().equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** The codes of errors and warnings. */
    static List<String> complaints(Judgement judgement) {
        return judgement.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .map(Finding::code)
                .toList();
    }

    private String nextName() {
        return "CH" + (channels.size() + 1);
    }

    private Scope add(String signal, Channel channel) {
        channels.add(channel);
        probes.put(signal, channel.name());
        return this;
    }
}
