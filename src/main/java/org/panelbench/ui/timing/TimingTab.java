package org.panelbench.ui.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.panelbench.figures.FramePicture;
import org.panelbench.figures.SyncWaveforms;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Margins;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.Spread;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.Typical;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** The focused panel's timing: fields, gauges and figures, and how the other ticked panels would take it. */
public final class TimingTab extends Feature {
    private static final double FRAME_WIDTH = 236;

    private final ModeBar modeBar;
    private final Gauges gauges;
    private final TimingForm form;
    private final SpreadControl spread;
    private final OtherPanels others;
    private final FigureView frame;
    private final FigureView waveforms;

    private final Label placeholders = Layouts.finding(Finding.Severity.WARNING, "");
    private final VBox page;

    public TimingTab(Workspace workspace) {
        super(workspace);
        modeBar = new ModeBar(workspace);
        spread = new SpreadControl(workspace);
        form = new TimingForm(spread.view(), drive -> workspace.edit(plan -> TimingPlan.keep(plan, drive)));
        gauges = new Gauges(workspace, form::focus);
        others = new OtherPanels(workspace);
        frame = figure("Frame", "frame-picture");
        waveforms = figure("DE and sync", "sync-waveforms");

        VBox frameCard = Layouts.card("Frame, to scale", frame);
        frameCard.setMinWidth(FRAME_WIDTH);
        frameCard.setMaxHeight(Region.USE_PREF_SIZE);
        HBox upper = new HBox(Layouts.GAP, frameCard, Layouts.grow(others.view()));
        frameCard.prefWidthProperty().bind(upper.widthProperty().multiply(0.36));
        VBox figures = new VBox(Layouts.GAP, upper, Layouts.card("DE and sync", waveforms));
        HBox columns = new HBox(Layouts.GAP, form.view(), Layouts.scroll(figures));
        VBox editor = Layouts.grow(new VBox(Layouts.GAP, gauges.view(), Layouts.grow(columns)));
        page = Layouts.page(modeBar.view(), placeholders, editor);
        page.getStyleClass().add("timing");
        page.getStylesheets().add(String.valueOf(TimingTab.class.getResource("timing.css")));
    }

    @Override
    public Node view() {
        return page;
    }

    @Override
    public void refresh() {
        Panel panel = workspace.focused();
        modeBar.show(panel);
        Optional<Drive> current = TimingPlan.current(workspace.plan(), panel);
        PanelMode table = TimingPlan.of(workspace.plan(), panel).table(panel);
        Drive drive = current.orElseGet(() -> new Drive(table, Typical.orPlaceholder(table)));
        List<Finding> findings =
                new ArrayList<>(Margins.added(drive.findings(), List.of(drive), Spread.of(workspace.plan())));
        placeholders.setText(
                panel.model() + " states no totals. These figures are placeholders, not the panel's: type your own.");
        Layouts.setShown(placeholders, current.isEmpty());
        if (Typical.stated(drive.table()).isEmpty()) {
            String message = "No complete typical timing is stated, so the starting values are a suggestion.";
            findings.add(Finding.note("timing.no-typical", message).of(panel));
        }
        form.show(drive, findings);
        spread.show(Spread.of(workspace.plan()));
        gauges.show(drive);
        others.show(drive);
        frame.show(width -> FramePicture.of(drive, workspace.ink(panel), width));
        waveforms.show(width -> SyncWaveforms.of(drive, workspace.ink(panel), width));
        report(findings);
    }

    @Override
    public boolean reveal(Finding finding) {
        Panel panel = workspace.focused();
        PanelMode table = TimingPlan.of(workspace.plan(), panel).table(panel);
        Optional<Parameter> parameter = Arrays.stream(Parameter.values())
                .filter(each -> table.target(each).equals(finding.target()))
                .findFirst();
        parameter.ifPresent(form::focus);
        return parameter.isPresent();
    }

    private FigureView figure(String title, String id) {
        FigureView figure = new FigureView(workspace, title);
        figure.setId(id);
        figure.onClick(hit -> form.focus(Parameter.valueOf(hit.id())));
        return figure;
    }
}
