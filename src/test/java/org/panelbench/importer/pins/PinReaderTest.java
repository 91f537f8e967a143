package org.panelbench.importer.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.panelbench.importer.TypedSheet;
import org.panelbench.spec.Connector;

class PinReaderTest {
    private static List<String> pins(TypedSheet sheet) {
        return sheet.panel().connectors().stream()
                .map(connector -> connector.pins().stream()
                        .map(pin -> pin.number() + ":" + pin.symbol())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void joinsPagesAndPartsConnectors() {
        TypedSheet sheet = TypedSheet.of(
                """
                Connector CN1: AB-X06S-HF (JAE)
                Mating connector: AB-X06H-100
                Pin No.|Symbol|Signal|Remarks
                1|VCC|Power supply|Note 1
                2|^|^|^
                3|D0-|Pixel data|
                4|D0+|^|
                ---
                5|TEST¶_A|Keep open|
                6|NC (Note 2)|-|
                CN2 socket: SM02B-XYZ (JST)
                No.|I/O|Pin name|Function
                1|P|LED_A|Anode
                2|P|LED_K|Cathode
                """);
        assertThat(pins(sheet)).containsExactly("1:VCC 2:VCC 3:D0- 4:D0+ 5:TEST_A 6:NC", "1:LED_A 2:LED_K");
        assertThat(sheet.panel().connectors())
                .extracting(Connector::name, Connector::part, Connector::maker, Connector::matingPart)
                .containsExactly(
                        tuple("Signal (CN1)", "AB-X06S-HF", "JAE", "AB-X06H-100"),
                        tuple("Backlight (CN2)", "SM02B-XYZ", "JST", ""));
    }

    @Test
    void aNoteUnderATableIsNotTheNextConnectorsPart() {
        TypedSheet sheet = TypedSheet.of(
                """
                Pin|Symbol
                1-29|GND
                30|VDD
                Note (1) Connector part no.: 1234-030E-12
                Pin|Symbol
                1|LEDA
                2|LEDK
                """);
        assertThat(sheet.panel().connectors()).extracting(Connector::part).containsExactly("1234-030E-12", "");
    }

    @Test
    void readsBusesAndStackedCells() {
        assertThat(
                        pins(
                                TypedSheet.of(
                                        """
                引脚|符号|功能
                1~3|R[2:0]|Red
                4|G0-G1|Green
                5|^|^
                6¶7|HS¶VS|Line¶Frame
                """)))
                .containsExactly("1:R2 2:R1 3:R0 4:G0 5:G1 6:HS 7:VS");
    }

    @Test
    void reportsHolesAndContradictions() {
        TypedSheet sheet = TypedSheet.of("Pin|Symbol\n1|VDD\n2|GND\n2|SCL\n5|GND");
        assertThat(pins(sheet)).containsExactly("1:VDD 5:GND");
        assertThat(String.join("\n", sheet.gaps("/connectors/0/pins"))).contains("pin 2", "GND, SCL", "pins 3, 4");
    }

    @Test
    void readsATableWithoutRules() {
        assertThat(
                        pins(
                                TypedSheet.of(
                                        "Pin No. Symbol Function\n1 VDD Power\n2 GND Ground\n3 TP Test\n4 DE Enable\nNote 1\n5 V is fatal")))
                .containsExactly("1:VDD 2:GND 3:TP 4:DE");
    }

    @Test
    void otherNumberedTablesAreNoConnectors() {
        TypedSheet sheet = TypedSheet.of(
                """
                No|Symbol|Min|Max|Unit
                1|VDD|3|3.6|V
                2|VLED|7|21|V

                Pin|Name|Use
                1|VCC|Supply
                2|TxIN5|R7
                3|TxIN6|R5
                """);
        assertThat(pins(sheet)).isEmpty();
        assertThat(sheet.gaps("/connectors")).hasSize(1);
    }
}
