package org.panelbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.panelbench.library.Settings;
import org.panelbench.spec.Panel;

class FirstStartTest extends WindowTest {
    @Test
    void fivePanelsOfOneMakerAreTicked() {
        interact(() -> new MainWindow(new Stage(), workspace, Settings.FIRST_START)
                .actions()
                .abandon());
        assertThat(workspace.ticked())
                .extracting(Panel::model)
                .containsExactlyInAnyOrder("T645HF02 V1", "T546HB01 V1", "T460HVD01.0", "T420HVD02.3", "B160HW02 V0");
    }
}
