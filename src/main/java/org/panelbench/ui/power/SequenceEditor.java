package org.panelbench.ui.power;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.figures.SequenceCases;
import org.panelbench.figures.SequenceSheet;
import org.panelbench.sequence.Limit;
import org.panelbench.sequence.Network;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.SequenceCheck;
import org.panelbench.sequence.Span;
import org.panelbench.sheets.DrawingFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** Edits the ticked panels' power sequence, or a part of it. Its owner calls {@link #refresh} on every change. */
public final class SequenceEditor extends VBox {
    private final Workspace workspace;
    private final Function<Network, List<Span>> part;
    private final Label conflicts = Layouts.wrapped(new Label());
    private final StepList steps = new StepList();
    private final PlanControls controls;
    private final IntervalBar bar;
    private final EdgesNotice edges;
    private final SequenceView waveforms;
    private final IntervalTable table;
    private final FigureView cases;
    private final Label notice = Layouts.wrapped(Layouts.muted(""));
    private final VBox body = new VBox(Layouts.GAP);

    private Schedule schedule = Schedule.of(List.of(), Plan.EMPTY);
    /** Each keystroke starts from here, so that typing 400 leaves no trace of 4 and 40. */
    private Schedule beforeTyping = schedule;

    private List<Span> spans = List.of();
    private List<Finding> findings = List.of();
    private @Nullable Span selected;
    private boolean typing;

    private SequenceEditor(Workspace workspace, String id, Function<Network, List<Span>> part) {
        super(6);
        this.workspace = workspace;
        this.part = part;
        bar = new IntervalBar(id, this::select, this::type, this::editEdges);
        edges = new EdgesNotice(workspace, id);
        table = new IntervalTable(this::select, bar::focusValue);
        controls = new PlanControls(workspace, () -> schedule.network());
        waveforms = new SequenceView(workspace, id + "-figure", this::save, this::select, bar::focusValue);
        cases = new FigureView(workspace, "Sequence cases");
        cases.setId(id + "-cases");
        table.view().setId(id + "-table");
        conflicts.getStyleClass().add(Styles.DANGER);
        conflicts.setGraphic(Layouts.icon(Finding.Severity.ERROR));
        Layouts.showWhen(conflicts, conflicts.textProperty().isNotEmpty());
        body.getChildren().addAll(conflicts, edges.view(), waveforms, notice, table.view(), cases);
    }

    /** Only the backlight's part of the plan. It does not scroll by itself. */
    public static SequenceEditor backlight(Workspace workspace) {
        SequenceEditor editor = new SequenceEditor(workspace, "backlight-sequence", Network::backlightSpans);
        editor.getChildren().addAll(editor.bar.view(), editor.body);
        return editor;
    }

    static SequenceEditor whole(Workspace workspace) {
        SequenceEditor editor = new SequenceEditor(workspace, "sequence", Network::spans);
        editor.addPlanControls();
        editor.body.setPadding(new Insets(0, 8, 0, 0));
        editor.getChildren().addAll(editor.bar.view(), Layouts.scroll(editor.body));
        return editor;
    }

    public void refresh() {
        try {
            schedule = Schedule.of(workspace.ticked(), workspace.plan());
            spans = part.apply(schedule.network());
            findings = SequenceCheck.findings(schedule, schedule.withBrokenNeighbours(spans));
            notice.setText(scope());
        } catch (BadInput refused) {
            schedule = Schedule.of(List.of(), Plan.EMPTY);
            spans = List.of();
            findings = List.of(Finding.error("sequence.too-large", BadInput.sentence(refused)));
            notice.setText(BadInput.sentence(refused));
        }
        if (!typing) {
            beforeTyping = schedule;
        }
        Span.Place place = selected == null ? null : selected.place();
        selected = spans.stream()
                .filter(span -> span.place().equals(place))
                .findFirst()
                .orElse(spans.isEmpty() ? null : spans.get(0));
        List<Panel> inWords = withCases();
        cases.show(width -> Drawing.stack(
                inWords.stream()
                        .map(panel -> SequenceCases.draw(panel, workspace.ink(panel), width))
                        .toList(),
                18));
        Layouts.setShown(cases, !inWords.isEmpty());
        Layouts.setShown(notice, !notice.getText().isEmpty());
        Layouts.setShown(bar.view(), !spans.isEmpty());
        Layouts.setShown(table.view(), !spans.isEmpty());
        conflicts.setText(findings.stream()
                .filter(finding -> finding.code().equals("sequence.conflict"))
                .map(Finding::message)
                .collect(Collectors.joining("\n")));
        edges.show(spans);
        controls.refresh();
        steps.show(schedule, findings);
        showSelection();
    }

