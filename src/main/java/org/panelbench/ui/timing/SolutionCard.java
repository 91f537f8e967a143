package org.panelbench.ui.timing;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.timing.Axis;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.Porches;
import org.panelbench.timing.Solution;
import org.panelbench.timing.Timing;
import org.panelbench.timing.TimingPlan;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** The solver's answer with its warnings, or the limit that forbids one. */
final class SolutionCard {
    private final Workspace workspace;
    private final Label headline = Layouts.wrapped(Layouts.heading(""));
    private final VBox details = new VBox(4);
    private final Button use;
    private final VBox card;
    private List<Drive> drives = List.of();

    SolutionCard(Workspace workspace) {
        this.workspace = workspace;
        use = Layouts.button(
                "Use this timing",
                Feather.CHECK,
                "Put it in the plan, for the Calculator, exports and reports",
                () -> workspace.edit(plan -> TimingPlan.keepAll(plan, drives)));
        use.setId("solver-use");
        use.getStyleClass().add(Styles.ACCENT);
        headline.setId("solver-result");
        card = new VBox(8, Layouts.toolbar(headline, Layouts.spacer(), use), details);
        card.getStyleClass().add("group");
    }

    Node view() {
        return card;
    }

    void show(Solution solution, List<Finding> findings) {
        drives = solution.drives();
        boolean inPlan = drives.stream().allMatch(drive -> TimingPlan.current(
                        workspace.plan(), drive.table().panel())
                .equals(Optional.of(drive)));
        Layouts.setShown(use, solution.found());
        use.setDisable(inPlan);
        use.setText(inPlan ? "In the plan" : "Use this timing");
        headline.setText(solution.found() ? brief(drives.get(0).timing()) : "No timing obeys every limit");
        details.getChildren().clear();
        if (solution.found()) {
            describe(drives.get(0));
        }
        for (Drive drive : drives) {
            Panel panel = drive.table().panel();
            String per = drive.table().pixelsPerClock() > 1
                    ? ", per " + drive.table().share()
                    : "";
            line(drive.table().title() + per + ": " + brief(drive.timing()), Layouts.swatch(workspace, panel));
            findings.stream()
                    .filter(finding -> finding.panel().equals(panel.key()))
                    .forEach(this::line);
        }
        findings.stream()
                .filter(finding -> !solution.found() || finding.panel().isEmpty())
                .forEach(this::line);
    }

    private void describe(Drive drive) {
        Timing timing = drive.timing();
        line(
                Parameter.REFRESH.text(timing.refreshHz()) + ", line rate "
                        + Parameter.LINE_RATE.text(timing.lineKHz()),
                null);
        for (Axis axis : Axis.values()) {
            Porches porches = drive.table().porches(timing, axis);
            if (porches != null) {
                line(
                        "%s front + sync + back: %s %s%s"
                                .formatted(
                                        axis,
                                        porches.text(),
                                        axis.total().unit(),
                                        drive.anySuggested(axis) ? " (suggested)" : ""),
                        null);
            }
        }
    }

    private void line(Finding finding) {
        line(finding.message(), Layouts.icon(finding.severity()));
    }

    private void line(String text, @Nullable Node icon) {
        details.getChildren().add(Layouts.wrapped(new Label(text, icon)));
    }

    private static String brief(Timing timing) {
        return Parameter.CLOCK.text(timing.clockMHz()) + ", " + timing.hTotal() + " × " + timing.vTotal();
    }
}
