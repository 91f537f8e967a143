package org.panelbench.ui.capture;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.panelbench.capture.Channel;
import org.panelbench.capture.judge.Probes;
import org.panelbench.drawing.Ink;
import org.panelbench.figures.CaptureFigure;
import org.panelbench.sequence.Signal;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Layouts;

/** A button for each channel that names its signal, and offers the panel's others. */
record SignalMenus(CaptureFigure figure, Probes probes, Consumer<Probes> onChoice) {
    List<MenuButton> buttons() {
        return IntStream.range(0, figure.capture().channels().size())
                .mapToObj(this::button)
                .toList();
    }

    private MenuButton button(int index) {
        Channel channel = figure.capture().channels().get(index);
        MenuButton button = new MenuButton(figure.title(channel));
        button.setId("capture-channel-" + index);
        button.setMnemonicParsing(false);
        button.getStyleClass().add("lane-name");
        button.setStyle("-color-button-fg: " + Appearance.css(Ink.series(index)));
        button.setTooltip(Layouts.tooltip("Choose which of the panel's signals " + channel.name() + " shows"));
        Probes cleared = probes;
        for (Signal signal : Probes.signals(figure.panel())) {
            boolean chosen = channel.name().equals(probes.channels().get(signal.name()));
            button.getItems().add(item(signal.title(), chosen, probes.with(signal.name(), channel.name())));
            cleared = chosen ? cleared.without(signal.name()) : cleared;
        }
        button.getItems().addAll(new SeparatorMenuItem(), item("None of these", cleared.equals(probes), cleared));
        return button;
    }

    private MenuItem item(String text, boolean chosen, Probes outcome) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(chosen);
        item.setOnAction(event -> {
            item.setSelected(chosen);
            if (!chosen) {
                onChoice.accept(outcome);
            }
        });
        return item;
    }
}
