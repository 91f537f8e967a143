package org.panelbench.timing.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class LvdsFormatTest {
    private static String slots(LvdsFormat format) {
        return format.pairs().stream()
                .map(pair -> pair.stream().map(Slot::label).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("|"));
    }

    @Test
    void slotsFollowThePublishedTables() {
        String six = "G0 R5 R4 R3 R2 R1 R0|B1 B0 G5 G4 G3 G2 G1|DE VS HS B5 B4 B3 B2";
        assertEquals(six, slots(LvdsFormat.JEIDA_18));
        assertEquals(six + "|Res B7 B6 G7 G6 R7 R6", slots(LvdsFormat.VESA_24));
        assertEquals(six + "|Res B7 B6 G7 G6 R7 R6|Res B9 B8 G9 G8 R9 R8", slots(LvdsFormat.VESA_30));
        assertEquals(
                "G2 R7 R6 R5 R4 R3 R2|B3 B2 G7 G6 G5 G4 G3|DE VS HS B7 B6 B5 B4|Res B1 B0 G1 G0 R1 R0",
                slots(LvdsFormat.JEIDA_24));
        assertEquals(
                "G4 R9 R8 R7 R6 R5 R4|B5 B4 G9 G8 G7 G6 G5|DE VS HS B9 B8 B7 B6|Res B3 B2 G3 G2 R3 R2|Res B1 B0 G1 G0 R1 R0",
                slots(LvdsFormat.JEIDA_30));
    }

    @Test
    void onlyTheSameFormatOrJeidaAtAnotherDepthDrivesAPanel() {
        for (LvdsFormat host : LvdsFormat.values()) {
            assertEquals(Levels.of(0x12c5a7).at(host.bitsPerColor()), host.unpack(host.pack(Levels.of(0x12c5a7))));
            for (LvdsFormat panel : LvdsFormat.values()) {
                boolean jeida = host.id().startsWith("jeida") && panel.id().startsWith("jeida");
                Reception reception = new Reception(host, panel);
                assertEquals(host == panel || jeida, reception.drives(), reception.toString());
            }
        }
    }

    @Test
    void symptomsMatchTheBench() {
        assertEquals(
                "The picture is dark: white shows as 63 of 255.",
                new Reception(LvdsFormat.JEIDA_18, LvdsFormat.VESA_24).symptom());
        assertTrue(new Reception(LvdsFormat.VESA_24, LvdsFormat.JEIDA_24)
                .symptom()
                .contains("falls to black at 64, 128 and 192."));
    }
}
