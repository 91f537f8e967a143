package org.panelbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.panelbench.Fixtures;
import org.panelbench.Mutations;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.Folders;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.library.Library;
import org.panelbench.library.ProjectFile;
import org.panelbench.library.SettingsFile;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.BadInput;

/** A damaged file of ours is refused with its name, or else gets through every command. */
class MutatedFilesTest {
    @TempDir
    Path folder;

    private void assertGetsThrough(Mutations mutations, List<String> lines, Map<String, Path> files) {
        List<String> refusals = new ArrayList<>();
        for (String line : lines) {
            Run run = Commands.run(line + mutations.oneOf(List.of("", " --json")), folder, files);
            if (run.status() == Subcommand.BAD_INPUT) {
                refusals.add(run.err());
            }
            assertThat(run.err().lines()).as(line).noneMatch(text -> text.contains("fault of its own"));
            assertThat(run.out().lines().filter(text -> text.matches(".*(NaN|Infinity).*")))
                    .as(line)
                    .isEmpty();
        }
        if (refusals.size() == lines.size()) {
            throw new BadInput(refusals.get(0));
        }
    }

    private Path written(String name, String text) {
        AtomicFiles.write(folder.resolve(name), text);
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spec-1.json", "host-1.json", "project-1.panelbench", "settings-1.json"})
    void damagedText(String name) throws IOException {
        String original = Files.readString(Fixtures.stored(name));
        Mutations.run(100, mutations -> {
            int line = original.indexOf(
                    '\n',
                    mutations.oneOf(
                            IntStream.range(0, original.length()).boxed().toList()));
            int end = Math.min(original.length(), line + 400);
            String text = original.substring(0, line)
                    + mutations.text(original.substring(line, end))
                    + original.substring(end);
            Path file = Files.write(folder.resolve("settings.json"), text.getBytes(UTF_8));
            try {
                switch (name.split("-")[0]) {
                    case "spec" -> SpecFile.read(file, false);
                    case "host" -> HostFile.read(file, false);
                    case "project" -> ProjectFile.read(file);
                    default -> {
                        SettingsFile settings = new SettingsFile(new Folders(folder, folder));
                        settings.save(settings.settings());
                    }
                }
            } catch (BadInput refusal) {
                assertThat(refusal).hasMessageStartingWith(file.toString());
                throw refusal;
            }
        });
    }

    @Test
    void specsThatLoad() {
        List<Path> specs = Stream.concat(
                        Stream.of(Fixtures.stored("spec-1.json")),
                        Library.load(new Folders(Path.of("specs"), folder)).files().stream()
                                .map(SpecFile::path))
                .toList();
        Mutations.run(
                4,
                mutations -> assertGetsThrough(
                        mutations,
                        Commands.OF_PANEL,
                        Map.of(
                                "PANEL",
                                written(
                                        "spec.json",
                                        mutations.accepted(
                                                mutations.oneOf(specs), text -> SpecFile.parse("spec", text))))));
    }

    @Test
    void hostsThatLoad() {
        List<Path> hosts = Hosts.load(new Folders(Path.of("specs"), folder)).files().stream()
                .map(HostFile::path)
                .toList();
        Mutations.run(4, mutations -> {
            Path host = mutations.oneOf(List.of(Fixtures.stored("host-1.json"), mutations.oneOf(hosts)));
            assertGetsThrough(
                    mutations,
                    Commands.OF_HOST,
                    Map.of(
                            "HOST",
                            written("host.json", mutations.accepted(host, text -> HostFile.parse("host", text))),
                            "PANEL",
                            Path.of(mutations.oneOf(Fixtures.bundled()).model())));
        });
    }

    @Test
    void projectsThatLoad() {
        List<String> lines = Stream.concat(
                        Stream.of("project PROJECT", "report PROJECT -o OUT.pdf", "fit PANEL --project PROJECT"),
                        Commands.PLANNED.stream().map(line -> line + " --project PROJECT"))
                .toList();
        List<String> ticked = ProjectFile.read(Fixtures.stored("project-1.panelbench"))
                .project()
                .ticked();
        Mutations.run(3, mutations -> {
            String project = mutations.accepted(Fixtures.stored("project-1.panelbench"), text -> {
                ProjectFile read = ProjectFile.read(written("a.panelbench", text));
                if (!read.project().ticked().equals(ticked)
                        || read.carried().stream()
                                .noneMatch(spec -> ticked.contains(spec.panel().key()))) {
                    throw new BadInput("Without its panels, no command would get as far as the plan.");
                }
            });
            assertGetsThrough(
                    mutations, lines, Map.of("PROJECT", written("a.panelbench", project), "PANEL", Path.of("Stored")));
        });
    }
}
