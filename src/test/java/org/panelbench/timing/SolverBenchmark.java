package org.panelbench.timing;

import java.util.List;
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
import org.panelbench.spec.Panel;

/** A solve must take under 5 ms. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SolverBenchmark {
    private final List<Panel> one = List.of(Fixtures.panel("T460"));
    private final List<Panel> three =
            Stream.of("T460", "T420", "B160").map(Fixtures::panel).toList();

    @Benchmark
    public Solution onePanel() {
        return Solver.solve(one, Goal.lowestClock(50));
    }

    @Benchmark
    public Solution threePanels() {
        return Solver.solve(three, Goal.nearestTypical(60));
    }

    /** Every mode is tried. */
    @Benchmark
    public Solution noSolution() {
        return Solver.solve(three, Goal.atClock(60, 60));
    }
}
