package org.panelbench.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.panelbench.Fixtures;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;

class ConnectorFactsTest {
    private static ConnectorFacts first(Panel panel) {
        return new ConnectorFacts(panel, panel.connectors().get(0));
    }

    private static List<Integer> found(String query) {
        return first(Fixtures.panel("T645")).connector().pins().stream()
                .filter(pin -> PinText.matches(pin, query))
                .map(Pin::number)
                .toList();
    }

    @Test
    void givesPartsStrapsAndMisprints() {
        ConnectorFacts facts = first(Fixtures.panel("T645"));
        assertThat(facts.part()).isEqualTo("JAE FI-RE51S-HF");
        assertThat(facts.matingPart()).isEqualTo("FI-RE51S-HL");
        assertThat(facts.straps()).contains(new ConnectorFacts.StrapRow("47", "3D_SEL", List.of("2D", "3D", "2D")));
        assertThat(facts.notes()).contains("Pin 18: CH2_CLK+ is misprinted as CH12_CLK+ in the datasheet.");
    }

    @Test
    void keepsTbdApartFromNotStated() {
        ConnectorFacts facts = first(Fixtures.panel("T546"));
        assertThat(facts.supplies().get(0).amps()).contains("TBD").doesNotContain("not stated");
        assertThat(facts.matingPart()).isEqualTo("not stated");
    }

    @Test
    void listsAStrapWhoseLevelsAreUnknown() {
        Panel panel = Fixtures.partial("'connectors':[{'pins':[{'number':1,'symbol':'MODE','role':'strap'}]}]");
        assertThat(first(panel).straps().get(0).levels()).containsExactly("not stated", "not stated", "not stated");
    }

    @Test
    void searchesNumbersSymbolsRolesAndMisprints() {
        assertThat(found("1")).containsExactly(1);
        assertThat(found(" vdd ")).containsExactly(1, 2, 3, 4, 5);
        assertThat(found("ch2 clock")).containsExactly(17, 18);
        assertThat(found("CH12")).containsExactly(18);
        assertThat(found("(.*")).isEmpty();
    }
}
