package org.panelbench.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.Fixtures;
import org.panelbench.backlight.Pwm;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Drawings;
import org.panelbench.drawing.Ink;
import org.panelbench.drawing.Paper;
import org.panelbench.library.Folders;
import org.panelbench.library.Hosts;
import org.panelbench.sequence.Schedule;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.timing.Drive;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Timing;
import org.panelbench.timing.TimingPlan;

class ReportTest {
    private static final Panel T460 = Fixtures.panel("T460");

    private static Report report(List<Panel> panels, Plan plan, String notes) {
        return new Report(panels, plan, null, notes, panel -> Ink.BLUE);
    }

    private static String text(Report report) {
        return report.pages(Paper.A4).stream()
                .flatMap(page -> Drawings.words(page).stream())
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @EnumSource(Paper.class)
    void everyPageOfFivePanelsIsLegible(Paper paper) {
        assertThat(report(Fixtures.bundled(), Plan.EMPTY, "").pages(paper)).allSatisfy(Drawings::assertLegible);
    }

    @Test
    void holdsEverySectionInOrder() {
        assertThat(text(report(List.of(Fixtures.panel("T420")), Plan.EMPTY, "R12 is 10 kΩ")))
                .containsSubsequence(
                        "Key figures",
                        "Project notes",
                        "R12 is 10 kΩ",
                        "Findings",
                        "datasheet.vcom-byte",
                        "Supplies",
                        "Straps",
                        "LVDS_SEL",
                        "Timing: T420",
                        "Power sequence: T420",
                        "Sequence steps",
                        "Open cell",
                        "VCOM: T420",
                        "Bench checklist",
                        "No host is chosen",
                        "Connector on the panel");
    }

    @Test
    void checksThePlanAndNotTheDefaults() {
        // The datasheet allows 82 MHz and 240 Hz at most, and needs 450 ms for t3.
        Plan plan = TimingPlan.keep(Plan.EMPTY, new Drive(PanelMode.of(T460).get(0), Timing.of(90, 1328, 1125)))
                .with(Pwm.KEY, new Pwm(1000, 50));
        Schedule schedule = Schedule.of(List.of(T460), plan);
        Report report = report(
                List.of(T460), schedule.with(schedule.network().span("t3"), 400).savedIn(plan), "");
        assertThat(report.findings())
                .extracting(Finding::code)
                .contains("timing.clock-high", "timing.at-edge", "backlight.frequency-high");
        assertThat(report.findings().get(0).severity()).isEqualTo(Finding.Severity.ERROR);
        assertThat(text(report)).contains("90 MHz, out of range", "1 kHz, out of range", "400 ms, 50 ms short");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "'link':{'type':'rgb'},'backlight':{'kind':'bare-leds','ledMa':{'max':40}},'connectors':[{}]",
                "'supplies':[{'name':'VCC'}],'modes':[{'clockMHz':{'min':30,'max':50}}]",
                "'modes':[{'clockMHz':{'typ':33},'hTotal':{'typ':1056},'vTotal':{'typ':525}}]",
                "'sequences':[{'intervals':[{'label':'t1','ms':{'min':5}}]}]"
            })
    void aPartialSpecPassesNothing(String members) {
        Report report = report(List.of(Fixtures.partial(members)), Plan.EMPTY, "");
        assertThat(report.pages(Paper.LETTER)).allSatisfy(Drawings::assertLegible);
        assertThat(text(report))
                .contains("not stated", "Bench checklist")
                .doesNotContain("OK", "within limits", "null");
    }

    @Test
    void theContentsNameThePageOfEachHeading() {
        List<Drawing> pages = report(Fixtures.bundled(), Plan.EMPTY, "").pages(Paper.A4);
        List<String> first = Drawings.words(pages.get(0));
        for (String heading : List.of("Straps", "VCOM: T420HVD02.3", "Bench checklist: AUO T645HF02 V1")) {
            int page = Integer.parseInt(first.get(first.indexOf(heading) - 1));
            assertThat(page).isGreaterThan(1);
            assertThat(Drawings.words(pages.get(page - 1))).contains(heading);
        }
    }

    @Test
    void warnsOfASecondSourceThatTheBoardWouldDamage() {
        Report report = report(List.of(Fixtures.panel("T420"), Fixtures.panel("T645")), Plan.EMPTY, "");
        assertThat(report.findings())
                .anyMatch(finding -> finding.severity() == Finding.Severity.ERROR
                        && finding.pins().containsAll(List.of(48, 49, 50, 51)));
        assertThat(text(report)).contains("T645HF02 V1 on a board wired for T420HVD02.3");
    }

    @Test
    void everyPageIsLegibleWithAHost() {
        Host host = Hosts.load(new Folders(Path.of("specs"), Path.of("target", "no-home")))
                .find("VAB-820")
                .host();
        Report report = new Report(Fixtures.bundled(), Plan.EMPTY, host, "", panel -> Ink.BLUE);
        assertThat(report.pages(Paper.LETTER)).allSatisfy(Drawings::assertLegible);
        // The board gives 3.3 or 5 V, and the TV panels need 12.
        assertThat(report.findings()).extracting(Finding::code).contains("host.supply");
    }

    @Test
    void longNotesRunOn() {
        String notes = "A line of notes.\n".repeat(200) + "x".repeat(400) + " The end.";
        Report report = report(List.of(Fixtures.partial("")), Plan.EMPTY, notes);
        assertThat(report.pages(Paper.A4)).allSatisfy(Drawings::assertLegible);
        assertThat(text(report)).contains("The end.");
    }
}
