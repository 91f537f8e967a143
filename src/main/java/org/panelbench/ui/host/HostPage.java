package org.panelbench.ui.host;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.fit.host.HostFacts;
import org.panelbench.fit.host.HostFit;
import org.panelbench.library.HostFile;
import org.panelbench.library.Hosts;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** Chooses the plan's host, and shows how each ticked panel fits it. */
public final class HostPage extends Feature {
    private final ComboBox<HostFile> choice = Layouts.choice("Host", List.of(), HostPage::label);
    private final VBox results = new VBox(Layouts.GAP);
    private final VBox view = Layouts.page();
    private boolean updating;

    public HostPage(Workspace workspace) {
        super(workspace);
        HostActions actions = new HostActions(workspace, view, this::refresh);
        choice.setId("host");
        choice.setPromptText("Choose a host");
        choice.setPrefWidth(360);
        choice.valueProperty().addListener((property, before, file) -> {
            if (!updating && file != null) {
                workspace.edit(file::chosenIn);
            }
        });
        Button create = Layouts.button("New", Feather.PLUS, "Describe your own board", actions::create);
        create.setId("host-new");
        Button delete =
                button("Delete", Feather.TRASH_2, "Remove your host; its file is kept as a backup", actions::delete);
        delete.disableProperty()
                .bind(choice.valueProperty().map(file -> !file.isOwn()).orElse(true));
        Node toolbar = Layouts.toolbar(
                new Label("Host"),
                choice,
                Layouts.spacer(),
                create,
                button("Edit", Feather.EDIT_2, "Change this host; a bundled one is saved as your copy", actions::edit),
                button("Duplicate", Feather.COPY, "Start a new host from this one", actions::duplicate),
                delete);
        view.getChildren().addAll(toolbar, Layouts.scroll(results));
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public boolean needsPanels() {
        return false;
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
        if (chosen == null) {
            results.getChildren()
                    .add(Layouts.notice(
                            "Choose the chip or board that will drive the panel, or describe your own with New."));
        } else {
            show(chosen.host(), found);
        }
        if (!hosts.problems().isEmpty()) {
            VBox broken = Layouts.card("Host files that could not be loaded");
            hosts.problems()
                    .forEach(problem -> broken.getChildren().add(FitCard.line(Finding.Severity.ERROR, problem)));
            results.getChildren().add(0, broken);
        }
        report(found);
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
                .sorted(Comparator.comparing(HostFit::verdict))
                .forEach(fit -> {
                    found.addAll(fit.findings());
                    results.getChildren().add(FitCard.of(workspace, fit));
                });
        VBox about = Layouts.card("About this host", FitCard.rows(HostFacts.of(host)));
        host.notes().forEach(note -> about.getChildren().add(Layouts.wrapped(new Label(note))));
        about.getChildren()
                .add(Layouts.wrapped(
                        Layouts.muted("Source: " + (host.source().isEmpty() ? "not stated" : host.source()))));
        results.getChildren().add(about);
    }

    private Button button(String text, Ikon icon, String tip, Consumer<HostFile> action) {
        Button button = Layouts.button(text, icon, tip, () -> action.accept(choice.getValue()));
        button.disableProperty().bind(choice.valueProperty().isNull());
        return button;
    }

    private static String label(HostFile file) {
        return file.host().title() + (file.bundled() ? "" : file.isOwn() ? " (yours)" : " (from the project)");
    }
}
