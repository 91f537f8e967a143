package org.panelbench.ui.host;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.fit.host.HostFit;
import org.panelbench.spec.Finding;
import org.panelbench.timing.Drive;
import org.panelbench.timing.TimingPlan;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** One panel on the host: the verdict, what stops it, what to set and what could not be checked. */
final class FitCard {
    private static final double NAME_WIDTH = 150;

    private FitCard() {}

    static Node of(Workspace workspace, HostFit fit) {
        HBox head = Layouts.toolbar(
                Layouts.swatch(workspace, fit.panel()),
                Layouts.heading(fit.panel().title()),
                verdict(fit.verdict()),
                Layouts.spacer());
        VBox card = new VBox(8, head);
        card.getStyleClass().add("group");
        fit.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .forEach(finding -> card.getChildren().add(line(finding.severity(), finding.message())));
        boolean stopped = fit.verdict() == HostFit.Verdict.DOES_NOT_FIT;
        if ((!stopped || fit.drive() != null) && !fit.settings().isEmpty()) {
            card.getChildren().add(rows(fit.settings()));
            if (fit.drive() != null) {
                head.getChildren().add(useTiming(workspace, fit.drive()));
            }
        }
        if (stopped && !fit.unchecked().isEmpty()) {
            String aspects =
                    fit.unchecked().stream().map(check -> check.aspect().noun()).collect(Collectors.joining(", "));
            card.getChildren().add(Layouts.wrapped(Layouts.muted("Not checked: " + aspects + ".")));
        } else if (!fit.unchecked().isEmpty()) {
            List<HostFit.Setting> gaps = fit.unchecked().stream()
                    .map(check -> new HostFit.Setting(check.aspect().label(), String.join(" ", check.gaps())))
                    .toList();
            card.getChildren().addAll(Layouts.heading("Not checked"), rows(gaps));
        }
        return card;
    }

    static Label line(Finding.Severity severity, String sentence) {
        return Layouts.wrapped(new Label(sentence, Layouts.icon(severity)));
    }

    static Node rows(List<HostFit.Setting> settings) {
        GridPane grid = new GridPane(12, 3);
        for (HostFit.Setting setting : settings) {
            Label name = Layouts.wrapped(Layouts.muted(setting.name()));
            name.setMinWidth(NAME_WIDTH);
            name.setMaxWidth(NAME_WIDTH);
            GridPane.setValignment(name, VPos.TOP);
            grid.addRow(grid.getRowCount(), name, Layouts.wrapped(new Label(setting.value())));
        }
        return grid;
    }

    private static Label verdict(HostFit.Verdict verdict) {
        boolean fails = verdict == HostFit.Verdict.DOES_NOT_FIT;
        Feather icon = verdict.works() ? Feather.CHECK_CIRCLE : fails ? Feather.X_OCTAGON : Feather.HELP_CIRCLE;
        Label label = new Label(verdict.label(), new FontIcon(icon));
        label.getStyleClass()
                .addAll(Styles.TEXT_BOLD, verdict.works() ? Styles.SUCCESS : fails ? Styles.DANGER : Styles.WARNING);
        return label;
    }

    private static Button useTiming(Workspace workspace, Drive drive) {
        boolean kept = TimingPlan.keep(workspace.plan(), drive).equals(workspace.plan());
        Button button = Layouts.button(
                kept ? "In the plan" : "Use this timing",
                kept ? Feather.CHECK : Feather.CLOCK,
                "Make it this panel's timing in the plan, for the Timing tab and the exports",
                () -> workspace.edit(plan -> TimingPlan.keep(plan, drive)));
        button.getStyleClass().add(Styles.SMALL);
        button.setDisable(kept);
        return button;
    }
}
