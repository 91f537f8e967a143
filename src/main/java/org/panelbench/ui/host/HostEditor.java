package org.panelbench.ui.host;

import atlantafx.base.theme.Styles;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Supply;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.form.EditedTree;
import org.panelbench.ui.form.Form;

/** A dialog for every part of a host. */
final class HostEditor {
    private static final ButtonType SAVE = new ButtonType("Save", ButtonBar.ButtonData.APPLY);

    private HostEditor() {}

    /**
     * The dialog stays open where saving fails or is declined.
     *
     * @param unseen the file that saving would replace without the user having seen it
     */
    static void show(
            Node owner,
            String title,
            EditedTree draft,
            Function<ObjectNode, Optional<Path>> unseen,
            Consumer<ObjectNode> save) {
        ObjectNode start = draft.tree().getValue();
        TabPane tabs = new TabPane(
                tab("General", draft, HostEditor::general),
                tab("Video", draft, HostEditor::video),
                tab("Power", draft, HostEditor::power),
                tab("Connectors", draft, form -> form.list("Connector", "connectors", HostEditor::connector)));
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        Label problem = Layouts.finding(Finding.Severity.ERROR, "");
        problem.setId("host-problem");
        problem.getStyleClass().add(Styles.DANGER);
        problem.textProperty().bind(draft.problem().map(text -> text.replaceFirst("^[^:]*, line \\d+: ", "")));
        Layouts.showWhen(problem, problem.textProperty().isNotEmpty());
        Node history = Layouts.toolbar(
                Layouts.muted("Leave out what you do not know: it is reported as not checked."),
                Layouts.spacer(),
                Layouts.button("", Feather.CORNER_UP_LEFT, "Undo", draft::undo),
                Layouts.button("", Feather.CORNER_UP_RIGHT, "Redo", draft::redo));
        VBox content = new VBox(6, history, Layouts.grow(tabs), problem);
        content.setPrefSize(860, 540);
        Dialog<ButtonType> dialog = Dialogs.dialog(owner, title, content, SAVE, ButtonType.CANCEL);
        Node button = dialog.getDialogPane().lookupButton(SAVE);
        button.setId("host-save");
        button.getStyleClass().add(Styles.ACCENT);
        button.disableProperty().bind(problem.textProperty().isNotEmpty());
        button.addEventFilter(ActionEvent.ACTION, event -> {
            ObjectNode edited = draft.tree().getValue();
            boolean agreed = unseen.apply(edited)
                    .map(file -> Dialogs.confirm(
                            content,
                            file + " was changed outside this editor. Replace it with your version?"
                                    + " The replaced file is kept, renamed to end in .bak.",
                            "Replace"))
                    .orElse(true);
            if (!agreed || !Dialogs.attempt(content, () -> save.accept(edited))) {
                event.consume();
            }
        });
        dialog.setOnCloseRequest(event -> {
            if (!SAVE.equals(dialog.getResult())
                    && !start.equals(draft.tree().getValue())
                    && !Dialogs.confirm(content, "Discard your changes to this host?", "Discard")) {
                event.consume();
            }
        });
        dialog.show();
        Platform.runLater(tabs::requestFocus);
    }

    private static Tab tab(String title, EditedTree draft, Consumer<Form> fields) {
        return new Tab(title, Layouts.scroll(Layouts.page(Form.of(draft, fields))));
    }

    private static void general(Form form) {
        form.text("Name", "name")
                .text("Maker", "maker")
                .text("Description", "description")
                .text("Source", "source")
                .lines("Notes, one a line", "notes");
    }

    private static void video(Form form) {
        form.choice("Interface", "transmitter/type", Link.Type.class, Link.Type::label)
                .numbers("Channels or lanes", "transmitter/channels", "1, 2")
                .choices("LVDS formats", "transmitter/formats", List.of(Host.Format.values()), format -> format.name()
                        .replace('_', ' '))
                .flag("The board's wiring fixes the format", "transmitter/mappingByWiring")
                .numbers("Bits per pixel, other than LVDS", "transmitter/bitsPerPixel", "18, 24")
                .range("Clock, per channel for LVDS", "transmitter/clockMHz", "MHz")
                .numbers("Only these clocks, MHz", "transmitter/onlyClocksMHz", "74.25, 148.5")
                .range("Lane rate", "transmitter/laneGbps", "Gbps")
                .text("Source", "transmitter/source");
    }

    private static void power(Form form) {
        form.number("Logic high level", "logicVolts", "V")
                .range("PWM frequency", "pwmHz", "Hz")
                .list("Rail", "rails", rail -> rail.text("Name", "name")
                        .choice(
                                "Feeds",
                                "feeds",
                                Supply.Feeds.class,
                                feeds -> feeds == Supply.Feeds.LCD ? "LCD" : "Backlight")
                        .numbers("Voltages, V", "volts", "3.3, 5")
                        .number("Most current", "maxAmps", "A")
                        .text("Source", "source"))
                .list("Fixed delay", "delays", delay -> delay.text("From edge, such as lcd.rise90", "from")
                        .text("To edge", "to")
                        .number("Time", "ms", "ms")
                        .text("Source", "source"));
    }

    private static void connector(Form form) {
        form.text("Name", "name").text("Part", "part").pins("pins").text("Source", "source");
    }
}
