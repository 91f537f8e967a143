package org.panelbench.capture.judge;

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
import org.panelbench.library.ProjectFile;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;

class BenchTest {
    /** Projects in users' hands hold this form. */
    private static final String KEPT =
            """
            {"format": 1, "ticked": [], "plan": {"capture:TEST/X1": {
              "files": ["boot.csv"], "stepS": 0.001, "map": {"video": "CH2"}, "cycles": 2,
              "intervals": [{"label": "t3", "meaning": "video to light", "unit": "ms", "limits": {"min": 450.0},
                "reading": {"value": 300.1234, "uncertainty": 0.251, "when": {"startS": 0.1, "endS": 0.4},
                  "fromChannel": "CH2", "toChannel": "CH3"},
                "verdict": "violated", "remark": ""}],
              "levels": [],
              "notes": [{"severity": "error", "code": "capture.interval", "message": "t3 is short."}]}}}
            """;

    @TempDir
    Path folder;

    private static Panel needing(int t3Ms) {
        return Fixtures.partial("'sequences':[{'name':'LCD','intervals':[{'label':'t3','ms':{'min':" + t3Ms + "}}]}]");
    }

    private Plan plan(String text) throws IOException {
        return ProjectFile.read(Files.writeString(folder.resolve("a.panelbench"), text))
                .project()
                .plan();
    }

    @Test
    void isWrittenAsItIsRead() throws IOException {
        Plan plan = plan(KEPT);
        Bench bench = Bench.in(plan, needing(450)).orElseThrow();
        assertThat(bench.keep(Plan.EMPTY, needing(450))).isEqualTo(plan);
        assertThat(MeasuredText.of(bench.intervals().get(0)))
                .isEqualTo(new MeasuredText("300.12 ms", "±0.26 ms", "≥ 450 ms", "-149.88 ms", "violated"));
    }

    @Test
    void warnsOnceThePanelsLimitsHaveChanged() throws IOException {
        Bench bench = Bench.in(plan(KEPT), needing(450)).orElseThrow();
        assertThat(bench.findings(needing(450))).extracting(Finding::code).containsExactly("capture.interval");
        assertThat(bench.findings(needing(200))).extracting(Finding::code).contains("capture.outdated");
    }

    @ParameterizedTest
    @CsvSource({
        "300.1234, 300.2, true",
        "300.1234, 301, false",
        "t3 is short, t3 is too short, true",
        "violated, within, false",
        "capture.interval, capture.dip, false"
    })
    void confirmsAKeptResultThatDiffersOnlyInWordsOrWithinItsUncertainty(String was, String is, boolean same)
            throws IOException {
        Bench kept = Bench.in(plan(KEPT), needing(450)).orElseThrow();
        Bench now = Bench.in(plan(KEPT.replace(was, is)), needing(450)).orElseThrow();
        assertThat(now.confirms(kept)).isEqualTo(same);
    }

    @Test
    void aKeptWarningAboutTheFileNeedNotRecurButANewOneCounts() throws IOException {
        String warning = "{'severity': 'warning', 'code': 'capture.cut-short', 'message': 'Cut.'}, {'severity'";
        Bench plain = Bench.in(plan(KEPT), needing(450)).orElseThrow();
        Bench warned = Bench.in(plan(KEPT.replace("{\"severity\"", warning.replace('\'', '"'))), needing(450))
                .orElseThrow();
        assertThat(plain.confirms(warned)).isTrue();
        assertThat(warned.confirms(plain)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"files", "verdict", "when", "severity"})
    void aProjectThatLacksAFieldIsRefusedOnOpening(String field) {
        assertThatThrownBy(() -> plan(KEPT.replace('"' + field + '"', "\"other\"")))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("a.panelbench, line", field);
    }
}
