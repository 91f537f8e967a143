package org.panelbench.sequence;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.panelbench.Fixtures;
import org.panelbench.figures.SequenceFigure;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

/** With five panels, a solve must take under 5 ms and one step of a drag under 4 ms. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class SequenceBenchmark {
    private final List<Panel> five = Stream.of("B160", "T420", "T460", "T546", "T645")
            .map(Fixtures::panel)
            .toList();
    private final Schedule start = Schedule.of(five, Plan.EMPTY);
    private final Edge edge = Edge.of("backlight.on");

    @Benchmark
    public Schedule solve() {
        return Schedule.fastest(Network.of(five), Map.of());
    }

    /** Move, store, solve, check, list the steps and build the figure with its critical path. */
    @Benchmark
    public List<Object> dragStep() {
        Schedule next =
                Schedule.of(five, start.moved(edge, start.ms(edge) - 200).savedIn(Plan.EMPTY));
        return List.of(
                next.findings(),
                Step.text(next),
                new SequenceFigure(next, next.network().spans()).draw(1000));
    }
}
