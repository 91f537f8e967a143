package org.panelbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.Fixtures;
import org.panelbench.library.ProjectFile;
import org.panelbench.spec.Plan;
import org.panelbench.timing.TimingPlan;

class ModelineCommandTest {
    private static List<String> codes(String horizontal) {
        return Run.of("modeline", "T460", "--json", "--text", horizontal + " 1080 1084 1089 1125")
                .codes();
    }

    @Test
    void aPartialSpecSaysThatNothingWasChecked(@TempDir Path folder) throws IOException {
        Path spec =
                Files.writeString(folder.resolve("bare.json"), "{\"format\": 1, \"maker\": \"A\", \"model\": \"B\"}");
        Run run = Run.of("modeline", spec.toString(), "--vic", "16", "--json");
        assertThat(run.json().at("/panels/0/verdict").asText()).isEqualTo("Not checked");
        assertThat(run.codes()).containsExactly("timing.unchecked");
    }

    @Test
    void aPresetIsSharedAmongTheChannels() {
        Run run = Run.of("modeline", "T460", "--vic", "16", "--json");
        assertThat(run.status()).isZero();
        assertThat(run.json().at("/panels/0/clockMHz").asDouble()).isEqualTo(74.25);
        assertThat(run.json().at("/panels/0/hTotal").asInt()).isEqualTo(1100);
        assertThat(Run.of("modeline", "T460", "--vic", "34", "--json").codes())
                .contains("timing.clock-low")
                .doesNotContain("timing.channel-mix-up");
    }

    @Test
    void figuresForOneChannelAndUnevenOnesAreNoticed() {
        assertThat(codes("74.25 960 1004 1026 1100")).containsExactly("timing.resolution", "timing.channel-mix-up");
        assertThat(codes("74.25 1920 2008 2052 2200")).contains("timing.clock-low", "timing.channel-mix-up");
        assertThat(codes("148.5 1920 2008 2052 2201")).containsExactly("timing.channels-uneven");
        assertThat(codes("148.5 1920 2008 2053 2200")).containsExactly("timing.porches-uneven");
    }

    @Test
    void whatCvtPrintsCanBeReadBackAndSaved(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("mode.txt"),
                Run.of("cvt", "1920", "1080", "60", "--rb", "1").out(),
                StandardCharsets.UTF_16);
        String project = folder.resolve("board.json").toString();
        Run.of("modeline", "T460", "--file", file.toString(), "--project", project, "--save");
        Plan plan = ProjectFile.read(Path.of(project)).project().plan();
        assertThat(TimingPlan.current(plan, Fixtures.panel("T460"))
                        .orElseThrow()
                        .timing()
                        .clockMHz())
                .isEqualTo(138.5 / 2);
        assertThat(Run.of("modeline", "--vic", "16", "--project", project).out())
                .contains("T460");
    }

    @Test
    void cvtGivesJsonAndRefusesAnUnknownVersion() {
        assertThat(Run.of("cvt", "1920", "1080", "60", "--rb", "2", "--json")
                        .json()
                        .get("clockMHz")
                        .asDouble())
                .isEqualTo(133.32);
        assertThat(Run.of("cvt", "1920", "1080", "60", "--rb", "3").status()).isEqualTo(2);
        assertThat(Run.of("modeline", "--list").out()).contains("VIC 16: 1920 × 1080, 60 Hz");
    }
}
