package org.panelbench.library;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.panelbench.review.DatasheetCheck;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Panel;

class SequenceTemplateTest {
    private static Panel with(String supplies, SequenceTemplate... templates) {
        ObjectNode spec = JsonFiles.tree(
                "test",
                "{'format':1,'maker':'Test','model':'X','supplies':[%s]}"
                        .formatted(supplies)
                        .replace('\'', '"'));
        Stream.of(templates).forEach(template -> template.addTo(spec));
        return SpecFile.parse("test", spec.toString());
    }

    @Test
    void onlyTheTemplateThatSaysSoHasLimits() {
        assertThat(SequenceTemplate.all()).hasSize(4).allSatisfy(template -> {
            Panel panel = with("", template);
            assertThat(panel.intervals())
                    .isNotEmpty()
                    .allMatch(interval -> interval.hasEdges() && interval.basis() == Interval.Basis.ASSUMED);
            assertThat(panel.intervals().anyMatch(interval -> !interval.ms().isEmpty()))
                    .isEqualTo(template.title().contains("not this datasheet's"));
            assertThat(panel.intervals().filter(interval -> !interval.ms().isEmpty()))
                    .allMatch(interval -> interval.note().contains("not this datasheet's"));
            assertThat(DatasheetCheck.of(panel)).noneMatch(finding -> finding.severity() == Finding.Severity.ERROR);
        });
    }

    @Test
    void edgesUseThePanelsRailsAndLabelsStayDistinct() {
        Panel panel = with(
                "{'name':'VBL','feeds':'backlight'},{'name':'VCC'}",
                SequenceTemplate.all().toArray(SequenceTemplate[]::new));
        assertThat(panel.supplies()).hasSize(2);
        assertThat(panel.sequences())
                .extracting(sequence -> sequence.intervals().get(0).from())
                .containsExactly("VCC.rise10", "VCC.rise10", "VBL.rise10", "VCC.rise10");
        assertThat(panel.intervals().map(Interval::label)).doesNotHaveDuplicates();
    }
}
