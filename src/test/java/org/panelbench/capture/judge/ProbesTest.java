package org.panelbench.capture.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.panelbench.capture.judge.Scope.pulse;
import static org.panelbench.capture.judge.Scope.rail;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.capture.Capture;
import org.panelbench.spec.Panel;

class ProbesTest {
    private final Panel panel = Fixtures.panel("LP097");
    private final Scope scope = new Scope(1, -50, 500, 5000)
            .analog("backlight", 4, pulse(3.3, 250, 400))
            .analog("VCC", 4, rail(3.3, 0.05, 0, 450, 0.05));
    private final Capture capture = scope.capture();

    @Test
    void namesAreForgiving() {
        assertThat(Probes.of(capture, panel, Map.of("vdd", "channel 2", "BL_EN", "1")))
                .isEqualTo(scope.probes());
    }

    @Test
    void mistakesAreNamed() {
        assertThatThrownBy(() -> Probes.of(capture, panel, Map.of("VGH", "CH1")))
                .hasMessageContainingAll("no signal \"VGH\"", "VCC, video");
        assertThatThrownBy(() -> Probes.of(capture, panel, Map.of("VCC", "CH3")))
                .hasMessageContainingAll("no channel \"CH3\"", "CH1, CH2");
        assertThatThrownBy(() -> Probes.of(capture, panel, Map.of("VCC", "CH1", "video", "ch1")))
                .hasMessageContaining("CH1 is given for both");
        assertThatThrownBy(() -> Probes.of(capture, panel, Map.of("VCC", "CH1", "vcc", "CH2")))
                .hasMessageContaining("VCC is given twice");
    }

    @Test
    void ofTwoStepsAtTheSameVoltageTheLongerIsTheSupply() {
        assertThat(Probes.propose(capture, panel)).isEqualTo(scope.probes());
    }

    @Test
    void aLoneTraceFarFromTheSupplysVoltageIsNotTheSupply() {
        Scope small = new Scope(1, -50, 500, 5000).analog("VDD", 1, rail(0.4, 5, 0, 450, 5));

        assertThat(Probes.propose(small.capture(), Fixtures.panel("T460"))).isEqualTo(Probes.NONE);
    }

    @Test
    void aSupplyOnTheWrongProbeScaleIsToldByItsSequence() {
        Scope tenth = new Scope(1, -50, 900, 9000).analog("VDD", 2, rail(1.2, 5, 0, 850, 5));
        tenth.analog("video", 2, tenth.lvds(20, 880));

        assertThat(Probes.propose(tenth.capture(), Fixtures.panel("T460"))).isEqualTo(tenth.probes());
    }

    @Test
    void aChannelsNameOutweighsItsShape() {
        Capture named = new Capture(List.of(capture.channels().get(0).named("LED_PWM")), List.of());

        assertThat(Probes.propose(named, panel).channels()).isEqualTo(Map.of("dimming", "LED_PWM"));
    }
}
