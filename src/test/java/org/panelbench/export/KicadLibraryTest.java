package org.panelbench.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.Fixtures;
import org.panelbench.spec.Panel;

/** KiCad 6 has no command that reads a symbol library, so these tests parse the S-expressions themselves. */
class KicadLibraryTest {
    private static final Pattern TOKEN = Pattern.compile("\"((?:[^\"\\\\\\n]|\\\\.)*+)\"|[()]|[^\\s()]+");

    private record Node(List<String> atoms, List<Node> children) {
        List<Node> all(String head) {
            return children.stream()
                    .filter(child -> child.atoms.get(0).equals(head))
                    .toList();
        }

        String value(String head) {
            return all(head).get(0).atoms.get(1);
        }

        List<Node> pins() {
            return all("symbol").get(0).all("pin");
        }
    }

    @Test
    void everyConnectorIsASymbolWithAllItsPins() {
        for (Panel panel : Fixtures.bundled()) {
            assertEquals(
                    panel.connectors().stream()
                            .map(connector -> connector.pins().stream()
                                    .map(pin -> pin.number() + " " + pin.symbol())
                                    .toList())
                            .toList(),
                    symbols(panel).stream()
                            .map(symbol -> symbol.pins().stream()
                                    .map(pin -> pin.value("number") + " " + pin.value("name"))
                                    .toList())
                            .toList());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "T460, VDD, power_in",
        "T460, GND, power_in",
        "T460, DET, open_collector",
        "T460, CH1_0-, input",
        "B160, EMITTER, output"
    })
    void pinsHaveThePanelsTypes(String panel, String name, String type) {
        assertEquals(
                List.of(type),
                symbols(Fixtures.panel(panel)).stream()
                        .flatMap(symbol -> symbol.pins().stream())
                        .filter(pin -> pin.value("name").equals(name))
                        .map(pin -> pin.atoms().get(1))
                        .distinct()
                        .toList());
    }

    @Test
    void namesStayTextAndSymbolsStayApart() {
        List<Node> symbols = symbols(
                Fixtures.partial(
                        """
                'connectors':[
                  {'name':'J:1','notes':['a)\\n\\'Ω液晶\\\\'],'pins':[{'number':1,'symbol':'~{A}'}]},
                  {'name':'J/1','pins':[{'number':1,'symbol':'GND'}]}]"""));
        assertEquals(
                List.of("X1_J_1", "X1_J_1_"),
                symbols.stream().map(symbol -> symbol.atoms().get(1)).toList());
        assertEquals("~ {A}", symbols.get(0).pins().get(0).value("name"));
        assertEquals("unspecified", symbols.get(0).pins().get(0).atoms().get(1));
        assertTrue(symbols.get(0).all("property").get(7).atoms().get(2).startsWith("a) \"Ω液晶\\"));
        assertTrue(symbols.get(1).all("property").get(7).atoms().get(2).contains("inferred"));
    }

    private static List<Node> symbols(Panel panel) {
        Deque<Node> open = new ArrayDeque<>(List.of(new Node(new ArrayList<>(), new ArrayList<>())));
        for (Matcher token = TOKEN.matcher(KicadLibrary.of(panel)); token.find(); ) {
            switch (token.group()) {
                case "(" -> open.push(new Node(new ArrayList<>(), new ArrayList<>()));
                case ")" -> {
                    Node closed = open.pop();
                    open.element().children().add(closed);
                }
                default ->
                    open.element()
                            .atoms()
                            .add(
                                    token.group(1) == null
                                            ? token.group()
                                            : token.group(1).replaceAll("\\\\(.)", "$1"));
            }
        }
        assertEquals(1, open.size());
        return open.element().all("kicad_symbol_lib").get(0).all("symbol");
    }
}
