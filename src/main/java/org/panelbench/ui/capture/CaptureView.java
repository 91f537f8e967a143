package org.panelbench.ui.capture;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.judge.CycleChoice;
import org.panelbench.capture.judge.Judgement;
import org.panelbench.capture.judge.Measured;
import org.panelbench.capture.judge.Probes;
import org.panelbench.capture.judge.Verdict;
import org.panelbench.figures.CaptureFigure;
import org.panelbench.spec.Finding;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** The traces over the results, for one cycle or the worst of all. Each selects in the other. */
final class CaptureView extends VBox {
    private static final int WORST = CycleChoice.WORST;

    private final Workspace workspace;
    private final Consumer<Probes> onProbes;
    private final TraceView traces;
    private final ResultTable table = new ResultTable(this::goTo);
    private final ComboBox<Integer> cycle = Layouts.choice("Power cycle", List.of(WORST), this::cycleTitle);
    private final Label summary = new Label();
    private @Nullable Judged judged;
    private boolean kept;
    private boolean updating;

    CaptureView(Workspace workspace, Consumer<Probes> onProbes) {
        super(4);
        this.workspace = workspace;
        this.onProbes = onProbes;
        traces = new TraceView(workspace, this::select);
        summary.setId("capture-summary");
        cycle.setTooltip(Layouts.tooltip("Show one power cycle, or the worst result of each row"));
        cycle.setId("capture-cycle");
        cycle.getStyleClass().add(Styles.SMALL);
        cycle.setMinWidth(Region.USE_PREF_SIZE);
        cycle.valueProperty().addListener((property, before, now) -> {
            if (!updating) {
                showCycle();
                frameCycle();
                Judged shown = judged;
                if (kept && shown != null) {
                    workspace.edit(plan -> CycleChoice.choose(plan, shown.panel(), now));
                }
            }
        });
        SplitPane split = new SplitPane(traces.view(), table.view());
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(0.67);
        getChildren()
                .addAll(
                        Layouts.toolbar(
                                cycle, summary, Layouts.spacer(), traces.lens().bar()),
                        Layouts.grow(split));
    }

    /** @param inProject whether the project holds this result, and so the choice of cycle */
    void show(Judged shown, boolean inProject) {
        kept = inProject;
        if (shown.equals(judged)) {
            return;
        }
        updating = true;
        judged = shown;
        int cycles = shown.judgement().cycles().size();
        cycle.getItems().setAll(IntStream.rangeClosed(WORST, cycles).boxed().toList());
        // A new converter makes the closed list word its value anew.
        cycle.setConverter(Layouts.converter(this::cycleTitle));
        cycle.setValue(WORST);
        Layouts.setShown(cycle, cycles > 1);
        updating = false;
        showCycle();
        followPlan();
    }

    /** Turns to the cycle that the project holds. */
    void followPlan() {
        Judged shown = judged;
        if (kept && shown != null) {
            int number = CycleChoice.in(
                    workspace.plan(), shown.panel(), shown.judgement().cycles().size());
            if (number != cycle.getValue()) {
                updating = true;
                cycle.setValue(number);
                updating = false;
                showCycle();
                frameCycle();
            }
        }
    }

    private void frameCycle() {
        results().ifPresent(results -> traces.lens().frame(results.when()));
    }

    boolean reveal(Finding finding) {
        if (finding.target() instanceof Finding.Moment moment) {
            Optional<Measured> row = find(
                    measured -> measured.reading() != null
                            && measured.reading().when().equals(moment),
                    finding);
            row.ifPresentOrElse(this::select, () -> {
                table.select(null);
                traces.mark("", moment);
            });
            traces.lens().lookAt(moment);
            return true;
        }
        Optional<Measured> row = finding.target() instanceof Finding.Span span
                ? find(measured -> measured.label().equals(span.label()), finding)
                : Optional.empty();
        row.ifPresent(measured -> {
            table.select(measured);
            goTo(measured);
        });
        return row.isPresent();
    }

    /** Turns to the worst results where the cycle that shows has no such row. */
    private Optional<Measured> find(Predicate<Measured> test, Finding finding) {
        if (rows().noneMatch(test)) {
            cycle.setValue(WORST);
        }
        // Several results can share a stretch; the sentence names the one that is meant.
        List<Measured> matches = rows().filter(test).toList();
        return matches.stream()
                .filter(measured -> matches.size() == 1 || finding.message().contains(measured.label()))
                .findFirst();
    }

    private void showCycle() {
        Judged shown = judged;
        if (shown == null) {
            return;
        }
        CaptureFigure figure = new CaptureFigure(
                shown.capture(),
                shown.panel(),
                shown.probes().channels(),
                results().orElseThrow().intervals());
        traces.show(figure, new SignalMenus(figure, shown.probes(), onProbes).buttons());
        table.show(rows().toList());
        summary.setText(
                shown.probes().channels().isEmpty()
                        ? "Nothing is judged yet: click a channel's name and choose its signal."
                        : (shown.guessed() ? "Signals are guessed: check each lane.  " : "")
                                + ResultTable.summary(rows().toList()));
        summary.setTooltip(Layouts.tooltip(summary.getText()));
    }

    private void select(Measured measured) {
        table.select(measured);
        mark(measured);
    }

    private void goTo(Measured measured) {
        mark(measured);
        if (measured.reading() != null) {
            traces.lens().lookAt(measured.reading().when());
        }
    }

    private void mark(Measured measured) {
        traces.mark(
                measured.label(),
                measured.reading() == null ? null : measured.reading().when());
    }

    private Optional<Judgement.Results> results() {
        int number = cycle.getValue();
        return Optional.ofNullable(judged)
                .map(Judged::judgement)
                .map(all -> number == WORST ? all.worst() : all.cycles().get(number - 1));
    }

    private Stream<Measured> rows() {
        return results().stream().flatMap(Judgement.Results::rows);
    }

    private String cycleTitle(int number) {
        List<Judgement.Results> cycles =
                judged == null ? List.of() : judged.judgement().cycles();
        if (number == WORST || number > cycles.size()) {
            return "Worst of " + cycles.size() + " cycles";
        }
        long violated = cycles.get(number - 1)
                .rows()
                .filter(measured -> measured.verdict() == Verdict.VIOLATED)
                .count();
        return "Cycle " + number + (violated > 0 ? ": " + violated + " violated" : "");
    }
}
