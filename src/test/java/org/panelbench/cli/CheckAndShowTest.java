package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckAndShowTest {
    @TempDir
    Path folder;

    private String spec(String members) throws IOException {
        String text = "{'format':1,'maker':'Test','model':'X1'" + members + "}";
        return Files.writeString(folder.resolve("x1.json"), text.replace('\'', '"'))
                .toString();
    }

    @Test
    void warningsLeaveTheStatusAtZero() {
        Run run = Run.of("check", "t645", "--json");
        assertThat(run.status()).isZero();
        assertThat(run.codes()).contains("datasheet.packing-weight");
        assertThat(run.json().findValues("pins")).map(JsonNode::toString).contains("[18]");
    }

    @Test
    void anErrorMakesTheStatusOne() throws IOException {
        Run run = Run.of("check", spec(",'supplies':[{'name':'VDD','volts':{'min':3.6,'max':3}}]"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("VDD voltage", "minimum 3.6 V, maximum 3 V", "1 error");
    }

    @Test
    void showKeepsUnknownFieldsInJson() throws IOException {
        JsonNode shown = Run.of("show", spec(",'shelf':{'row':4}"), "--json").json();
        assertThat(shown.toString())
                .isEqualTo("{\"format\":1,\"maker\":\"Test\",\"model\":\"X1\",\"shelf\":{\"row\":4}}");
    }

    @Test
    void showSaysWhatAPartialSpecLacks() throws IOException {
        assertThat(Run.of("show", spec("")).out())
                .containsSubsequence("Test X1", "Nothing stated:", "Display", "Supplies");
    }

    @Test
    void showKeepsTheStatusOfAColour() throws IOException {
        String optics = ",'optics':{'red':{'x':{'typ':0.63}},'about':{'red':{'status':'unreviewed','source':'4'}}}";
        assertThat(Run.of("show", spec(optics)).out()).contains("0.63 (unreviewed) [4]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            T460 | Supplies: VDD [3.1.1] Feeds LCD Voltage 12 V (10.8 to 13.2)
            T460 | Absolute voltage -0.3 to 14 V [2] For at most 50 ms.
            T460 | t3 ≥ 450 ms, from video.on to backlight.on, edges inferred
            T546 | Current typical TBD, maximum TBD
            T546 | Power 112 W (≤ 135), maximum TBD
            T420 | Bezel opening not applicable
            T420 | Address 0x74
            T420 | bits 00001010, hex 0x10
            T645 | Pin 18 CH2_CLK+ (printed CH12_CLK+)
            B160 | 00 FF FF FF FF FF FF 00 06 AF
            """)
    void showGivesValuesWithTheirSources(String panel, String text) {
        assertThat(Run.of("show", panel).out().replaceAll("\\s+", " "))
                .contains(text)
                .doesNotContainPattern("\\w\\[\\w+=");
    }
}
