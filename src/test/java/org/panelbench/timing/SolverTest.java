package org.panelbench.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.panelbench.Fixtures;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Panel;

class SolverTest {
    private static final int WIDTH = 240;
    private static final int HEIGHT = 100;

    private static Solution solve(Goal goal, String... panels) {
        return Solver.solve(Stream.of(panels).map(Fixtures::panel).toList(), goal);
    }

    private static Timing timing(Goal goal, String... panels) {
        return solve(goal, panels).drives().get(0).timing();
    }

    @Example
    void findsTheLowestClock() {
        assertThat(timing(Goal.lowestClock(50), "T460")).isEqualTo(Timing.of(62.4, 1040, 1200));
        assertThat(timing(Goal.lowestClock(60), "T460")).isEqualTo(Timing.of(68.3904, 1040, 1096));
        assertThat(timing(Goal.lowestClock(60), "T460", "T420")).isEqualTo(Timing.of(68.64, 1040, 1100));
    }

    @Example
    void typicalRateGivesTheTypicalTiming() {
        assertThat(timing(Goal.nearestTypical(60), "T460")).isEqualTo(Timing.of(74.25, 1100, 1125));
        assertThat(timing(Goal.atClock(60, 74.25), "T460")).isEqualTo(Timing.of(74.25, 1100, 1125));
    }

    @Example
    void prefersTheModeMeantForTheRate() {
        assertThat(solve(Goal.lowestClock(75), "B160")
                        .drives()
                        .get(0)
                        .table()
                        .mode()
                        .name())
                .isEqualTo("2D 75 Hz");
    }

    @Example
    void namesTheLimitThatForbidsIt() {
        assertThat(reason(Goal.nearestTypical(60), "T460", "T546")).contains("T546HB01 V1's minimum refresh (94 Hz)");
        assertThat(reason(Goal.atClock(60, 90), "T460")).contains("maximum clock (82 MHz");
        assertThat(reason(Goal.atClock(60, 60), "T460")).contains("minimum H total (1040", "68.3904 MHz");
    }

    @Example
    void neverGoesBelowATotalThatHasNoMinimum() {
        Panel panel = Fixtures.partial(
                "'display':{'pixels':{'h':800,'v':480}}," + "'modes':[{'hTotal':{'typ':1056},'vTotal':{'typ':525}}]");
        assertThat(Solver.solve(List.of(panel), Goal.lowestClock(60))
                        .drives()
                        .get(0)
                        .timing())
                .isEqualTo(Timing.of(33.264, 1056, 525));
        assertThat(Solver.solve(List.of(Fixtures.partial("")), Goal.lowestClock(60))
                        .found())
                .isFalse();
    }

    private static String reason(Goal goal, String... panels) {
        Solution solution = solve(goal, panels);
        assertThat(solution.found()).isFalse();
        return solution.findings().get(0).message();
    }

    @Property(tries = 250, seed = "20240611")
    void agreesWithBruteForce(@ForAll long seed) {
        Random random = new Random(seed);
        List<Panel> panels = Stream.generate(() -> randomPanel(random))
                .limit(1 + random.nextInt(3))
                .toList();
        double hz = 50 + random.nextInt(200) / 10.0;
        int channels = panels.get(0).modes().get(0).pixelsPerClock();

        List<int[]> free = legal(panels, hz, 0);
        assertBest(panels, Goal.lowestClock(hz), free, totals -> (double) totals[0] * totals[1]);
        assertBest(
                panels,
                Goal.nearestTypical(hz),
                free,
                totals -> Math.hypot(totals[0] / 300.0 - 1, totals[1] / 120.0 - 1));

        double wholeMHz = 1.7 + random.nextInt(100) / 100.0;
        assertBest(
                panels,
                Goal.atClock(hz, wholeMHz / channels),
                legal(panels, hz, wholeMHz),
                totals -> Math.abs(wholeMHz * 1e6 / totals[0] / totals[1] - hz));
    }

    private static void assertBest(List<Panel> panels, Goal goal, List<int[]> legal, ToDoubleFunction<int[]> cost) {
        Solution solution = Solver.solve(panels, goal);
        assertThat(solution.found()).isEqualTo(!legal.isEmpty());
        assertThat(Finding.anyError(solution.findings())).isEqualTo(legal.isEmpty());
        assertThat(solution.findings()).noneMatch(finding -> finding.severity() == Finding.Severity.WARNING);
        for (Drive drive : solution.drives()) {
            int[] totals = {
                drive.timing().hTotal() * drive.table().pixelsPerClock(),
                drive.timing().vTotal()
            };
            assertThat(legal).contains(totals);
            assertThat(cost.applyAsDouble(totals))
                    .isCloseTo(legal.stream().mapToDouble(cost).min().orElseThrow(), within(1e-9));
        }
    }

    /** Every pair of totals for the whole picture that all panels allow. A clock of 0 is free. */
    private static List<int[]> legal(List<Panel> panels, double hz, double givenMHz) {
        List<int[]> legal = new ArrayList<>();
        for (int h = WIDTH + 1; h <= 400; h++) {
            for (int v = HEIGHT + 1; v <= 160; v++) {
                double mHz = givenMHz > 0 ? givenMHz : hz * h * v / 1e6;
                boolean allowed = Math.abs(mHz * 1e6 / h / v / hz - 1) <= 0.001;
                for (Panel panel : panels) {
                    allowed = allowed && allows(panel.modes().get(0), mHz, h, v);
                }
                if (allowed) {
                    legal.add(new int[] {h, v});
                }
            }
        }
        return legal;
    }

    private static boolean allows(Mode mode, double mHz, int h, int v) {
        int channels = mode.pixelsPerClock();
        int clocks = h / channels;
        return h % channels == 0
                && mode.hTotal().allows(clocks)
                && (clocks - WIDTH / channels) % mode.hBlankMultiple() == 0
                && mode.vBlank().allows(v - HEIGHT)
                && mode.clockMHz().allows(mHz / channels)
                && mode.lineKHz().allows(mHz * 1e3 / h)
                && mode.refreshHz().allows(mHz * 1e6 / h / v);
    }

    private static Panel randomPanel(Random random) {
        int channels = 1 << random.nextInt(3);
        return Fixtures.partial("'display':{'pixels':{'h':" + WIDTH + ",'v':" + HEIGHT + "}},'modes':[{'deOnly':true"
                + ",'pixelsPerClock':" + channels + ",'hBlankMultiple':" + (1 + random.nextInt(3))
                + range(
                        "hTotal",
                        (250 + random.nextInt(50)) / channels,
                        300 / channels,
                        (300 + random.nextInt(99)) / channels)
                + range("vBlank", 3 + random.nextInt(17), 20, 20 + random.nextInt(40))
                + range(
                        "clockMHz",
                        (1.6 + random.nextDouble() * 0.6) / channels,
                        2.2 / channels,
                        (2.2 + random.nextDouble()) / channels)
                + range("lineKHz", 6 + random.nextInt(12) / 10.0, 7.2, 7.2 + random.nextInt(20) / 10.0)
                + range("refreshHz", 45 + random.nextInt(10), 60, 63 + random.nextInt(12))
                + "}]");
    }

    private static String range(String field, Number min, Number typ, Number max) {
        return ",'" + field + "':{'min':" + min + ",'typ':" + typ + ",'max':" + max + "}";
    }
}
