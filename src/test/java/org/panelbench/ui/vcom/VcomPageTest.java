package org.panelbench.ui.vcom;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.panelbench.spec.Finding;
import org.panelbench.ui.WindowTest;
import org.panelbench.wiring.VcomProcedure;

class VcomPageTest extends WindowTest {
    @Test
    void aTypedValueEntersThePlan() {
        open("Power", "T420", "T460");
        clickOn("#page-vcom");
        retype("#vcom-value", "65");
        assertThat(VcomProcedure.of(workspace.plan(), workspace.ticked().get(0)).value())
                .isEqualTo(65);
        assertThat(findings()).extracting(Finding::code).containsExactlyInAnyOrder("vcom.conflict", "vcom.none");
    }
}
