package org.panelbench.ui.standards;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.timing.Offer;
import org.panelbench.timing.OfferFit;
import org.panelbench.timing.TimingPlan;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;
import org.panelbench.ui.common.Workspace;

/** A standard or pasted timing, per channel and in total, and how each ticked panel takes it. */
public final class StandardsPage extends Feature {
    private final OfferForm form = new OfferForm(this::show);
    private final Label fault = Layouts.finding(Finding.Severity.ERROR, "");
    private final Label title = Layouts.heading("");
    private final TableView<Offer.Row> figures = Tables.table("The timing's figures", "No timing yet.");
    private final VBox verdicts = new VBox(Layouts.GAP);
    private final Node view;
    private List<Integer> shownChannels = List.of();
    private @Nullable Offer lastGood;

    public StandardsPage(Workspace workspace) {
        super(workspace, Needs.NOTHING);
        fault.setId("standards-fault");
        title.setId("standards-title");
        verdicts.setPadding(new Insets(0, 6, 0, 0));
        figures.setFixedCellSize(24);
        figures.setPrefHeight(0);
        Tables.column(figures, "Figure", 100, Offer.Row::label);
        Tables.column(figures, "Whole picture", 105, Offer.Row::whole);
        VBox left = Layouts.grow(new VBox(6, title, Layouts.grow(figures)));
        VBox right = Layouts.grow(Layouts.card("On the ticked panels", Layouts.scroll(verdicts)));
        left.setPrefWidth(0);
        right.setPrefWidth(0);
        view = Layouts.page(form.view(), fault, Layouts.grow(new HBox(Layouts.GAP, left, right)));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        if (!workspace.ticked().isEmpty()) {
            form.suggest(TimingPlan.of(workspace.plan(), workspace.focused()).table(workspace.focused()));
        }
        show();
    }

    private void show() {
        Layouts.setShown(fault, false);
        try {
            lastGood = form.offer().orElse(null);
        } catch (BadInput e) {
            fault.setText(e.getMessage());
            Layouts.setShown(fault, true);
        }
        if (lastGood != null) {
            show(lastGood);
        } else {
            clear(
                    fault.isVisible()
                            ? "Nothing was checked: the message above says why."
                            : "Paste a timing above to see how each panel takes it.");
        }
    }

    private void clear(String reason) {
        title.setText("Timing");
        figures.getItems().clear();
        verdicts.getChildren().setAll(Layouts.wrapped(Layouts.muted(reason)));
        report(List.of());
    }

    private void show(Offer offer) {
        List<OfferFit> fits = workspace.ticked().stream()
                .map(panel -> OfferFit.of(offer, panel))
                .toList();
        List<Integer> channels = OfferFit.channels(fits);
        title.setText((fault.isVisible() ? "Last readable timing: " : "") + offer.title());
        if (!channels.equals(shownChannels)) {
            shownChannels = channels;
            figures.getItems().clear();
            figures.getColumns().remove(2, figures.getColumns().size());
            IntStream.range(0, channels.size())
                    .forEach(i ->
                            Tables.column(figures, "Each of " + channels.get(i) + " channels", 140, row -> row.shares()
                                    .get(i)));
        }
        figures.getItems().setAll(offer.rows(channels));
        verdicts.getChildren()
                .setAll(offer.notes().stream().map(StandardsPage::reason).toList());
        fits.forEach(fit -> verdicts.getChildren().add(verdict(fit)));
        if (fits.isEmpty()) {
            verdicts.getChildren()
                    .add(Layouts.wrapped(Layouts.muted("Tick a panel to see whether it takes this timing.")));
        }
        report(Stream.concat(offer.notes().stream(), fits.stream().flatMap(fit -> fit.findings().stream()))
                .toList());
    }

    private Node verdict(OfferFit fit) {
        Panel panel = fit.table().panel();
        List<Finding> findings = fit.findings();
        Label result = new Label(
                fit.summary(),
                findings.isEmpty()
                        ? new FontIcon(Feather.CHECK)
                        : Layouts.icon(findings.get(0).severity()));
        result.setMinWidth(Region.USE_PREF_SIZE);
        boolean inUse = TimingPlan.current(workspace.plan(), panel)
                .filter(drive -> drive.equals(fit.drive()))
                .isPresent();
        Button use = Layouts.button(
                inUse ? "In use" : "Use this timing",
                inUse ? Feather.CHECK : Feather.ARROW_RIGHT,
                "Make this the timing of " + panel.model() + " in the plan",
                () -> workspace.edit(fit::keptIn));
        use.setDisable(inUse || fault.isVisible() || fit.drive() == null);
        Label name = new Label(fit.table().title(), Layouts.swatch(workspace, panel));
        name.setTooltip(Layouts.tooltip(name.getText()));
        VBox row = new VBox(2, Layouts.toolbar(name, Layouts.spacer(), result, use));
        findings.forEach(finding -> row.getChildren().add(reason(finding)));
        return row;
    }

    private static Node reason(Finding finding) {
        Label label = Layouts.wrapped(Layouts.muted(finding.message()));
        label.getStyleClass().add("reason");
        return label;
    }
}
