package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.Fixtures;
import org.panelbench.spec.Host;
import org.panelbench.spec.Json;

class HostsTest {
    private static Folders in(Path home) {
        return new Folders(Path.of("specs"), home);
    }

    @Test
    void bundledHostsFollowTheSchema(@TempDir Path home) throws IOException {
        JsonSchema schema = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012)
                .getSchema(Json.MAPPER.readTree(
                        Path.of("specs/schema/host.schema.json").toFile()));
        assertThat(Hosts.load(in(home)).files()).isNotEmpty().allSatisfy(file -> {
            assertThat(schema.validate(file.tree())).isEmpty();
            // The schema allows unknown fields, so it would pass over a misspelt one.
            assertThat(Json.MAPPER
                            .readerFor(Host.class)
                            .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                            .<Host>readValue(file.tree()))
                    .isEqualTo(file.host());
        });
        assertThat(schema.validate(HostFile.read(Fixtures.stored("host-1.json"), false)
                        .tree()
                        .put("logicVolts", -1)))
                .hasSize(1);
    }

    @Test
    void everyBundledHostLoadsWithItsSource(@TempDir Path home) {
        Hosts hosts = Hosts.load(in(home));
        assertThat(hosts.problems()).isEmpty();
        assertThat(hosts.hosts()).hasSize(9).allMatch(host -> !host.source().isBlank());
        assertThat(hosts.find("imx8mp").host().transmitter().onlyClocksMHz()).isEmpty();
        assertThatThrownBy(() -> hosts.find("sn65")).hasMessageContaining("3 hosts");
    }

    @Test
    void anEditedCopyKeepsUnknownFieldsAndReplacesTheBundledHost(@TempDir Path home) {
        ObjectNode tree = Hosts.load(in(home)).find("imx6").tree().put("shelf", "B4");
        Path first = Hosts.save(in(home), tree).path();
        assertThat(Hosts.save(in(home), tree.put("logicVolts", 1.8)).path()).isEqualTo(first);
        HostFile own = Hosts.load(in(home)).find("imx6");
        assertThat(own.host().logicVolts()).isEqualTo(1.8);
        assertThat(own.tree().get("shelf").asText()).isEqualTo("B4");
    }

    @Test
    void aBadFileIsListedAndTheRestLoad(@TempDir Path home) throws IOException {
        Files.writeString(
                Files.createDirectories(home.resolve("hosts")).resolve("bad.json"),
                "{\"format\":1,\"name\":\"A\",\"pwmHz\":{\"min\":9,\"max\":2}}");
        Hosts hosts = Hosts.load(in(home));
        assertThat(hosts.problems()).singleElement().asString().contains("bad.json", "pwmHz");
        assertThat(hosts.files()).hasSize(9);
    }
}
