package org.panelbench.ui.timing;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.panelbench.figures.RegionFigure;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.timing.Goal;
import org.panelbench.timing.Margins;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Solution;
import org.panelbench.timing.Solver;
import org.panelbench.timing.SolverPlan;
import org.panelbench.timing.Spread;
import org.panelbench.timing.TimingPlan;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;
import org.panelbench.ui.common.PanelPicker;
import org.panelbench.ui.common.Workspace;

/** Finds a timing for a refresh rate, for the focused panel or all ticked ones, and shows it in their legal region. */
public final class SolverPage extends Feature {
    private static final double FORM_WIDTH = 440;

    private final NumberField rate = new NumberField("Refresh", "Hz", hz -> ask(hz, asked().clockMHz()));
    private final NumberField clock = new NumberField("Host clock", "MHz", mHz -> ask(asked().refreshHz(), mHz));
    private final Label clockHint = Layouts.muted("");
    private final ObjectProperty<Boolean> lowestClock = new SimpleObjectProperty<>(false);
    private final ObjectProperty<Boolean> allPanels = new SimpleObjectProperty<>(false);
    private final Node aim = Layouts.segments(
            List.of(false, true), lowest -> lowest ? "Lowest clock" : "Nearest to typical", lowestClock);
    private final SpreadControl spread;
    private final SolutionCard result;
    private final FigureView region;
    private final VBox page;
    private boolean updating;

    public SolverPage(Workspace workspace) {
        super(workspace);
        spread = new SpreadControl(workspace);
        result = new SolutionCard(workspace);
        region = new FigureView(workspace, RegionFigure.TITLE);
        region.setId("solver-region");
        rate.within(1, 10_000).input().setId("solver-refresh");
        clock.within(0.001, 100_000).step(0.25).optional(() -> ask(asked().refreshHz(), null));
        clock.input().setId("solver-clock");
        clock.input().setPromptText("any");
        clock.input()
                .setTooltip(Layouts.tooltip("The one clock that the host can make. Leave it empty where any will do."));
        Stream.of(lowestClock, allPanels)
                .forEach(choice ->
                        choice.addListener((property, before, now) -> ask(asked().refreshHz(), asked().clockMHz())));

        ScrollPane left = Layouts.scroll(new VBox(Layouts.GAP, form(), result.view()));
        left.setMinWidth(FORM_WIDTH);
        left.setMaxWidth(FORM_WIDTH);
        Node scope = Layouts.segments(List.of(false, true), all -> all ? "All ticked" : "This panel", allPanels);
        page = Layouts.page(
                Layouts.toolbar(new PanelPicker(workspace), Layouts.spacer(), scope),
                Layouts.grow(new HBox(Layouts.GAP, left, Layouts.scroll(Layouts.card(RegionFigure.TITLE, region)))));
        page.getStylesheets().add(String.valueOf(SolverPage.class.getResource("timing.css")));
    }

    @Override
    public Node view() {
        return page;
    }

    @Override
    public void refresh() {
        Panel focused = workspace.focused();
        SolverPlan asked = asked();
        Goal goal = asked.goal(TimingPlan.of(workspace.plan(), focused).table(focused));
        Spread spreading = Spread.of(workspace.plan());
        List<List<PanelMode>> choices = Stream.concat(
                        Stream.of(focused), workspace.ticked().stream().filter(panel -> asked.allPanels()))
                .distinct()
                .map(panel -> TimingPlan.of(workspace.plan(), panel).tables(panel))
                .toList();
        Solution solution = Solver.solveAmong(choices, goal);
        List<PanelMode> tables = solution.tablesOr(Solver.nearestModes(choices, goal));
        List<Finding> findings = Margins.added(solution.findings(), solution.drives(), spreading);

        updating = true;
        lowestClock.set(asked.lowestClock());
        allPanels.set(asked.allPanels());
        updating = false;
        rate.setValue(goal.refreshHz());
        clock.setValue(goal.clockMHz());
        clockHint.setText(
                tables.get(0).pixelsPerClock() > 1
                        ? "optional, per " + tables.get(0).share()
                        : "optional");
        aim.setDisable(goal.clockMHz() != null);
        spread.show(spreading);
        result.show(solution, findings);
        RegionFigure.Marker marker = RegionFigure.Marker.of(solution, goal, tables.get(0), spreading);
        region.show(width -> RegionFigure.of(tables, marker, workspace::ink, width));
        report(findings);
    }

    private Node form() {
        GridPane grid = new GridPane();
        grid.getStyleClass().addAll("group", "timing-form");
        grid.setVgap(5);
        grid.getColumnConstraints().addAll(new ColumnConstraints(116), new ColumnConstraints(114));
        grid.addRow(0, new Label("Refresh"), rate);
        grid.addRow(1, new Label("Host clock"), clock, clockHint);
        grid.add(new Label("Find"), 0, 2);
        grid.add(aim, 1, 2, 2, 1);
        grid.add(new Label("Spread spectrum"), 0, 3);
        grid.add(spread.view(), 1, 3, 2, 1);
        return grid;
    }

    private SolverPlan asked() {
        return SolverPlan.of(workspace.plan());
    }

    private void ask(@Nullable Double refreshHz, @Nullable Double clockMHz) {
        if (!updating) {
            workspace.edit(new SolverPlan(refreshHz, clockMHz, lowestClock.get(), allPanels.get())::keptIn);
        }
    }
}
