package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.Fixtures;
import org.panelbench.edid.Samples;
import org.panelbench.spec.Json;

class EdidCommandTest {
    @TempDir
    Path folder;

    @Test
    void agreesWithEdidDecodeOnEveryDevice() throws IOException {
        List<JsonNode> expected = lines(Files.readString(Fixtures.shared("edid/expected.jsonl")));
        List<JsonNode> read =
                lines(Run.of("edid", Fixtures.shared("edid/devices").toString(), "--json")
                        .out());
        assertThat(read).hasSize(300).hasSameSizeAs(expected);
        for (int i = 0; i < read.size(); i++) {
            for (String field : List.of("file", "maker", "product", "timings")) {
                assertThat(read.get(i).get(field))
                        .as(read.get(i).get("file").asText())
                        .isEqualTo(expected.get(i).get(field));
            }
        }
    }

    @Test
    void aRealUnitDiffersFromItsDatasheetInDateAndChecksum() {
        Run run = Run.of(
                "edid",
                Fixtures.shared("edid/devices/AUO0908_03F0DC7F4CF1.bin").toString(),
                "--panel",
                "B160",
                "--json");
        assertThat(run.status()).isZero();
        assertThat(run.codes()).containsExactly("edid-matches", "edid-unit-differs", "edid-unit-differs");
        assertThat(run.out()).contains("Date of manufacture", "Checksum");
    }

    @Test
    void aBadChecksumIsDecodedAndABadFileSparesTheRest() throws IOException {
        byte[] bytes = Samples.of();
        bytes[127]++;
        Run one = Run.of("edid", Files.write(folder.resolve("b.bin"), bytes).toString());
        assertThat(one.status()).isEqualTo(1);
        assertThat(one.out()).contains("148.5 MHz", "week 10 of 2020", "[edid-checksum]");
        Files.writeString(folder.resolve("a.txt"), "notes");
        Run both = Run.of("edid", folder.toString(), "--json");
        assertThat(both.status()).isEqualTo(2);
        assertThat(both.err()).contains("a.txt: no EDID");
        assertThat(both.json().get("product").asInt()).isEqualTo(0x1234);
    }

    private static List<JsonNode> lines(String text) throws IOException {
        return Json.MAPPER.readerFor(JsonNode.class).<JsonNode>readValues(text).readAll();
    }
}
