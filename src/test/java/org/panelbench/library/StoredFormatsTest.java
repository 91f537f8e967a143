package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.Fixtures;
import org.panelbench.capture.judge.Bench;
import org.panelbench.spec.Host;
import org.panelbench.spec.Json;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

/** Every version must open, whole, what any earlier one wrote. A new format or plan key needs a new stored file. */
class StoredFormatsTest {
    @TempDir
    Path home;

    private static List<Path> versions(String name, int newest) {
        return IntStream.rangeClosed(1, newest)
                .mapToObj(version -> Fixtures.stored(name.formatted(version)))
                .toList();
    }

    private static JsonNode json(Path file) throws IOException {
        return Json.MAPPER.readTree(file.toFile());
    }

    /** Each stored value has reached the model. The model may hold more, such as defaults. */
    private static void assertHolds(String place, Object model, JsonNode stored) {
        JsonNode read = model instanceof JsonNode node ? node : Json.MAPPER.valueToTree(model);
        if (stored.isObject()) {
            stored.properties()
                    .forEach(field ->
                            assertHolds(place + "/" + field.getKey(), read.path(field.getKey()), field.getValue()));
        } else if (stored.isArray()) {
            assertThat(read.size()).as(place).isEqualTo(stored.size());
            for (int i = 0; i < stored.size(); i++) {
                assertHolds(place + "/" + i, read.get(i), stored.get(i));
            }
        } else if (stored.isNumber()) {
            assertThat(read.asDouble(Double.NaN)).as(place).isEqualTo(stored.asDouble());
        } else {
            assertThat(read.asText()).as(place).isEqualTo(stored.asText());
        }
    }

    private Folders installed(Path stored, String name) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        Files.write(home.resolve(name), Files.readAllBytes(stored));
        return new Folders(home.resolve("nothing-bundled"), home);
    }

    @Test
    void specs() throws IOException {
        for (Path file : versions("spec-%s.json", Panel.FORMAT)) {
            assertHolds(
                    file.toString(),
                    Library.load(installed(file, "panels/own.json"))
                            .find("Stored")
                            .panel(),
                    json(file));
            Folders folders = installed(file, "deleted-panels/old.json");
            assertHolds(
                    file.toString(),
                    DeletedPanels.restore(folders, DeletedPanels.list(folders).get(0)),
                    json(file));
        }
    }

    @Test
    void hosts() throws IOException {
        for (Path file : versions("host-%s.json", Host.FORMAT)) {
            assertHolds(
                    file.toString(),
                    Hosts.load(installed(file, "hosts/own.json")).find("Stored").host(),
                    json(file));
        }
    }

    @Test
    void settings() throws IOException {
        for (Path file : versions("settings-%s.json", Settings.FORMAT)) {
            assertHolds(file.toString(), new SettingsFile(installed(file, "settings.json")).settings(), json(file));
        }
    }

    @Test
    void projectsWithEveryPlanKey() throws IOException {
        List<String> keys = new ArrayList<>();
        for (Path file : versions("project-%s.panelbench", ProjectFile.FORMAT)) {
            ProjectFile read = ProjectFile.read(file);
            JsonNode stored = json(file);
            assertHolds("ticked", read.project().ticked(), stored.get("ticked"));
            assertThat(read.project().notes()).isEqualTo(stored.get("notes").asText());
            assertHolds("panels", read.carried().stream().map(SpecFile::panel).toList(), stored.get("panels"));
            for (Map.Entry<String, JsonNode> entry : stored.get("plan").properties()) {
                String key = entry.getKey().split(":")[0];
                keys.add(key);
                Object choice = read.project()
                        .plan()
                        .get(new Plan.Key<>(entry.getKey(), PlanEntries.TYPES.get(key)))
                        .orElseThrow();
                if (choice instanceof Bench bench) {
                    assertThat(bench.paths())
                            .containsExactly(
                                    Fixtures.stored("captures/boot.csv").toAbsolutePath());
                    ((ObjectNode) entry.getValue()).remove(List.of("files", "relativeFiles"));
                }
                assertHolds(entry.getKey(), choice, entry.getValue());
            }
        }
        assertThat(keys).containsAll(PlanEntries.TYPES.keySet());
    }

    @Test
    void unsavedWork() throws IOException {
        for (Path file : versions("recovery-%s.panelbench", ProjectFile.FORMAT)) {
            try (Recovery recovery = new Recovery(installed(file, "recovery/left.panelbench"))) {
                Recovery.Found found = recovery.adopt().orElseThrow();
                assertThat(found.formerOrigin()).isEqualTo("/projects/board/board.panelbench");
                assertThat(found.work().project().notes()).isEqualTo("Not saved yet");
                assertHolds(
                        "plan",
                        found.work().project().plan().entries(),
                        json(file).get("plan"));
            }
        }
    }

    @Test
    void theListOfDatasheets() throws IOException {
        Panel panel = SpecFile.read(Fixtures.stored("spec-1.json"), false).panel();
        assertThat(DatasheetFiles.of(installed(Fixtures.stored("datasheets.json"), "datasheets.json"), panel))
                .contains(Fixtures.stored("captures/boot.csv"));
    }
}
