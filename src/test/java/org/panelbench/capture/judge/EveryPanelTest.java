package org.panelbench.capture.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbench.Fixtures;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Network;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Signal;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;

/** A board that follows the planned sequence is measured as planned, and passes. */
class EveryPanelTest {
    static Stream<String> models() {
        return Fixtures.bundled().stream().map(Panel::model);
    }

    @ParameterizedTest
    @MethodSource("models")
    void followsItsPlan(String model) {
        Panel panel = Fixtures.panel(model);
        Schedule plan = Schedule.withMargins(Network.of(List.of(panel)), Map.of());
        Scope scope = new Scope(1, -100, 4000, 60_000).flawed(0.001, 0, 0);
        for (Signal signal : Probes.signals(panel)) {
            String name = signal.name();
            if (signal.isRail()) {
                Range volts = panel.supply(name).orElseThrow().volts();
                double level = volts.hasLimit() ? (volts.low() + volts.high()) / 2 : 4;
                double up = ms(plan, name + ".rise90", 0);
                double down = ms(plan, name + ".fall90", 3900);
                double rise = up - ms(plan, name + ".rise10", up - 1);
                double fall = ms(plan, name + ".fall10", down + 1) - down;
                scope.analog(name, level, Scope.rail(level, Math.max(rise, 1e-6), up, down, Math.max(fall, 1e-6)));
            } else {
                double on = ms(plan, name + ".on", ms(plan, name + ".start", 300));
                double off = ms(plan, name + ".off", ms(plan, name + ".end", on + 100));
                DoubleUnaryOperator volts = name.equals("video") ? scope.lvds(on, off) : Scope.pulse(3.3, on, off);
                scope.analog(name, 3.3, volts);
            }
        }

        Judgement judgement = scope.judge(panel);

        assertThat(judgement.findings()).noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
        assertThat(judgement.worst().levels()).anyMatch(level -> level.verdict() == Verdict.WITHIN);
        panel.intervals()
                .filter(Interval::hasEdges)
                .filter(row -> !row.nextCycle())
                .forEach(row -> assertThat(Objects.requireNonNull(
                                        Scope.row(judgement, row.label()).reading(), row.label())
                                .value())
                        .as(row.label())
                        .isCloseTo(plan.ms(Edge.of(row.to())) - plan.ms(Edge.of(row.from())), within(0.3)));
    }

    private static double ms(Schedule plan, String edge, double otherwise) {
        return plan.timesMs().getOrDefault(Edge.of(edge), otherwise);
    }
}
