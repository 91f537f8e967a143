package org.panelbench.backlight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.Fixtures;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

class PwmCheckTest {
    private static List<Panel> panels(String names) {
        return Arrays.stream(names.split(" ")).map(Fixtures::panel).toList();
    }

    private static List<Finding> check(String backlight) {
        return PwmCheck.of(List.of(Fixtures.partial("'backlight':{" + backlight + "}")), new Pwm(200, 50));
    }

    @ParameterizedTest
    @CsvSource({
        "T460, 140, 5, ''",
        "T460, 240, 100, ''",
        "T460, 139.9, 50, frequency-low",
        "T460, 240.1, 4.9, frequency-high duty-low",
        "T645, 90, 0, ''",
        "B160, 22000, 11, duty-low",
        "B160, 15000, 12, frequency-low",
        "T420, 180, 50, none",
        "T460 T645, 100, 50, frequency-low",
        "T460 B160, 180, 50, no-common-frequency frequency-low"
    })
    void settingsMeetTheDatasheetsLimits(String names, double hz, double duty, String codes) {
        assertThat(String.join(
                        " ",
                        PwmCheck.of(panels(names), new Pwm(hz, duty)).stream()
                                .map(finding -> finding.code().replace("backlight.", ""))
                                .toList()))
                .isEqualTo(codes);
    }

    @Test
    void aBreachSaysByHowMuchAndWhatElseTheDatasheetSays() {
        assertThat(PwmCheck.of(panels("B160"), new Pwm(15000, 50)).get(0).message())
                .contains("15 kHz is 5 kHz below the minimum of 20 kHz", "10 to 30 kHz");
    }

    @Test
    void theCommonRangeIgnoresOpenCellsAndNamesWhatIsUnknown() {
        List<Panel> televisions = panels("T420 T460 T546 T645");
        assertThat(PwmParameter.FREQUENCY.commonText(televisions)).isEqualTo("140 to 240 Hz");
        assertThat(PwmParameter.DUTY.commonText(televisions)).isEqualTo("5 to 100 %");
        assertThat(PwmParameter.FREQUENCY.commonText(Fixtures.bundled())).isEqualTo("none");
        assertThat(PwmParameter.DUTY.commonText(List.of(Fixtures.panel("B160"), Fixtures.partial(""))))
                .isEqualTo("12 to 100 % (unknown for X1)");
    }

    @Test
    void nothingPassesThatWasNotChecked() {
        assertThat(check("'pwmHz':{'typ':200}"))
                .extracting(Finding::code)
                .containsExactly("backlight.frequency-unchecked", "backlight.duty-unchecked");
        assertThat(check("'kind':'bare-leds'").get(0).message()).contains("your own driver");
        assertThat(check("'about':{'pwmHz':{'status':'tbd'}}").get(0).message()).contains("limits are TBD");
        assertThat(check("'pwmHz':{'min':100},'about':{'pwmHz.min':{'status':'unreviewed'}}")
                        .get(0)
                        .message())
                .contains("within limits marked unreviewed");
    }

    @Test
    void theSuggestionSuitsTheMostPanels() {
        assertThat(Pwm.suggested(panels("B160 T420 T460 T546 T645 LM315")).hz()).isEqualTo(180);
        assertThat(Pwm.suggested(panels("B160")).hz()).isEqualTo(22000);
        Panel noTypical = Fixtures.partial("'backlight':{'pwmHz':{'min':100,'max':300},'dutyPercent':{'min':60}}");
        assertThat(Pwm.suggested(List.of(noTypical))).isEqualTo(new Pwm(200, 60));
    }

    @Test
    void thePlanKeepsTheSetting() {
        Pwm chosen = new Pwm(150, 0);
        assertThat(Pwm.of(Plan.EMPTY.with(Pwm.KEY, chosen), panels("B160"))).isEqualTo(chosen);
    }
}
