package org.panelbench.ui.capture;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Layouts;

/** What the tab shows before there is a capture. */
final class Invitation extends VBox {
    /** @param kept the other panels for which the project holds a capture */
    Invitation(Runnable onOpen, Runnable onExample, List<Panel> kept, Consumer<Panel> onKept) {
        super(14);
        Label title = new Label("Drop a capture of your board here");
        title.getStyleClass().add(Styles.TITLE_3);
        Button open =
                Layouts.button("Open a capture…", Feather.FOLDER, "Choose one file, or one for each channel", onOpen);
        open.getStyleClass().add(Styles.ACCENT);
        Button example = Layouts.button(
                "Try a synthetic example",
                Feather.PLAY,
                "Made from this panel's limits, with one fault put in",
                onExample);
        example.setId("capture-example");
        HBox actions = Layouts.toolbar(open, example);
        actions.setAlignment(Pos.CENTER);
        getChildren()
                .addAll(
                        new FontIcon(Feather.ACTIVITY),
                        title,
                        centered(new Label("Probe the supply, the video and the backlight enable through a power-up and"
                                + " a power-down. Each interval is measured and held against the panel's datasheet.")),
                        actions,
                        centered(Layouts.muted("CSV or text from an oscilloscope or a logic analyser, sigrok .sr, or"
                                + " VCD.\nChannels saved as separate files open together.")));
        for (Panel panel : kept) {
            Hyperlink link = new Hyperlink("Show the capture of the " + panel.model());
            link.setMnemonicParsing(false);
            link.setOnAction(event -> onKept.accept(panel));
            getChildren().add(link);
        }
        getStyleClass().add("invitation");
        setAlignment(Pos.CENTER);
    }

    private static Label centered(Label label) {
        label.setTextAlignment(TextAlignment.CENTER);
        label.setAlignment(Pos.CENTER);
        label.setMaxWidth(540);
        return Layouts.wrapped(label);
    }
}
