package org.panelbench.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

class ScheduleTest {
    private static final Edge BACKLIGHT_ON = Edge.of("backlight.on");

    /** Another maker's table: the rail is VCC, and its t3 is the T460's t2. */
    private static Panel secondSource(String limits) {
        return Fixtures.partial(
                """
                'supplies': [{'name': 'VCC'}], 'sequences': [{'intervals': [
                  {'label': 't3', 'from': 'VCC.rise90', 'to': 'video.on', 'basis': 'stated', 'ms': {%s}}]}]"""
                        .formatted(limits));
    }

    private static List<Panel> panels(String... names) {
        return Stream.of(names).map(Fixtures::panel).toList();
    }

    private static List<Finding> errors(Schedule schedule) {
        return schedule.findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .toList();
    }

    @Test
    void theFirstPlanIsLegalAndClearOfEveryLimit() {
        Schedule schedule = Schedule.of(panels("T420", "T460", "T546", "T645"), Plan.EMPTY);
        assertThat(schedule.network().spans())
                .filteredOn(span -> span.place() instanceof Span.Between)
                .hasSize(14)
                .allSatisfy(span -> assertThat(schedule.ms(span).orElseThrow())
                        .isStrictlyBetween(span.ms().low(), span.ms().high()));
    }

    @Test
    void panelsAreMatchedByEdgesWhateverTheirLabelsAndRailNames() {
        Network network = Network.of(List.of(Fixtures.panel("T460"), secondSource("'min': 20, 'max': 80")));
        Span shared = network.span("t2");
        assertThat(shared.limitsText("ms")).isEqualTo("20 to 50 ms");
        assertThat(shared.setBy()).isEqualTo("min: X1; max: T460HVD01.0");
        assertThat(network.span("x1:t3")).isEqualTo(shared);
        assertThat(network.span("T460:t3").ms().min()).isEqualTo(450);
        assertThatThrownBy(() -> network.span("t3")).hasMessageContaining("names different intervals");
        assertThat(Schedule.fastest(network, Map.of()).ms(Edge.of("video.on"))).isEqualTo(20.4);
    }

    @Test
    void severalRailsAreMatchedByVoltage() {
        Panel twoRails = Fixtures.partial(
                """
                'supplies': [{'name': 'VIO', 'volts': {'typ': 3.3}}, {'name': 'VIN', 'volts': {'typ': 12}}],
                'sequences': [{'intervals': [{'label': 'a', 'from': 'VIO.rise90', 'to': 'VIN.rise10'}]}]""");
        assertThat(Network.of(List.of(Fixtures.panel("T420"), twoRails))
                        .span("a")
                        .place())
                .isEqualTo(new Span.Between(Edge.of("VIO.rise90"), Edge.of("VDD.rise10")));
    }

    @Test
    void aConflictNamesItsIntervalsAndTheGap() {
        Network network = Network.of(List.of(Fixtures.panel("T460"), secondSource("'min': 60")));
        assertThat(SequenceCheck.conflicts(network))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("10 ms apart", "X1 needs t3 ≥ 60 ms", "T460HVD01.0 needs t2 ≤ 50 ms");
    }

    @Test
    void aConflictAlongAChainNamesEveryLinkAndNothingElse() {
        Panel hurried = Fixtures.partial(
                """
                'sequences': [{'intervals': [
                  {'label': 'all', 'from': 'VDD.rise10', 'to': 'backlight.on', 'ms': {'max': 400}}]}]""");
        assertThat(SequenceCheck.conflicts(Network.of(List.of(Fixtures.panel("T420"), hurried))))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("50.5 ms apart", "t1 ≥ 0.4", "t2 ≥ 0.1", "t3 ≥ 450", "all ≤ 400")
                .doesNotContain("t8");
    }

    @Test
    void aTypedValueLeavesTheOtherIntervalsAsTheyWereEvenBrokenOnes() {
        Schedule first = Schedule.of(panels("T460"), Plan.EMPTY);
        Network network = first.network();
        Schedule typed = first.with(network.span("t3"), 400).with(network.span("t2"), 70);
        assertThat(typed.verdict(network.span("t3"))).isEqualTo("50 ms short");
        assertThat(typed.verdict(network.span("t2"))).isEqualTo("20 ms too long");
        assertThat(network.spans())
                .filteredOn(span -> !List.of("t2", "t3").contains(span.label()))
                .allSatisfy(span -> assertThat(typed.ms(span)).isEqualTo(first.ms(span)));
    }

