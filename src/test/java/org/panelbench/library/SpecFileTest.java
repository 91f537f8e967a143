package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbench.Fixtures;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;

class SpecFileTest {
    private static final String HEAD = "{\"format\": 1, \"maker\": \"M\", \"model\": \"X\",\n";

    @Test
    void whatIsAbsentIsEmptyAndNeverZero() {
        Panel panel = Fixtures.partial("'supplies': [{'name': 'VDD', 'volts': {'typ': 12}}], 'optics': null");
        assertThat(panel.supplies().get(0).volts()).isEqualTo(new Range(null, 12.0, null));
        assertThat(panel.supplies().get(0).amps()).isEqualTo(Range.NONE);
        assertThat(panel.display().pixels()).isNull();
        assertThat(panel.display().bitsPerColor()).isNull();
        assertThat(panel.optics().stereo().luminanceCdM2().isEmpty()).isTrue();
        assertThat(panel.optics().red().x().isEmpty()).isTrue();
        assertThat(panel.modes()).isEmpty();
        assertThat(panel.link().source()).isEmpty();
    }

    @Test
    void tbdNotStatedAndNotApplicableDiffer() {
        Supply supply = Fixtures.partial(
                        """
                'supplies': [{'name': 'VDD', 'source': '3.1',
                  'about': {'amps': {'status': 'tbd'}, 'watts.max': {'status': 'not-applicable', 'source': '2'}}}]
                """)
                .supplies()
                .get(0);
        assertThat(supply.remark("amps.typ").absence()).isEqualTo("TBD");
        assertThat(supply.remark("amps.typ").source()).isEqualTo("3.1");
        assertThat(supply.remark("watts.max").absence()).isEqualTo("not applicable");
        assertThat(supply.remark("watts.max").source()).isEqualTo("2");
        assertThat(supply.remark("watts.typ").absence()).isEqualTo("not stated");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            "link": {"type": "hdmi"}}                | link.type: expected one of lvds, edp, mipi-dsi
            "link": {"channels": 1.5}}               | link.channels: expected a whole number
            "link": {"channels": 0}}                 | "channels" must be from 1 to 64, not 0
            "optics": {"contrast": {"typ": "3000"}}} | optics.contrast.typ: expected a number
            "optics": {"contrast": {"typ": ""}}}     | optics.contrast.typ: expected a number
            "optics": {"contrast": {"typ": 1e999}}}  | too large
            "optics": {"contrast": 3000}}            | optics.contrast: expected a range
            "display": {"pixels": {"h": 1920}}}      | display.pixels.v: this is required
            "modes": [null]}                         | modes[0]: null is not a value
            "modes": {}}                             | modes: expected a list
            "model": "Y"}                            | Duplicate field 'model'
            "modes": [                               | not valid JSON
            "modes": []} x                           | not valid JSON
            """)
    void badFilesNameTheFileTheLineAndTheCause(String tail, String cause) {
        assertThatThrownBy(() -> SpecFile.parse("a.json", HEAD + tail))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("a.json, line 2: ")
                .hasMessageContaining(cause);
    }

    @Test
    void aNewerFormatIsRefusedForThatReason() {
        assertThatThrownBy(() -> SpecFile.parse("a.json", "{\"maker\": [], \"format\": 2}"))
                .hasMessageContaining("format 2 is from a newer Panelbench");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-8,false", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "windows-1252,false"})
    void readsFilesAsEditorsSaveThem(String charset, boolean mark, @TempDir Path folder) throws IOException {
        String text = (mark ? "\uFEFF" : "") + "{\"format\": 1,\r\n\"maker\": \"Müller\", \"model\": \"X\"}";
        Path file = Files.write(folder.resolve("a.json"), text.getBytes(charset));
        assertThat(SpecFile.read(file, false).panel().maker()).isEqualTo("Müller");
    }

    @Test
    void anOversizedFileIsRefused(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.json"), new byte[(4 << 20) + 1]);
        assertThatThrownBy(() -> SpecFile.read(file, false)).hasMessageContaining("limit of 4 MB");
    }
}
