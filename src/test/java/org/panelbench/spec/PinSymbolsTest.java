package org.panelbench.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.Fixtures;
import org.panelbench.spec.Pin.Role;

class PinSymbolsTest {
    private static Pin read(String symbol, String description) {
        return PinSymbols.complete(new Pin(1, symbol, "", Role.UNKNOWN, "", null, null, null, description, false));
    }

    @ParameterizedTest
    @CsvSource(
            textBlock =
                    """
            RXO0-, DATA, 1, 0, NEGATIVE
            -RxIN1, DATA, 1, 1, NEGATIVE
            RXE2+, DATA, 2, 2, POSITIVE
            RXEC-, CLOCK, 2, , NEGATIVE
            RxIN0+, DATA, 1, 0, POSITIVE
            RxOIN2−, DATA, 1, 2, NEGATIVE
            RxOCKIN+, CLOCK, 1, , POSITIVE
            RIN 1-, DATA, 1, 1, NEGATIVE
            CLKIN-, CLOCK, 1, , NEGATIVE
            Even_Rin1+, DATA, 2, 1, POSITIVE
            RxE[3]N, DATA, 2, 3, NEGATIVE
            RXINN0, DATA, 1, 0, NEGATIVE
            BIN3+, DATA, 2, 3, POSITIVE
            CH4_CLK+, CLOCK, 4, , POSITIVE
            R2DP, DATA, 2, 3, POSITIVE
            RC-, DATA, 1, 2, NEGATIVE
            RCLK+, CLOCK, 1, , POSITIVE
            Lane0_N, DATA, , 0, NEGATIVE
            Lane3P, DATA, , 3, POSITIVE
            ML0-, DATA, , 0, NEGATIVE
            AUX_CHN, AUX, , , NEGATIVE
            MIPI_D2P, DATA, , 2, POSITIVE
            DSI_CLKN, CLOCK, , , NEGATIVE
            """)
    void readsPairs(String symbol, Role role, Integer channel, Integer lane, Polarity polarity) {
        assertThat(read(symbol, "")).isEqualTo(new Pin(1, symbol, "", role, "", channel, lane, polarity, "", true));
    }

    @ParameterizedTest
    @CsvSource(
            textBlock =
                    """
            GROUND, GND;VSS;H_GND;VLED_GND;BL_GND;AGND
            SUPPLY, VDD;VCCS;LED_VCCS;VLED;VLCD;V EEDID;AVDD;VGL;VDD B/L;+3.3V
            LED_ANODE, VLED+;LEDA
            LED_CATHODE, VLED-;LED_K1
            PIXEL_DATA, R0;G5;B7
            PIXEL_CONTROL, DCLK;CK;DE;Hsync;VS
            BACKLIGHT_PWM, LED_PWM;VPWM_EN;PDIM(*)
            BACKLIGHT_ENABLE, LED_EN;VBLON;B/L EN;BL_ENABLE
            SCL, CLK_EDID;Clk EEDID
            SDA, DATAEDID;DAT_EDID
            LEAVE_OPEN, NC;N.C.;n/c;Reserved
            UNKNOWN, CH12_CLK+;RA1-;RE1+;RDN;TEST1;X1;Vdc1;DIAG_LOOP;RXIN0;EN;-
            """)
    void readsSingleSignals(Role role, String symbols) {
        for (String symbol : symbols.split(";", -1)) {
            assertThat(read(symbol, "").role()).as(symbol).isEqualTo(role);
            assertThat(read(symbol, "").roleInferred()).as(symbol).isEqualTo(role != Role.UNKNOWN);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            NC | No connection | LEAVE_OPEN
            NC | Do not connect to ground | LEAVE_OPEN
            NC | No internal connection | UNUSED
            Reserved | Connect to GND | UNKNOWN
            BIST | AUO internal use only | LEAVE_OPEN
            Vdc1 | LED Cathode (Negative) | LED_CATHODE
            VLED | LED anode | LED_ANODE
            FB4 | Channel 4 current feedback | LED_CATHODE
            AVEE | NC | LEAVE_OPEN
            VSS | Power supply ground | GROUND
            VDD | Ground | UNKNOWN
            CLK | SPI clock | UNKNOWN
            RXC- | LVDS data input | UNKNOWN
            SEL | Leave open for VESA | UNKNOWN
            """)
    void weighsTheDescription(String symbol, String description, Role role) {
        assertThat(read(symbol, description).role()).isEqualTo(role);
    }

    @Test
    void theDescriptionSaysWhichChannelComesFirst() {
        assertThat(read("ERX0-", "First pixel, negative input").channel()).isEqualTo(1);
        assertThat(read("Rx0n", "V-by-One HS lane 0").channel()).isNull();
    }

    @Test
    void keepsWhatIsStated() {
        Pin stated = new Pin(1, "GND", "", Role.OTHER, "", null, null, null, "", false);
        assertThat(PinSymbols.complete(stated)).isSameAs(stated);
        Pin third = PinSymbols.complete(new Pin(1, "RX0+", "", Role.UNKNOWN, "", 3, null, null, "", false));
        assertThat(third.channel()).isEqualTo(3);
        assertThat(third.lane()).isZero();
    }

    @Test
    void agreesWithTheBundledSpecsOnPowerAndPairs() {
        List<Pin> pins = Fixtures.bundled().stream()
                .flatMap(Panel::pins)
                .filter(pin -> pin.role().isDifferential() || pin.role() == Role.SUPPLY || pin.role() == Role.GROUND)
                // A test pin that is to be grounded is left for a person to judge.
                .filter(pin -> !pin.symbol().startsWith("TEST"))
                .toList();
        assertThat(pins).hasSizeGreaterThan(200).allSatisfy(pin -> assertThat(read(pin.symbol(), pin.description()))
                .usingRecursiveComparison()
                .comparingOnlyFields("role", "channel", "lane", "polarity")
                .isEqualTo(pin));
    }
}
