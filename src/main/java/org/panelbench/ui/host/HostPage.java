package org.panelbench.ui.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.fit.host.HostFacts;
import org.panelbench.fit.host.HostFit;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** Shows which hosts suit the ticked panels, chooses the plan's host, and shows how each panel fits that one. */
public final class HostPage extends Feature {
    private final ComboBox<HostFile> choice = Layouts.choice("Host", List.of(), HostPage::label);
    private final VBox results = new VBox(Layouts.GAP);
    private final VBox view = Layouts.page();
    private final VBox broken = new VBox();
    private final ScrollPane details = Layouts.scroll(results);
    private final ToggleButton all = new ToggleButton("All hosts", new FontIcon(Feather.GRID));
    private final Label hint = Layouts.wrapped(Layouts.muted(""));
    private final HostMatrix matrix;
    private boolean updating;

    /** The user went back to all hosts while the plan has one. */
    private boolean browsing;

    /** The key of the panel whose card comes first. */
    private String leading = "";

    public HostPage(Workspace workspace) {
        super(workspace, Needs.NOTHING);
        HostActions actions = new HostActions(workspace, view, () -> {
            browsing = false;
            refresh();
        });
        matrix = new HostMatrix(workspace, this::open);
        all.setId("host-all");
        all.setMinWidth(Region.USE_PREF_SIZE);
        all.setTooltip(Layouts.tooltip("Show every host against the ticked panels"));
        all.setOnAction(event -> {
            browsing = all.isSelected();
            refresh();
        });
        choice.setTooltip(Layouts.tooltip("The chip or board that drives the panel; the project keeps it"));
        choice.setId("host");
        choice.setPromptText("Choose a host");
        choice.setPrefWidth(360);
        choice.valueProperty().addListener((property, before, file) -> {
            if (!updating && file != null) {
                open(file, null);
            }
        });
        Button create = Layouts.button("New", Feather.PLUS, "Describe your own board", actions::create);
        create.setId("host-new");
        Button delete =
                button("Delete", Feather.TRASH_2, "Remove your host; its file is kept as a backup", actions::delete);
        delete.disableProperty()
                .bind(choice.valueProperty().map(file -> !file.isOwn()).orElse(true));
        Node toolbar = Layouts.toolbar(
                all,
                choice,
                Layouts.spacer(),
                create,
                button("Edit", Feather.EDIT_2, "Change this host; a bundled one is saved as your copy", actions::edit),
                button("Duplicate", Feather.COPY, "Start a new host from this one", actions::duplicate),
                delete);
        view.getChildren().addAll(toolbar, broken, hint, matrix.view(), details);
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        Hosts hosts = Hosts.load(workspace.folders()).with(workspace.plan());
        HostFile chosen = hosts.chosen(workspace.plan()).orElse(null);
        updating = true;
        if (!hosts.files().equals(List.copyOf(choice.getItems()))) {
            choice.getItems().setAll(hosts.files());
        }
        choice.setValue(chosen);
        updating = false;
        results.getChildren().clear();
        List<Finding> found = new ArrayList<>();
        boolean overview = browsing || chosen == null;
        if (chosen == null || browsing) {
            matrix.show(hosts.files(), chosen);
        } else {
            show(chosen.host(), found);
        }
        hint.setText(
                workspace.ticked().isEmpty()
                        ? "A host is the chip or board that drives a panel. Tick panels in the library to check them against each."
                        : "A host is the chip or board that drives a panel. Click a result for its reasons and settings, or describe your own host with New.");
        all.setSelected(overview);
        Layouts.setShown(hint, overview);
        Layouts.setShown(matrix.view(), overview);
        Layouts.setShown(details, !overview);
        broken.getChildren()
                .setAll(Layouts.card(
                        "Host files that could not be loaded",
                        hosts.problems().stream()
                                .map(problem -> Layouts.finding(Finding.Severity.ERROR, problem))
                                .toArray(Node[]::new)));
        Layouts.setShown(broken, !hosts.problems().isEmpty());
        report(found);
    }

    private void open(HostFile file, @Nullable Panel panel) {
        if (matrix.view().isFocusWithin()) {
            all.requestFocus();
        }
        browsing = false;
        leading = panel == null ? "" : panel.key();
        workspace.edit(file::chosenIn);
        workspace.focus(leading);
        details.setVvalue(0);
        refresh();
    }

    private void show(Host host, List<Finding> found) {
        if (!host.description().isEmpty()) {
            results.getChildren().add(Layouts.wrapped(Layouts.muted(host.description())));
        }
        if (workspace.ticked().isEmpty()) {
            results.getChildren().add(Layouts.notice("Tick a panel in the library to check it against this host."));
        }
        workspace.ticked().stream()
                .map(panel -> HostFit.of(panel, host, workspace.plan()))
                .sorted(Comparator.comparing((HostFit fit) -> !fit.panel().key().equals(leading))
                        .thenComparing(HostFit::verdict))
                .forEach(fit -> {
                    found.addAll(fit.findings());
                    results.getChildren().add(FitCard.of(workspace, fit));
                });
        VBox about = Layouts.card("About this host", FitCard.rows(HostFacts.of(host)));
        host.notes().forEach(note -> about.getChildren().add(Layouts.wrapped(new Label(note))));
        results.getChildren().add(about);
    }

    private Button button(String text, Ikon icon, String tip, Consumer<HostFile> action) {
        Button button = Layouts.button(text, icon, tip, () -> action.accept(choice.getValue()));
        button.disableProperty().bind(choice.valueProperty().isNull());
        return button;
    }

    static String label(HostFile file) {
        return file.host().title() + (file.bundled() ? "" : file.isOwn() ? " (yours)" : " (from the project)");
    }
}