    @Test
    void aMovedEdgeMayBreakALimitButNotPassItsOwnSignal() {
        Schedule fastest = Schedule.fastest(Network.of(panels("T420")), Map.of());
        assertThat(errors(fastest.moved(BACKLIGHT_ON, 400.5)))
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("t3", "50 ms short"));
        assertThat(fastest.moved(Edge.of("VDD.rise10"), 99).ms(Edge.of("VDD.rise10")))
                .isEqualTo(0.4);
    }

    @Test
    void aSavedPlanCarriesOverToOtherPanels() {
        Network network = Network.of(List.of(Fixtures.panel("T420"), secondSource("'max': 80")));
        Schedule planned = Schedule.withMargins(network, Map.of(network.span("t2"), 42.0));
        Plan plan = planned.savedIn(Plan.EMPTY);
        assertThat(Schedule.of(network.panels(), plan).timesMs()).isEqualTo(planned.timesMs());

        Schedule alone = Schedule.of(List.of(secondSource("'max': 80")), plan);
        assertThat(alone.ms(alone.network().span("t3"))).contains(42.0);
        Schedule withBacklight = Schedule.of(panels("T460"), plan);
        assertThat(withBacklight.ms(withBacklight.network().span("t2"))).contains(42.0);
        assertThat(errors(withBacklight)).isEmpty();
        assertThat(withBacklight.ms(Edge.of("VDDB.rise10"))).isZero();
    }

    @Test
    void openStrapsVoidOnlyTheLimitsThatSaySo() {
        Network network = new Network(panels("T460", "T546"), true);
        assertThat(errors(Schedule.fastest(network, Map.of(network.span("t8"), 2.0))))
                .extracting(Finding::panel)
                .containsExactly(Fixtures.panel("T546").key());
    }

    @Test
    void dipsAndUnknownIntervalsAreNotCheckedUntilTheyHaveAValue() {
        Schedule schedule = Schedule.of(panels("T420", "T460"), Plan.EMPTY);
        Span dip = schedule.network().span("T6");
        assertThat(schedule.verdict(dip)).isEqualTo("not checked");
        assertThat(schedule.verdict(schedule.network().span("t10"))).isEqualTo("not checked");
        assertThat(schedule.with(dip, 12).verdict(dip)).isEqualTo("2 ms too long");
    }

    @Test
    void theBacklightsPartAnswersForTheLcdLimitsThatItsEdgesBreak() {
        Schedule late = Schedule.of(panels("T460"), Plan.EMPTY).moved(Edge.of("video.on"), 200);
        assertThat(late.withBrokenNeighbours(late.network().backlightSpans()))
                .extracting(Span::label)
                .containsExactly("t2", "t3", "t4", "T1", "T2", "T3", "T4", "T5", "T6");
    }

    @Test
    void eachBundledPanelsFirstAndFastestPlansRaiseNoAlarm() {
        assertThat(Fixtures.bundled()).allSatisfy(panel -> {
            Network network = Network.of(List.of(panel));
            assertThat(List.of(Schedule.of(List.of(panel), Plan.EMPTY), Schedule.fastest(network, Map.of())))
                    .flatMap(Schedule::findings)
                    .filteredOn(finding -> finding.severity() != Finding.Severity.NOTE)
                    .isEmpty();
        });
    }

    /** The datasheet has a rise of at least 0.5 ms, HPD within 200 ms, and the picture within 50 ms of the video. */
    @Test
    void theFastestPlanWaitsForTheSlowestPanel() {
        Network network = Network.of(panels("N116"));
        Schedule fastest = Schedule.fastest(network, Map.of());
        assertThat(fastest.ms(Edge.of("training.start"))).isEqualTo(200.5);
        assertThat(fastest.ms(BACKLIGHT_ON)).isEqualTo(250.5);
        assertThat(Step.text(fastest)).contains("HPD goes high: by 200.5 ms");
        assertThat(fastest.with(network.span("t3"), 20).findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("HPD high", "may take 200 ms"));
        assertThat(fastest.moved(BACKLIGHT_ON, 210.5).findings())
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("without a picture", "40 ms before"));
    }

    @Test
    void aRailTimedOnlyAtItsTopIsStillSwitchedOn() {
        assertThat(Step.of(Schedule.of(panels("AT070"), Plan.EMPTY)))
                .filteredOn(Step::isAction)
                .map(Step::action)
                .startsWith(
                        "switch DVDD on (10 %)",
                        "bring VGL up to 90 %", "bring AVDD up to 90 %", "bring VGH up to 90 %");
    }

    @Test
    void aRailThatTheFiguresLeaveOutIsNamed() {
        assertThat(Schedule.of(panels("AT070"), Plan.EMPTY).findings())
                .filteredOn(finding -> finding.code().equals("sequence.rail-untimed"))
                .singleElement()
                .satisfies(finding -> assertThat(finding.message()).contains("VCOM"));
    }

    @Test
    void anAbsurdLimitIsRefused() {
        assertThatThrownBy(() -> Network.of(List.of(secondSource("'min': 1e300"))))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("t3 of the X1");
    }
}
