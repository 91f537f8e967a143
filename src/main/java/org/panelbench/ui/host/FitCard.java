package org.panelbench.ui.host;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import org.panelbench.spec.Names;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.export.ExportDialog;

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
        Button copy =
                Layouts.button("", Feather.COPY, "Copy the verdict and the settings", () -> Tables.copy(text(fit)));
        fit.findings().stream()
                .filter(finding -> finding.severity() != Finding.Severity.NOTE)
                .forEach(finding -> card.getChildren().add(Layouts.finding(finding.severity(), finding.message())));
        boolean stopped = fit.verdict() == HostFit.Verdict.DOES_NOT_FIT;
        if ((!stopped || fit.drive() != null) && !fit.settings().isEmpty()) {
            card.getChildren().add(rows(fit.settings()));
            if (fit.drive() != null) {
                head.getChildren().addAll(use(workspace, fit), export(workspace, fit));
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
        head.getChildren().add(copy);
        return card;
    }

    private static String text(HostFit fit) {
        return Stream.of(
                        Stream.of(fit.panel().title() + " on " + fit.host().title(), fit.summary()),
                        fit.settings().stream().map(setting -> setting.name() + "\t" + setting.value()),
                        fit.findings().stream().map(finding -> Names.of(finding.severity()) + "\t" + finding.message()))
                .flatMap(lines -> lines)
                .collect(Collectors.joining("\n", "", "\n"));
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

    static Label verdict(HostFit.Verdict verdict) {
        boolean fails = verdict == HostFit.Verdict.DOES_NOT_FIT;
        Feather icon = verdict.works() ? Feather.CHECK_CIRCLE : fails ? Feather.X_OCTAGON : Feather.HELP_CIRCLE;
        Label label = new Label(verdict.label(), new FontIcon(icon));
        label.getStyleClass()
                .addAll(Styles.TEXT_BOLD, verdict.works() ? Styles.SUCCESS : fails ? Styles.DANGER : Styles.WARNING);
        return label;
    }

    private static Button use(Workspace workspace, HostFit fit) {
        boolean kept = fit.keptIn(workspace.plan()).equals(workspace.plan());
        Button button = Layouts.button(
                kept ? "In the plan" : "Use these settings",
                kept ? Feather.CHECK : Feather.CLOCK,
                "Put this timing and mapping into the plan, for the Timing tab and the exports",
                () -> keep(workspace, fit));
        button.getStyleClass().add(Styles.SMALL);
        button.setDisable(kept);
        return button;
    }

    private static Button export(Workspace workspace, HostFit fit) {
        Button button = Layouts.button(
                "Export…",
                Feather.DOWNLOAD,
                "Use these settings, and show the devicetree overlay and other files",
                () -> {});
        button.setOnAction(event -> {
            // Changing the plan replaces this card.
            Node owner = button.getScene().getRoot();
            keep(workspace, fit);
            ExportDialog.show(workspace, owner);
        });
        button.getStyleClass().add(Styles.SMALL);
        return button;
    }

    private static void keep(Workspace workspace, HostFit fit) {
        workspace.edit(fit::keptIn);
        workspace.focus(fit.panel().key());
    }
}
