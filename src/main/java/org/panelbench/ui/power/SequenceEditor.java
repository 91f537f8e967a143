package org.panelbench.ui.power;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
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
import org.panelbench.sequence.SequencePlan;
import org.panelbench.sequence.Span;
import org.panelbench.sheets.DrawingFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;
import org.panelbench.ui.common.Workspace;

/** Edits the ticked panels' power sequence, or a part of it. Its owner calls {@link #refresh} on every change. */
public final class SequenceEditor extends VBox {
    private final Workspace workspace;
    private final Function<Network, List<Span>> part;
    private final ComboBox<Span> chooser = Layouts.choice(
            "Interval", List.of(), span -> span.label() + ": " + span.place().title());
    private final NumberField value = new NumberField("Planned value", "ms", this::type);
    private final Label verdict = new Label();
    private final CheckBox strapsOpen = new CheckBox("Straps open");
    private final HBox toolbar = Layouts.toolbar();
    private final SequenceView waveforms;
    private final IntervalTable table = new IntervalTable(this::select, value::requestFocus);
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
    private boolean updating;

    private SequenceEditor(Workspace workspace, String id, Function<Network, List<Span>> part) {
        super(Layouts.GAP);
        this.workspace = workspace;
        this.part = part;
        waveforms = new SequenceView(workspace, id + "-figure", this::save, this::select, value::requestFocus);
        cases = new FigureView(workspace, "Sequence cases");
        cases.setId(id + "-cases");
        value.input().setId(id + "-value");
        verdict.setId(id + "-verdict");
        table.view().setId(id + "-table");
        chooser.setPrefWidth(290);
        chooser.setVisibleRowCount(16);
        chooser.setTooltip(Layouts.tooltip("Choose an interval and type its value, or drag an edge by its dot."));
        chooser.valueProperty().addListener((property, before, span) -> {
            if (!updating && span != null) {
                select(span);
            }
        });
        value.setMinWidth(USE_PREF_SIZE);
        toolbar.setFillHeight(false);

        toolbar.getChildren().addAll(chooser, value, verdict, Layouts.spacer());
        body.getChildren().addAll(notice, waveforms, table.view(), cases);
    }

    /** Only the backlight's part of the plan. It does not scroll by itself. */
    public static SequenceEditor backlight(Workspace workspace) {
        SequenceEditor editor = new SequenceEditor(workspace, "backlight-sequence", Network::backlightSpans);
        editor.getChildren().addAll(editor.toolbar, editor.body);
        return editor;
    }

    static SequenceEditor whole(Workspace workspace) {
        SequenceEditor editor = new SequenceEditor(workspace, "sequence", Network::spans);
        editor.addPlanControls();
        editor.body.setPadding(new Insets(0, 8, 0, 0));
        editor.getChildren().addAll(editor.toolbar, Layouts.scroll(editor.body));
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
        Layouts.setShown(toolbar, !spans.isEmpty());
        Layouts.setShown(table.view(), !spans.isEmpty());
        strapsOpen.setSelected(schedule.network().strapsOpen());
        Layouts.setShown(strapsOpen, schedule.network().dependsOnStraps());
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
        strapsOpen.setId("sequence-straps");
        strapsOpen.setMinWidth(USE_PREF_SIZE);
        strapsOpen.setTooltip(Layouts.tooltip("The board leaves the strap pins open, which voids some limits."));
        strapsOpen.setOnAction(event -> workspace.edit(
                plan -> plan.with(SequencePlan.KEY, SequencePlan.in(plan).withStrapsOpen(strapsOpen.isSelected()))));
        Button fastest = Layouts.button(
                "Fastest",
                Feather.FAST_FORWARD,
                "Put every edge as early as the limits allow",
                () -> save(Schedule.fastest(schedule.network(), Map.of())));
        Button reset = Layouts.button(
                "Reset",
                Feather.ROTATE_CCW,
                "Go back to a plan that keeps clear of the limits",
                () -> workspace.edit(plan ->
                        plan.with(SequencePlan.KEY, SequencePlan.in(plan).withoutTimes())));
        Button export = Layouts.button("PDF…", Feather.DOWNLOAD, "Save the diagram with its table", this::export);
        fastest.setId("sequence-fastest");
        reset.setId("sequence-reset");
        toolbar.getChildren().addAll(strapsOpen, fastest, reset, export);
    }

    private void export() {
        String title = SequenceSheet.title(schedule);
        Dialogs.save(
                this, title, "pdf", file -> DrawingFiles.writeFigure(file, title, SequenceSheet.draw(schedule, spans)));
    }

    /** Says whose limits are shown, so that an "OK" is not taken for a panel that has none. */
    private String scope() {
        if (spans.isEmpty()) {
            return withCases().isEmpty() ? "No backlight sequence is stated." : "";
        }
        List<Panel> limited = spans.stream()
                .flatMap(span -> span.limits().stream())
                .map(Limit::panel)
                .toList();
        String covered = models(workspace.ticked().stream().filter(limited::contains));
        String others = models(workspace.ticked().stream().filter(panel -> !limited.contains(panel)));
        return "One plan for " + covered + (others.isEmpty() ? "" : "; no limits are stated for " + others)
                + ". Drag a dot, or click an arrow and type.";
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
        updating = true;
        if (!chooser.getItems().equals(spans)) {
            chooser.getItems().setAll(spans);
        }
        chooser.setValue(selected);
        updating = false;
        List<Panel> panels = workspace.ticked();
        waveforms.show(schedule, spans, panels.size() == 1 ? workspace.ink(panels.get(0)) : Ink.SLATE, selected);
        table.show(schedule, spans, selected);
        if (selected != null) {
            value.setValue(schedule.ms(selected).orElse(null));
            showVerdict(
                    selected.limitsText("ms") + ": " + schedule.verdict(selected),
                    schedule.breach(selected).isPresent());
        }
    }

    private void showVerdict(String text, boolean broken) {
        value.setBroken(broken);
        verdict.setText(text);
        verdict.setTooltip(Layouts.tooltip(text));
        verdict.setGraphic(broken ? Layouts.icon(Finding.Severity.ERROR) : null);
        verdict.getStyleClass().removeAll(Styles.DANGER, Styles.TEXT_MUTED);
        verdict.getStyleClass().add(broken ? Styles.DANGER : Styles.TEXT_MUTED);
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
            showVerdict(BadInput.sentence(refused), true);
        } finally {
            typing = false;
        }
    }

    private void save(Schedule changed) {
        workspace.edit(changed::savedIn);
    }
}
