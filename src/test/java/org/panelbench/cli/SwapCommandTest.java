package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SwapCommandTest {
    @Test
    void onlyAnErrorFailsTheRun() {
        Run damage = Run.of("swap", "T420", "T645");
        assertThat(damage.status()).isEqualTo(1);
        assertThat(damage.out()).startsWith("Will damage");
        assertThat(Run.of("swap", "T420", "T420").status()).isZero();
    }
}
