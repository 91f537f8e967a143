package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacklightCommandTest {
    @Test
    void withoutOptionsItPrintsTheLimits() {
        Run run = Run.of("backlight", "T460", "T645");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains(
                        "90 to 240 Hz, typ. 180 Hz",
                        "section 3.7.1",
                        "Suits all: frequency 140 to 240 Hz; duty 5 to 100 %");
    }

    @Test
    void anOpenCellSaysSo() {
        assertThat(Run.of("backlight", "T420").out()).contains("Open cell: no backlight");
        Run run = Run.of("backlight", "T420", "--pwm-hz", "180", "--duty", "50");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Open cell: no backlight").doesNotContain("Within");
    }

    @Test
    void aLegalSettingTakesUnits() {
        Run run = Run.of("backlight", "B160", "--pwm-hz", "20 kHz", "--duty", "12,5%");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Period 50 µs: high for 6.25 µs, low for 43.75 µs", "Findings: none");
    }

    @Test
    void oneOptionChecksOnlyItself() {
        Run run = Run.of("backlight", "T460", "--duty", "4", "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.codes()).containsExactly("backlight.duty-low");
        assertThat(run.json().at("/common/pwmHz/min").asInt()).isEqualTo(140);
    }

    @Test
    void rangesThatDoNotOverlapHaveNoSolution() {
        Run run = Run.of("backlight", "T460", "B160", "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().at("/common/pwmHz").isNull()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"--duty,101", "--duty,-1", "--duty,NaN", "--pwm-hz,0", "--pwm-hz,5 V", "--pwm-hz,1e300"})
    void impossibleValuesAreBadInput(String option, String value) {
        Run run = Run.of("backlight", "T460", option, value);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(option + ": ");
    }

    @Test
    void bareLedsSayWhatADriverMustGive() {
        assertThat(Run.of("backlight", "LM315").out())
                .contains("constant-current", "31.5 V (29.3 to 33.7)", "720 mA", "90 mA", "pins 3");
        Run run = Run.of("backlight", "LM315", "N116", "--pwm-hz", "240", "--duty", "50", "--json");
        assertThat(run.status()).isZero();
        assertThat(run.codes()).containsExactlyInAnyOrder("backlight.own-driver", "backlight.banding");
        assertThat(Run.of("backlight", "LM315", "N116").out()).contains("frequency 190 to 2000 Hz; duty 5 to 100 %");
    }
}
