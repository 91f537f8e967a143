package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Pixels;

class JsonFilesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            "link": {"type": "lvds",}                  | comma or colon has nothing after it
            "modes": [{},]                             | comma or colon has nothing after it
            "link": {} "display": {}                   | a comma is missing
            “link”: {}                                 | straight double quotes
            'link': {}                                 | straight double quotes
            link: {}                                   | name needs double quotes
            "link":\u00A0{}                            | non-breaking
            /* note */ "link": {}                      | comments are not allowed
            "link": {"type": lvds}                     | text needs double quotes
            "display": {"diagonalInch": 15,6}          | decimal point
            "display": {"diagonalInch": 15.6in}        | no unit
            "display": {"surface": "15.6" matt"}       | a quote in text
            "ratings": {"esdKv": NaN}                  | leave an unknown value out
            "link": {"channels": 1e12}                 | link.channels: the number is too large
            "ratings": {"esdKv": +2}                   | plain decimal number
            "ratings": {"storageC": {"min": −20}}      | plain hyphen
            "display": {"surface": "C:\\data"}         | backslash
            "link": {                                  | ends too soon
            "display": {"bitsPerColor": 99999999999}   | display.bitsPerColor: the number is too large
            "ratings": {"esdKv": 1e999}                | ratings.esdKv: the number is too large
            "packing": {"boxKg": "Infinity"}           | packing.boxKg: expected a number
            "packing": {"boxMm": [1, "NaN", 3]}        | packing.boxMm[1]: expected a number
            "connectors": [{"pins": [{"number": null}]}] | number: null is not a value
            "link": {"inputMargins": [{"clockMHz": 65, "ns": null}]} | ns: null is not a value
            """)
    void aSlipIsExplainedInPlainWords(String member, String cause) {
        String text = "{\"format\": 1, \"maker\": \"M\", \"model\": \"X\",\n" + member + "}";
        assertThatThrownBy(() -> SpecFile.parse("a.json", text))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("a.json, line 2: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aWholeNumberMayHaveAPoint() {
        String text = "{'format': 1.0, 'maker': 'M', 'model': 'X', 'display': {'pixels': {'h': 1920.0, 'v': 1.08e3}}}";
        assertThat(SpecFile.parse("a.json", text.replace('\'', '"')).display().pixels())
                .isEqualTo(new Pixels(1920, 1080));
    }

    @Test
    void aLeadingCommentIsNamed() {
        assertThatThrownBy(() -> SpecFile.parse("a.json", "// mine\n{}"))
                .hasMessageContaining("comments are not allowed");
    }

    @ParameterizedTest
    @CsvSource({"4DC3BC20B043, Mü °C", "4DFC20B043, Mü °C", "D7B520B1B0E4, ×µ ±°ä", "41E2, Aâ"})
    void aStrayByteDoesNotGarbleTheRest(String hex, String text) {
        assertThat(TextFiles.decode(HexFormat.of().parseHex(hex))).isEqualTo(text);
    }

    @Test
    void anotherKindOfFileIsNotParsed() {
        assertThatThrownBy(() -> SpecFile.parse("a.pdf", "%PDF-1.4"))
                .hasMessage("a.pdf, line 1: expected a JSON object, which starts with {.");
    }
}