    /** As of the last {@link #refresh}. */
    public List<Finding> findings() {
        return findings;
    }

    /** Selects the interval that a finding points at; false where it is not shown here. */
    public boolean reveal(Finding finding) {
        Optional<Span> found = schedule.network().spanOf(finding).filter(spans::contains);
        found.ifPresent(span -> {
            select(span);
            if (span.place() instanceof Span.Between) {
                Scrolling.reveal(waveforms);
            } else {
                table.revealSelected();
            }
        });
        if (found.isEmpty() && finding.code().equals("sequence.no-limits")) {
            Scrolling.reveal(cases);
            return true;
        }
        return found.isPresent();
    }

    private void addPlanControls() {
        waveforms.addControl(controls.straps());
        bar.view().getChildren().addAll(controls.buttons());
        bar.view()
                .getChildren()
                .add(Layouts.button("", Feather.DOWNLOAD, "Save the diagram with its table as PDF", this::export));
        body.getChildren().add(body.getChildren().indexOf(cases), steps);
    }

    private void editEdges() {
        if (selected != null) {
            edges.edit(List.of(selected));
        }
    }

    private void export() {
        String title = SequenceSheet.title(schedule);
        Dialogs.save(
                this,
                title,
                "pdf",
                file -> DrawingFiles.writeFigure(
                        file, title, SequenceSheet.draw(schedule, spans, waveforms.isToScale())));
    }

    /** Says whose limits are shown, so that an "OK" is not taken for a panel that has none. */
    private String scope() {
        if (spans.isEmpty()) {
            return withCases().isEmpty() ? "No backlight sequence is stated." : "";
        }
        if (spans.stream().noneMatch(span -> span.place() instanceof Span.Between)) {
            return "";
        }
        List<Panel> limited = spans.stream()
                .filter(span -> !(span.place() instanceof Span.Unknown))
                .flatMap(span -> span.limits().stream())
                .map(Limit::panel)
                .toList();
        String covered = models(workspace.ticked().stream().filter(limited::contains));
        String others = models(workspace.ticked().stream().filter(panel -> !limited.contains(panel)));
        return "One plan for " + covered + (others.isEmpty() ? "" : "; nothing is planned for " + others)
                + ". Click an arrow and type. " + SequenceView.HELP;
    }

    private static String models(Stream<Panel> panels) {
        return panels.map(Panel::model).collect(Collectors.joining(", "));
    }

    private List<Panel> withCases() {
        return workspace.ticked().stream().filter(SequenceCases::applies).toList();
    }

    private void select(Span span) {
        selected = span;
        beforeTyping = schedule;
        showSelection();
    }

    private void showSelection() {
        List<Panel> panels = workspace.ticked();
        waveforms.show(schedule, spans, panels.size() == 1 ? workspace.ink(panels.get(0)) : Ink.SLATE, selected);
        table.show(schedule, spans, selected);
        bar.show(schedule, spans, selected);
    }

    private void type(double ms) {
        if (selected == null) {
            return;
        }
        typing = true;
        try {
            save(beforeTyping.with(selected, ms));
            showSelection();
        } catch (BadInput refused) {
            bar.showVerdict(BadInput.sentence(refused), true);
        } finally {
            typing = false;
        }
    }

    private void save(Schedule changed) {
        workspace.edit(changed::savedIn);
    }
}
