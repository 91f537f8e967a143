package org.panelbench.ui.capture;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.capture.judge.Bench;
import org.panelbench.capture.judge.Measured;
import org.panelbench.importer.capture.NoTimeBase;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.ui.capture.Judged.Source;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.PanelPicker;
import org.panelbench.ui.common.Workspace;

/** A capture of the real board, held against the focused panel. */
public final class CaptureTab extends Feature {
    private final CaptureModel model;
    private final Label name = Layouts.muted("");
    private final Label synthetic = new Label("Synthetic example");
    private final Button open = Layouts.button("Open…", Feather.FOLDER, "Open another capture", this::choose);
    private final Button close;
    private final StackPane body = new StackPane();
    private final WorkNotice working;
    private final VBox view;
    private @Nullable CaptureView captureView;
    private CaptureModel.@Nullable State shown;
    private List<Panel> offered = List.of();
    private List<Finding> found = List.of();

    /** Asked for before it could be done. */
    private List<Path> waitingFiles = List.of();

    private @Nullable Finding waitingFinding;

    public CaptureTab(Workspace workspace) {
        super(workspace);
        model = new CaptureModel(workspace, this::render, this::refused);
        working = new WorkNotice(model::cancel);
        close = Layouts.button("", Feather.X, "Close the capture and take its result out of the project", model::close);
        name.setId("capture-name");
        close.setId("capture-close");
        synthetic.getStyleClass().add("synthetic");
        synthetic.setMinWidth(Region.USE_PREF_SIZE);
        synthetic.setTooltip(
                Layouts.tooltip("Made from this panel's limits, with one fault put in. Nothing was measured."));
        PanelPicker picker = new PanelPicker(workspace);
        picker.setMinWidth(Region.USE_PREF_SIZE);
        view = Layouts.page(
                Layouts.toolbar(picker, Layouts.spacer(), synthetic, name, open, close),
                Layouts.grow(new StackPane(body, working)));
        view.setSpacing(6);
        view.getStylesheets().add(Appearance.sheet(CaptureTab.class, "capture.css"));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        model.follow();
        render();
        if (captureView != null && shown instanceof CaptureModel.Live) {
            captureView.followPlan();
        }
        // The findings are emptied while no panel is ticked.
        report(found);
        List<Path> files = waitingFiles;
        waitingFiles = List.of();
        if (!files.isEmpty()) {
            open(files);
        }
    }

    /** The files of one acquisition. They wait until a panel is ticked. */
    public void open(List<Path> files) {
        if (workspace.ticked().isEmpty()) {
            waitingFiles = files;
            workspace.tell("The capture opens as soon as you tick the panel to judge it against.");
        } else {
            model.open(new Source(files, null), null);
        }
    }

    @Override
    public boolean reveal(Finding finding) {
        if (shown instanceof CaptureModel.Busy && finding.target() instanceof Finding.Moment) {
            waitingFinding = finding;
            return true;
        }
        return shown instanceof CaptureModel.Live && captureView != null && captureView.reveal(finding);
    }

    private void render() {
        CaptureModel.State state = model.state();
        List<Panel> kept = workspace.ticked().stream()
                .filter(panel -> state instanceof CaptureModel.Empty
                        && Bench.in(workspace.plan(), panel).isPresent())
                .toList();
        if (state.equals(shown) && kept.equals(offered)) {
            return;
        }
        offered = kept;
        shown = state;
        working.follow(state instanceof CaptureModel.Busy busy ? busy.work() : null);
        if (state instanceof CaptureModel.Live live) {
            showLive(live.judged(), live.kept());
        } else if (state instanceof CaptureModel.Stored stored) {
            showStored(stored.panel(), stored.bench(), stored.why());
        } else if (state instanceof CaptureModel.Empty) {
            captureView = null;
            show(
                    List.of(),
                    new Invitation(this::choose, model::openExample, kept, panel -> workspace.focus(panel.key())),
                    List.of());
        }
        Finding finding = waitingFinding;
        waitingFinding = null;
        if (finding != null) {
            reveal(finding);
        }
    }

    private void showLive(Judged judged, boolean kept) {
        CaptureView traces = captureView == null ? new CaptureView(workspace, model::probe) : captureView;
        captureView = traces;
        traces.show(judged, kept);
        Button keep =
                Layouts.button("Keep", Feather.CHECK, "Keep this result in the project", () -> model.keep(judged));
        String trial = "Tried against the " + judged.panel().model() + ". The project does not hold this result.";
        show(
                judged.source().files().stream().map(Path::toString).toList(),
                kept ? traces : new VBox(6, notice(trial, keep), Layouts.grow(traces)),
                judged.findings().stream().distinct().toList());
    }

    private void showStored(Panel panel, Bench bench, String why) {
        captureView = null;
        List<Measured> rows = bench.results();
        ResultTable table = new ResultTable(measured -> {});
        table.show(rows);
        Button again = Layouts.button(
                "Judge again",
                Feather.REFRESH_CW,
                "Read the file as it is now, and replace this result",
                () -> Dialogs.attempt(view, () -> reopen(bench, bench.paths())));
        Button locate = Layouts.button(
                "Locate…",
                Feather.SEARCH,
                "Find the file, and judge it with the same signals",
                () -> reopen(bench, ask()));
        show(
                bench.files(),
                new VBox(
                        6,
                        notice("This is the result that the project holds. " + why, again, locate),
                        new Label(ResultTable.summary(rows)),
                        Layouts.grow(table.view())),
                bench.findings(panel));
    }

    private void show(List<String> files, Node content, List<Finding> findings) {
        // A project may name its files as another system does.
        name.setText(
                files.stream().map(file -> file.replaceAll(".*[/\\\\]", "")).collect(Collectors.joining(", ")));
        name.setTooltip(Layouts.tooltip(String.join("\n", files)));
        Layouts.setShown(synthetic, name.getText().startsWith(CaptureModel.EXAMPLE));
        Layouts.setShown(name, !synthetic.isVisible());
        Stream.of(open, close).forEach(button -> button.setVisible(!files.isEmpty()));
        if (!body.getChildren().equals(List.of(content))) {
            body.getChildren().setAll(content);
        }
        found = findings;
        report(workspace.ticked().isEmpty() ? List.of() : findings);
    }

    private static HBox notice(String sentence, Button... actions) {
        Label label = Layouts.wrapped(new Label(sentence));
        label.setId("capture-notice");
        HBox row = Layouts.toolbar(label, Layouts.spacer());
        row.getChildren().addAll(actions);
        Stream.of(actions).forEach(action -> action.getStyleClass().add(Styles.SMALL));
        row.getStyleClass().add("capture-notice");
        return row;
    }

    private void choose() {
        List<Path> files = ask();
        if (!files.isEmpty()) {
            open(files);
        }
    }

    private void reopen(Bench bench, List<Path> files) {
        if (!files.isEmpty()) {
            model.open(new Source(files, bench.stepS()), bench.probes());
        }
    }

    private List<Path> ask() {
        return Dialogs.open(view, "Open a capture", "Captures", "csv", "txt", "tsv", "dat", "sr", "vcd");
    }

    private void refused(List<Path> files, Throwable failure) {
        if (failure instanceof NoTimeBase) {
            TimeBaseDialog.show(view, files, stepS -> model.open(new Source(files, stepS), null));
        } else {
            Dialogs.error(view, failure);
        }
    }
}
