package org.panelbench.ui.review;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.importer.Draft.Reading;
import org.panelbench.spec.Names;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.review.Verdicts.State;

/** A value, its verdict and its place. The first of a group carries the heading. */
final class ReadingCell extends ListCell<Reading> {
    private static final double LABEL_WIDTH = 170;

    private final Verdicts verdicts;

    /** @param toggle is run by a click on the circle */
    ReadingCell(Verdicts verdicts, Consumer<Reading> toggle) {
        this.verdicts = verdicts;
        // On the press, because selecting the row builds the circle anew.
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (event.getTarget() instanceof FontIcon && event.isPrimaryButtonDown() && getItem() != null) {
                toggle.accept(getItem());
                event.consume();
            }
        });
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable Reading reading, boolean empty) {
        super.updateItem(reading, empty);
        if (empty || reading == null) {
            setGraphic(null);
            return;
        }
        State state = verdicts.state(reading);
        String word = state == State.OPEN ? "unreviewed" : Names.of(state);
        FontIcon icon = new FontIcon(
                switch (state) {
                    case OPEN -> Feather.CIRCLE;
                    case ACCEPTED -> Feather.CHECK_CIRCLE;
                    case REJECTED -> Feather.X_CIRCLE;
                });
        icon.setPickOnBounds(true);
        icon.setCursor(Cursor.HAND);
        Label label = new Label(reading.label(), icon);
        label.setWrapText(true);
        label.setPrefWidth(LABEL_WIDTH);
        label.setMinWidth(LABEL_WIDTH);
        label.setMaxWidth(LABEL_WIDTH);
        Label value = new Label(verdicts.text(reading).replace('\n', ' '));
        value.getStyleClass().add("value");
        Label aside = Layouts.muted(aside(reading, state));
        aside.setMinWidth(Region.USE_PREF_SIZE);
        HBox line = Layouts.toolbar(label, value, Layouts.spacer(), aside);
        line.getStyleClass().addAll("reading", word);
        int index = getIndex();
        boolean opensGroup =
                index == 0 || !getListView().getItems().get(index - 1).group().equals(reading.group());
        setGraphic(opensGroup ? new VBox(heading(reading.group()), line) : line);
        setAccessibleText(reading.label() + ": " + value.getText() + ", " + word);
    }

    private String aside(Reading reading, State state) {
        if (state == State.REJECTED) {
            return "rejected";
        } else if (verdicts.isChanged(reading.pointer())) {
            return "corrected";
        }
        return reading.place().equals(Opened.NOWHERE) ? "" : reading.place().text();
    }

    private Node heading(String group) {
        List<Reading> members = verdicts.group(group);
        long done = members.stream()
                .filter(each -> verdicts.state(each) != State.OPEN)
                .count();
        HBox heading = Layouts.toolbar(
                Layouts.heading(group), Layouts.spacer(), Layouts.muted(done + " of " + members.size()));
        heading.getStyleClass().add("reading-group");
        return heading;
    }
}
