package org.panelbench.ui.timing;

import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Margins;
import org.panelbench.timing.OfferFit;
import org.panelbench.timing.Spread;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** How each other ticked panel would take the same picture timing, spread over its own channels. */
final class OtherPanels {
    private final Workspace workspace;
    private final VBox rows = new VBox(4);

    private final VBox card = Layouts.card("This timing on the other panels", rows);

    OtherPanels(Workspace workspace) {
        this.workspace = workspace;
        rows.setId("timing-others");
        card.setPrefWidth(0);
        card.setMinWidth(0);
    }

    Node view() {
        return card;
    }

    void show(Drive drive) {
        List<Node> verdicts = workspace.ticked().stream()
                .filter(panel -> !panel.equals(drive.table().panel()))
                .map(drive::on)
                .map(verdict -> row(new Drive.Verdict(
                        verdict.drive(),
                        Margins.added(verdict.findings(), List.of(verdict.drive()), Spread.of(workspace.plan())))))
                .toList();
        rows.getChildren()
                .setAll(
                        verdicts.isEmpty()
                                ? List.of(Layouts.wrapped(
                                        Layouts.muted("Tick another panel to see whether it takes this timing too.")))
                                : verdicts);
    }

    private Node row(Drive.Verdict verdict) {
        Panel panel = verdict.drive().table().panel();
        List<Finding> findings = verdict.findings();
        Label name = Layouts.wrapped(
                new Label(verdict.drive().table().title().replace(" (", "\n("), Layouts.swatch(workspace, panel)));
        Label result = new Label(
                new OfferFit(verdict.drive().table(), verdict.drive(), findings).summary(),
                findings.isEmpty()
                        ? new FontIcon(Feather.CHECK)
                        : Layouts.icon(findings.get(0).severity()));
        result.setMinWidth(Region.USE_PREF_SIZE);
        VBox row = new VBox(Layouts.toolbar(name, Layouts.spacer(), result));
        if (!findings.isEmpty()) {
            Label reason = Layouts.wrapped(Layouts.muted(findings.get(0).message()));
            reason.getStyleClass().add("reason");
            row.getChildren().add(reason);
            String all = findings.stream().map(Finding::message).collect(Collectors.joining("\n"));
            Tooltip.install(row, Layouts.tooltip(all));
        }
        return row;
    }
}
