package org.panelbench.importer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.panelbench.Fixtures;
import org.panelbench.library.JsonFiles;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.Remark;

/** Scores drafts of real datasheets with the scoring tool, against its model-labelled values. */
class ImportScoreTest {
    private static final Pattern GROUP = Pattern.compile("(\\w+) (\\d+)/(\\d+) right, (\\d+) wrong");

    @TempDir
    Path folder;

    @Test
    void readsTextDatasheetsWithNothingWrong() throws IOException {
        assertScores("datasheets/auo", "*.txt", 0.98, 0);
    }

    @Test
    void readsPdfsWithNothingWrong() throws IOException {
        assertScores("datasheets/others", "*.pdf", 0.98, 0);
    }

    private void assertScores(String shared, String glob, double leastRight, double mostWrong) throws IOException {
        // Stands in for the launcher: the tool calls it as "import DATASHEET -o DRAFT".
        Path launcher = Files.writeString(
                folder.resolve("launcher"), "#!/bin/sh\ncp \"$(dirname \"$0\")/$(basename \"$2\").json\" \"$4\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        List<String> command = new ArrayList<>(
                List.of("python3", Fixtures.shared("tools/score-import").toString(), launcher.toString()));
        try (DirectoryStream<Path> datasheets = Files.newDirectoryStream(Fixtures.shared(shared), glob)) {
            for (Path datasheet : datasheets) {
                if (Files.notExists(Path.of(datasheet.toString().replaceFirst("\\w+$", "expected.json")))) {
                    continue;
                }
                String draft =
                        JsonFiles.pretty(Importer.read(datasheet, share -> {}).spec());
                assertThat(SpecFile.parse(datasheet.toString(), draft)
                                .display()
                                .remark("pixels")
                                .status())
                        .isEqualTo(Remark.Status.UNREVIEWED);
                Files.writeString(folder.resolve(datasheet.getFileName() + ".json"), draft);
                command.add(datasheet.toString());
            }
        }
        String report = Fixtures.tool(command.toArray(String[]::new)).output().strip();
        List<MatchResult> totals = GROUP.matcher(report.substring(report.lastIndexOf('\n') + 1))
                .results()
                .toList();
        assertThat(totals).as(report).hasSize(3);
        for (MatchResult group : totals) {
            double total = Double.parseDouble(group.group(3));
            assertThat(Integer.parseInt(group.group(2)) / total).as(report).isGreaterThanOrEqualTo(leastRight);
            assertThat(Integer.parseInt(group.group(4)) / total).as(report).isLessThanOrEqualTo(mostWrong);
        }
    }
}
