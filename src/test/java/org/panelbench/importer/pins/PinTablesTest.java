package org.panelbench.importer.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Polarity;

class PinTablesTest {
    @TempDir
    Path folder;

    private static String brief(List<Pin> pins) {
        return pins.stream().map(pin -> pin.number() + ":" + pin.symbol()).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Pin\tSymbol\tDescription\n1\tVDD\tPower\n2\tVDD\tPower\n3\tRX0-\tData\n4\tGND\tGround",
                "1\tVDD\n2\tVDD\n\n3\tRX0−\n4\tＧＮＤ\n",
                "Connector CN1;;\n\nPin No.;I/O;Signal name\n1~2;P;VDD\n3;I;RX0-\n4;P;GND (Note 1)",
                "Symbol,Pin\nVDD,\"1,2\"\nRX0-,3.0\nGND*1,4",
                "No\tSymbol\tNo\tSymbol\n1\tVDD\t3\tRX0-\n2\tVDD\t4\tGND",
                "| Pin | Symbol |\n|---|---|\n| 1-2 | VDD |\n| 3 | RX0- |\n| 4 | GND |",
                "2-Jan\tP\tVDD\n3\tI\tRX0-\n4\tP\tGND",
                "Pin Symbol Function\n1, 2 VDD P Power, at most\n5 V or so\n3 RX0 - Data, first pair\n4 GND Ground",
                "1 VDD Power 3 V max 3 RX0- Data\n2 VDD Power 4 GND Ground",
                "1 VDD 2 VDD\n3 RX0- 4 GND",
                "1\nVDD\nPower\n2\nVDD\nPower\n3\nRX0-\nData\n4\nGND\nGround"
            })
    void readsTheSameTableInEveryForm(String text) {
        assertThat(brief(PinTables.fromText(text))).isEqualTo("1:VDD 2:VDD 3:RX0- 4:GND");
    }

    @Test
    void proposesRolesAndDropsTheDirectionColumn() {
        Pin pin = PinTables.fromText("20 RXE1+ I Even data").get(0);
        assertThat(pin)
                .extracting(Pin::role, Pin::channel, Pin::lane, Pin::polarity, Pin::description)
                .containsExactly(Pin.Role.DATA, 2, 1, Polarity.POSITIVE, "Even data");
    }

    @Test
    void spreadsABusOverItsPinsOnlyWhereTheCountsAgree() {
        assertThat(brief(PinTables.fromText("1-3\tR2~R0\n4-5\tG0-G7\n6,7\tRX0-/+\n8\tGND\n9\tGND")))
                .isEqualTo("1:R2 2:R1 3:R0 4: 5: 6: 7: 8:GND 9:GND");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void readsEveryEncoding(String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("p.csv"), "1;VDD;3,3 V ±5 %\r\n", Charset.forName(charset));
        assertThat(PinTables.fromFile(file).get(0).description()).isEqualTo("3,3 V ±5 %");
    }

    @Test
    void readsAWorkbookWhoseRangeBecameADate() throws IOException {
        Path file = folder.resolve("pins.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "Test", "1.0")) {
            book.newWorksheet("Cover").value(0, 0, "Cable");
            Worksheet sheet = book.newWorksheet("Pins");
            sheet.value(2, 1, LocalDate.of(2024, 1, 2));
            sheet.value(2, 2, "VDD");
            sheet.value(3, 1, 3);
            sheet.formula(3, 2, "-RX0");
        }
        assertThat(brief(PinTables.fromFile(file))).isEqualTo("1:VDD 2:VDD 3:-RX0");
    }

    @Test
    void refusesWhatItCannotReadAndSaysWhere() throws IOException {
        assertThatThrownBy(() -> PinTables.fromText("1\tVDD\n2\tGND\n1\tVLED"))
                .hasMessageContainingAll("line 3", "line 1", "one connector");
        assertThatThrownBy(() -> PinTables.fromText("1\tVDD\n2\t#NAME?")).hasMessageContainingAll("line 2", "as text");
        assertThatThrownBy(() -> PinTables.fromText("1.2\tVDD\n3\tGND\n4\tGND"))
                .hasMessageContainingAll("line 1", "1.2");
        assertThatThrownBy(() -> PinTables.fromText("Dear reader")).hasMessageContaining("no pin table");
        assertThatThrownBy(() -> PinTables.fromText("1 GND\n".repeat(5001))).hasMessageContaining("limit");
        Path cut = Files.write(folder.resolve("cut.xlsx"), new byte[] {'P', 'K', 3, 4, 0});
        assertThatThrownBy(() -> PinTables.fromFile(cut))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("damaged");
    }

    @Test
    void aDescriptionMayComeFirstAndTheFrameIsNoPin() {
        assertThat(PinTables.fromText("Description,Symbol,Pin\nCase,GND,Frame\nGround,GND,1\nSupply,VDD,2"))
                .extracting(Pin::description)
                .containsExactly("Ground", "Supply");
    }

    @Test
    void aPinWithoutItsNumberIsNotDroppedSilently() {
        assertThatThrownBy(() -> PinTables.fromText("Pin,Symbol\n#REF!,GND\n2,VDD\n3,NC\n4,NC"))
                .hasMessageContaining("line 2")
                .hasMessageContaining("#REF!");
    }
}
