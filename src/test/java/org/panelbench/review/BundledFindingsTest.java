package org.panelbench.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.Fixtures;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Finding.Severity;
import org.panelbench.spec.Panel;

class BundledFindingsTest {
    private static final String PREFIX = "datasheet.";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            T460 | power | 12.24 W;1.2 A;14.4 W
            T460 | extra-pair | 8-bit;24, 25, 40, 41
            T460 | control-without-pin | V_DIM
            T420 | vcom-byte | step 4;00001010;0x0A;0x10;non-volatile
            T420 | transmittance-column | 5.0 %
            T420 | illuminant | illuminant C
            T420 | interval-without-edges | t10 and t11
            T420 | colour-table | bit depth
            T546 | preliminary | preliminary
            T546 | tbd | VDD current;VDDB power
            T546 | sub-pixel-pitch | 0.21 mm;0.63 mm
            T546 | power | 135 W (TBD);4.81 A;115.44 W
            T546 | colour-table | bit depth
            T546 | control-over-rating | 5.5 V
            T645 | misprint | pin 18;CH12_CLK+
            T645 | misprint | VDDDB
            T645 | enable-level | 3.3 V;5 V
            T645 | packing-weight | 140 kg;144 kg
            T645 | colour-table | bit depth
            T645 | control-over-rating | 5 V
            B160 | pwm-range | 20 to 24 kHz;10 to 30 kHz
            B160 | edid-timing | labelled 3D 120 Hz;sync of 12;22 to 26;fits 2D 120 Hz
            B160 | edid-timing | labelled 3D 100 Hz;sync of 12;22 to 26
            B160 | edid-timing | labelled 3D 96 Hz;sync of 12;22 to 26
            """)
    void reportsEachKnownConflictOnce(String panel, String code, String phrases) {
        assertThat(DatasheetCheck.of(Fixtures.panel(panel)))
                .filteredOn(finding -> finding.code().equals(PREFIX + code)
                        && Stream.of(phrases.split(";", -1)).allMatch(finding.message()::contains))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(
            textBlock =
                    """
            T460, power control-without-pin extra-pair
            T420, vcom-byte
            T546, power preliminary
            T645, packing-weight misprint misprint control-without-pin
            B160, edid-timing edid-timing edid-timing
            """)
    void generalRulesRaiseNoOtherAlarm(String name, String codes) {
        Panel panel = Fixtures.changed(name, spec -> spec.remove("discrepancies"));
        assertThat(DatasheetCheck.of(panel))
                .filteredOn(finding -> finding.severity() != Severity.NOTE)
                .allMatch(finding -> finding.severity() == Severity.WARNING
                        && finding.panel().equals(panel.key()))
                .map(finding -> finding.code().substring(PREFIX.length()))
                .containsExactlyInAnyOrder(codes.split(" ", -1));
    }

    @Test
    void findingsPointAtWhatTheyConcern() {
        assertThat(DatasheetCheck.of(Fixtures.panel("T460")))
                .map(Finding::target)
                .contains(new Finding.Value("supplies.VDD.watts"), new Finding.Pins("Signal", List.of(24, 25, 40, 41)));
    }

    @ParameterizedTest
    @CsvSource(
            textBlock =
                    """
            0, 00 FF FF FF FF FF FF 00 06 AF 08 09 01 01 01 02, edid-checksum, need 0xB6
            0, 01 FF FF FF FF FF FF 00 06 AF 08 09 01 01 01 01, edid-form, starts with
            15, 00, edid-form, 241 bytes
            7, 00 42 31 36 30 48 57 30 32 20 56 30 0A 20 00 B8, edid-blocks, 0 extension blocks
            """)
    void findsADamagedEdid(int row, String bytes, String code, String phrase) {
        Panel panel =
                Fixtures.changed("B160", spec -> spec.withArray("/edid/hex").set(row, bytes));
        assertThat(DatasheetCheck.of(panel))
                .anyMatch(found ->
                        found.code().equals(PREFIX + code) && found.message().contains(phrase));
    }

    @Test
    void anUnlabelledEdidTimingMayFitAnyMode() {
        Panel unlabelled =
                Fixtures.changed("B160", spec -> spec.withObject("/edid").remove("timingModes"));
        assertThat(DatasheetCheck.of(unlabelled)).map(Finding::code).doesNotContain(PREFIX + "edid-timing");
        Panel without60Hz = Fixtures.changed("B160", spec -> {
            spec.withObject("/edid").remove("timingModes");
            spec.withArray("/modes").remove(0);
        });
        assertThat(DatasheetCheck.of(without60Hz))
                .anyMatch(found -> found.message().startsWith("EDID timing 5 fits no mode"));
    }
}
