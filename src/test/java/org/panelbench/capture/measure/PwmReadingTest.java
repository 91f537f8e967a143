package org.panelbench.capture.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.Fixtures;
import org.panelbench.capture.Channel;
import org.panelbench.capture.Samples;
import org.panelbench.capture.Times;
import org.panelbench.importer.capture.CaptureFiles;

class PwmReadingTest {
    /** The values are those of expected.tsv. */
    @ParameterizedTest
    @CsvSource({
        "tek_tds_pwm_0.csv, 0, 50, 5",
        "digilent_ad2_step_a.csv, 0, 999.952, 50",
        "keysight_infiniivision_13.csv, 1, 199993, 71.49",
        "keysight_mso7034a_square_2ch.csv, 0, 1200.47, 49.94",
        "keysight_mso7034a_square_asciixy.csv, 0, 1199.91, 49.99",
        "rigol_ds1054z_square_uart.csv, 0, 1000, 50",
        "rigol_ds1102e.csv, 0, 4166.67, 48.33",
        "rigol_ds1102e.csv, 1, 4166.51, 51.65",
        "saleae1_digital.csv, 1, 3.30834, 0.14",
        "sigrok_100khz_mixed.sr, 0, 1000.21, 50.2",
        "sigrok_100khz_mixed.sr, 8, 1000.21, 50.2",
        "sigrok_pwm_alsa_snippet.sr, 4, 62500,",
        "sigrok_pwm_lidarlite.sr, 0, 97.4108,",
        "vcd_sigrok_pwm.vcd, 4, 62500,"
    })
    void agreesWithRealCaptures(String file, int channel, double hz, Double dutyPercent) {
        PwmReading reading = PwmReading.of(
                        CaptureFiles.read(List.of(Fixtures.shared("captures/instruments/" + file)), null)
                                .channels()
                                .get(channel))
                .orElseThrow();

        assertThat(reading.hz()).isCloseTo(hz, withinPercentage(0.1));
        if (dutyPercent != null) {
            assertThat(reading.dutyPercent()).isCloseTo(dutyPercent, within(0.1));
        }
    }

    @Test
    void noiseHasNoFrequency() {
        Random random = new Random(1);
        Samples values = new Samples();
        for (int i = 0; i < 5000; i++) {
            values.add((float) random.nextGaussian());
        }

        assertThat(PwmReading.of(Channel.analog("CH1", "V", new Times.Even(0, 1e-6, 5000), values, 0)))
                .isEmpty();
    }
}
