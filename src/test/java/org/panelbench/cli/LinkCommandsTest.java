package org.panelbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class LinkCommandsTest {
    @Test
    void aPairCarriesSevenBitsPerClock() {
        assertEquals(
                519.75, Run.of("link", "T460", "--json").json().get("pairMbps").asDouble());
    }

    @Test
    void aFullLinkIsAWarning() {
        assertEquals(
                List.of("link.no-margin"),
                Run.of("link", "B160", "--clock-mhz", "288", "--json").codes());
    }

    @Test
    void aWrongHostIsAnErrorAndAnUnknownFormatIsRefused() {
        Run run = Run.of("bitmap", "--format", "NS24", "--host", "jeida-18", "--colour", "#FFFFFF", "--json");
        assertEquals(1, run.status());
        assertEquals(63, run.json().at("/shown/red").asInt());
        assertEquals(2, Run.of("bitmap", "--format", "vesa-25").status());
        assertEquals(2, Run.of("bitmap", "B160").status());
    }

    @Test
    void strapsAreNamedOnlyForAFormatThatThePanelHas() {
        assertEquals(
                "LVDS_SEL (pin 7) low",
                Run.of("bitmap", "T460", "--format", "jeida-24", "--json")
                        .json()
                        .at("/straps/T460HVD01.0")
                        .asText());
        assertEquals(
                List.of("bitmap.not-offered"),
                Run.of("bitmap", "T460", "--format", "vesa-30", "--json").codes());
    }
}
