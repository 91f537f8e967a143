package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuppliesVcomAndTimerTest {
    @Test
    void theBoardTakesTheWorstOfEachFigure() {
        Run run = Run.of("supplies", "T460", "T546", "T645");
        assertThat(run.out())
                .contains("≥ 1.93 A (1 unknown)", "≥ 13 A", "≤ 600 mV", "4 pins × 0.3 A", "10 pins × 0.937 A");
        assertThat(Run.of("supplies", "T460", "B160").out())
                .contains("2.475 A (from 19.8 W)", "supplies.no-common-voltage");
    }

    @Test
    void theEdidSupplyPinCarriesNoneOfTheLoad() {
        assertThat(Run.of("supplies", "LP097").out()).contains("2 pins × 0.122 A");
    }

    @Test
    void vcomShowsBothReadingsOfTheDisputedStep() {
        assertThat(Run.of("vcom", "T420", "--value", "0x41").out())
                .contains(
                        "S 0xE8 0x01 0x82 P",
                        "S 0xE8 0x00 0x0A P",
                        "S 0xE8 0x00 0x10 P",
                        "vcom.conflict",
                        "high = Writable");
        assertThat(Run.of("vcom", "T420", "--value", "128").status()).isEqualTo(2);
        assertThat(Run.of("vcom", "T460", "--json").codes()).containsExactly("vcom.none");
    }

    @Test
    void theTimerReportsWhatItReallyReaches() {
        assertThat(Run.of("backlight", "T460", "--pwm-hz", "200", "--duty", "50", "--timer-mhz", "48")
                        .out())
                .contains(
                        "Prescaler 4, period 60000, compare 30000: gives 200 Hz",
                        "about 175 cd/m²",
                        "about 36 W",
                        "250 µs");
        // 1 MHz over 7143 counts is 139.997 Hz, below the 140 Hz minimum.
        assertThat(Run.of("backlight", "T460", "--pwm-hz", "140", "--timer-mhz", "1", "--json")
                        .codes())
                .containsExactly("backlight.timer-rounding");
    }

    @Test
    void vcomWritesItsWaveforms(@TempDir Path folder) {
        Path file = folder.resolve("vcom.svg");
        assertThat(Run.of("vcom", "T460", "-o", file.toString()).status()).isEqualTo(2);
        assertThat(file).doesNotExist();
        Run.of("vcom", "T420", "--value", "65", "-o", file.toString());
        assertThat(file).content(StandardCharsets.UTF_8).contains("T420", "SDA", "SCL", "0x82", "Ask the maker");
    }
}
