package org.panelbench.ui.power;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Ink;
import org.panelbench.figures.SequenceCases;
import org.panelbench.figures.SequenceSheet;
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
        waveforms = new SequenceView(workspace, id + "-figure", this::save, this::edit);
        cases = new FigureView(workspace, "Sequence cases");
        cases.setId(id + "-cases");
        value.input().setId(id + "-value");
        verdict.setId(id + "-verdict");
        table.view().setId(id + "-table");
        chooser.setPrefWidth(230);
        chooser.setVisibleRowCount(16);
        chooser.setTooltip(Layouts.tooltip("Choose an interval and type its value, or drag an edge by its dot."));
        chooser.valueProperty().addListener((property, before, span) -> {
            if (!updating && span != null) {
                select(span);
            }
        });
        value.setMinWidth(USE_PREF_SIZE);
        toolbar.setAlignment(Pos.BASELINE_LEFT);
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
        editor.getChildren().addAll(editor.toolbar, Layouts.scroll(editor.body));
        return editor;
    }

    public void refresh() {
        try {
            schedule = Schedule.of(workspace.ticked(), workspace.plan());
            spans = part.apply(schedule.network());
            findings = SequenceCheck.findings(schedule, spans);
            notice.setText(spans.isEmpty() && withCases().isEmpty() ? "No backlight sequence is stated." : "");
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
            scrollTo(span.place() instanceof Span.Between ? waveforms : table.view());
        });
        if (found.isEmpty() && finding.code().equals("sequence.no-limits")) {
            scrollTo(cases);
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

    private List<Panel> withCases() {
        return workspace.ticked().stream().filter(SequenceCases::applies).toList();
    }

    private void select(Span span) {
        selected = span;
        beforeTyping = schedule;
        showSelection();
    }

    private void edit(Span span) {
        select(span);
        value.requestFocus();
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

    /** Brings a part's top to the top of the nearest scroll pane round it. */
    private static void scrollTo(Node part) {
        Node outer = part;
        while (outer != null && !(outer instanceof ScrollPane)) {
            outer = outer.getParent();
        }
        if (outer instanceof ScrollPane pane) {
            Node content = pane.getContent();
            double hidden = content.getLayoutBounds().getHeight()
                    - pane.getViewportBounds().getHeight();
            double top = content.sceneToLocal(part.localToScene(0, 0)).getY();
            pane.setVvalue(hidden > 0 ? Math.min(1, top / hidden) : 0);
        }
    }
}
