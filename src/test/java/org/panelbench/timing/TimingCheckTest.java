package org.panelbench.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.Fixtures;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

class TimingCheckTest {
    private static final String FULL_HD = "'display':{'pixels':{'h':1920,'v':1080}}";

    private static PanelMode table(String name) {
        return PanelMode.of(Fixtures.panel(name)).get(0);
    }

    private static Drive typical(PanelMode table) {
        return new Drive(table, Typical.stated(table).orElseThrow());
    }

    private static List<String> faults(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .map(finding -> finding.severity().name().charAt(0) + ":"
                        + finding.code().replace("timing.", ""))
                .toList();
    }

    @Test
    void noTypicalModeIsFlagged() {
        List<PanelMode> tables = Fixtures.bundled().stream()
                .flatMap(panel -> PanelMode.of(panel).stream())
                .toList();
        assertThat(tables).hasSizeGreaterThanOrEqualTo(14);
        assertThat(tables).allSatisfy(table -> assertThat(faults(typical(table).findings()))
                .isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "T460, 74.25, 1101, 1125, E:h-blank-multiple",
        "T420, 74.25, 1101, 1125, ''",
        "T460, 50, 1040, 1096, E:refresh-low E:line-rate-low",
        "T460, 82, 1328, 1480, E:refresh-low",
        "T546, 80.74, 580, 1200, W:line-rate-high",
        "T546, 80.74, 579, 1200, E:line-rate-high",
        "T546, 80.75, 580, 1200, E:clock-high W:line-rate-high",
        "T460, 74.25, 1100, 1095, E:v-total-low",
        "T460, 148.5, 2200, 1125, E:clock-high E:h-total-high W:channel-mix-up W:channel-mix-up",
        "T460, 37.125, 550, 1125, E:clock-low E:no-blanking W:channel-mix-up W:channel-mix-up",
        "T460, 64.8, 960, 1125, E:no-blanking",
        "B160, 170, 2100, 1144, W:off-typical"
    })
    void judges(String panel, double clockMHz, int hTotal, int vTotal, String expected) {
        Drive drive = new Drive(table(panel), Timing.of(clockMHz, hTotal, vTotal));
        assertThat(String.join(" ", faults(drive.findings()))).isEqualTo(expected);
    }

    @Test
    void porchIsCheckedThoughTheTotalHolds() {
        PanelMode table = table("B160");
        Timing timing = table.withPorches(typical(table).timing(), Axis.H, new Porches(40, 60, 80));
        assertThat(timing.hTotal()).isEqualTo(2100);
        assertThat(faults(new Drive(table, timing).findings())).containsExactly("E:h-sync-low");
    }

    @Test
    void longerTotalIsSpreadWithinThePorchLimits() {
        PanelMode table = table("B160");
        Timing timing = table.edited(typical(table).timing(), Parameter.H_TOTAL, 2138);
        assertThat(table.porches(timing, Axis.H)).isEqualTo(new Porches(48, 90, 80));
    }

    @Test
    void wholePictureCountsAllChannels() {
        VideoTiming whole = typical(table("T460")).whole().orElseThrow();
        assertThat(List.of(whole.hActive(), whole.hTotal(), whole.vTotal())).containsExactly(1920, 2200, 1125);
        assertThat(whole.clockMHz()).isEqualTo(148.5);
        assertThat(typical(table("B160")).whole()).contains(new VideoTiming(144, 1920, 40, 80, 60, 1080, 3, 6, 55));
    }

    @Test
    void otherPanelsTakeTheSamePictureOverTheirOwnChannels() {
        Drive drive = typical(table("T460"));
        assertThat(drive.on(Fixtures.panel("T420")).findings()).isEmpty();
        Drive.Verdict quad = drive.on(Fixtures.panel("T546"));
        assertThat(quad.drive().timing()).isEqualTo(Timing.of(37.125, 550, 1125));
        assertThat(faults(quad.findings())).containsExactly("E:clock-low", "E:refresh-low", "E:line-rate-low");
        assertThat(faults(drive.on(Fixtures.partial("'display':{'pixels':{'h':800,'v':480}}"))
                        .findings()))
                .containsExactly("E:resolution");
    }

    @Test
    void bareSpecSaysThatNothingWasChecked() {
        Panel bare = Fixtures.partial("");
        assertThat(TimingPlan.current(Plan.EMPTY, bare)).isEmpty();
        assertThat(new Drive(PanelMode.of(bare).get(0), Timing.of(74.25, 1100, 1125)).findings())
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .contains("Not checked", "clock", "refresh", "H total", "V total");
    }

    @Test
    void rangesWithoutTypicalStartLegally() {
        Panel panel = Fixtures.partial(FULL_HD + ",'modes':[{'clockMHz':{'min':130,'max':140},"
                + "'hBlank':{'min':100,'max':600},'vTotal':{'min':1090,'max':1300}}]");
        Drive start = TimingPlan.current(Plan.EMPTY, panel).orElseThrow();
        assertThat(start.timing().clockMHz()).isBetween(130.0, 140.0);
        assertThat(faults(start.findings())).isEmpty();
    }

    @Test
    void planKeepsEachModeApart() {
        Panel panel = Fixtures.panel("B160");
        PanelMode stereo = PanelMode.named(panel, "3d 120");
        Drive edited = new Drive(stereo, new Timing(280, 2100, 1144, new Porches(110, 50, 20), null));
        Plan plan = TimingPlan.choose(TimingPlan.keep(Plan.EMPTY, edited), table("B160"));
        assertThat(TimingPlan.current(plan, panel)).contains(typical(table("B160")));
        assertThat(TimingPlan.current(TimingPlan.choose(plan, stereo), panel)).contains(edited);
        assertThat(TimingPlan.current(TimingPlan.reset(plan, stereo), panel)).contains(typical(stereo));
        assertThatThrownBy(() -> PanelMode.named(panel, "120"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("2D 120 Hz, 3D 120 Hz");
    }
}
