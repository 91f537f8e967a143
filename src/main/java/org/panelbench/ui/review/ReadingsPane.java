package org.panelbench.ui.review;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.importer.Draft.Gap;
import org.panelbench.importer.Draft.Reading;
import org.panelbench.importer.document.Place;
import org.panelbench.spec.Names;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.editor.PanelEditor;
import org.panelbench.ui.review.Verdicts.State;

/** The values that were read, group by group, with what can be done to the chosen one. */
final class ReadingsPane {
    private static final double LABEL_WIDTH = 170;
    private static final int ROWS_ABOVE = 4;

    private final Verdicts verdicts;
    private final Consumer<String> edit;
    private final ListView<Reading> list = new ListView<>();
    private final EdgePickers edges;
    private final Label detail = Layouts.wrapped(new Label());
    private final Button accept =
            Layouts.button("Accept", Feather.CHECK, "It matches the datasheet (Enter)", this::accept);
    private final Button acceptGroup = Layouts.button(
            "Accept group",
            Feather.CHECK_SQUARE,
            "Accept every open value of this group (Shift+Enter)",
            this::acceptGroup);
    private final Button correct =
            Layouts.button("Correct", Feather.EDIT_2, "Change it in the editor (F2)", this::correct);
    private final Button reject =
            Layouts.button("Reject", Feather.X, "Leave it out of the spec (Delete)", this::reject);
    private final Button reopen =
            Layouts.button("Take back", Feather.ROTATE_CCW, "Make it unreviewed again (Backspace)", this::reopen);
    private final VBox view;

    /** @param edit opens the editor at a pointer */
    ReadingsPane(Verdicts verdicts, List<Gap> gaps, PanelEditor editor, Consumer<Place> show, Consumer<String> edit) {
        this.verdicts = verdicts;
        this.edit = edit;
        edges = new EdgePickers(
                editor,
                () -> chosen().flatMap(row -> figure(gaps, row)).ifPresent(show),
                () -> chosen().map(Reading::place).ifPresent(show));
        list.setId("readings");
        list.setAccessibleText("Values that were read");
        list.setPlaceholder(Layouts.notice("No value was read. Enter the values under Edit."));
        verdicts.readings().stream().map(Reading::group).distinct().forEach(group -> list.getItems()
                .addAll(verdicts.group(group)));
        list.setCellFactory(unused -> new Row());
        list.getSelectionModel().selectedItemProperty().addListener((property, before, now) -> {
            if (now != null) {
                show.accept(now.place());
            }
            update();
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        accept.getStyleClass().add(Styles.ACCENT);
        accept.setId("accept");
        acceptGroup.setId("accept-group");
        detail.setId("reading-detail");
        view = new VBox(
                8,
                Layouts.grow(list),
                detail,
                edges.view(),
                Layouts.toolbar(accept, acceptGroup, correct, reject, reopen));
        verdicts.onChange(this::update);
        update();
        list.getSelectionModel().selectFirst();
    }

    Node view() {
        return view;
    }

    void focus() {
        list.requestFocus();
    }

    Optional<Reading> chosen() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem());
    }

    /** Goes to the first of a sequence's intervals. False where the pointer leads to no such table. */
    boolean setEdges(String table) {
        Optional<Reading> first = list.getItems().stream()
                .filter(row -> table.endsWith("/intervals")
                        && verdicts.pointer(row.pointer()).orElse("").startsWith(table + "/"))
                .findFirst();
        first.ifPresent(row -> {
            choose(list.getItems().indexOf(row));
            Platform.runLater(edges::focus);
        });
        return first.isPresent();
    }

    /** The importer leaves a table's edges as a gap that points at the figure. */
    private static Optional<Place> figure(List<Gap> gaps, Reading interval) {
        return gaps.stream()
                .filter(gap -> interval.pointer().matches(Pattern.quote(gap.pointer()) + "/\\d+"))
                .findFirst()
                .map(Gap::place);
    }

    private void choose(int index) {
        list.getSelectionModel().select(index);
        list.scrollTo(Math.max(0, index - ROWS_ABOVE));
    }

    private void pressed(KeyEvent event) {
        Button button =
                switch (event.getCode()) {
                    case ENTER -> event.isShiftDown() ? acceptGroup : accept;
                    case F2 -> correct;
                    case DELETE -> reject;
                    case BACK_SPACE -> reopen;
                    default -> null;
                };
        if (button != null) {
            button.fire();
            event.consume();
        }
    }

    private void accept() {
        chosen().ifPresent(reading -> verdicts.accept(List.of(reading)));
        moveOn();
    }

    private void acceptGroup() {
        chosen().ifPresent(reading -> verdicts.accept(verdicts.group(reading.group())));
        moveOn();
    }

    private void correct() {
        chosen().flatMap(reading -> verdicts.pointer(reading.pointer())).ifPresent(edit);
    }

    private void reject() {
        chosen().ifPresent(verdicts::reject);
        moveOn();
    }

    private void reopen() {
        chosen().ifPresent(verdicts::reopen);
        focus();
    }

    /** To the next open value, going round to those that were skipped. */
    private void moveOn() {
        List<Reading> rows = list.getItems();
        int from = list.getSelectionModel().getSelectedIndex();
        IntStream.range(1, rows.size())
                .map(step -> (from + step) % rows.size())
                .filter(index -> verdicts.state(rows.get(index)) == State.OPEN)
                .findFirst()
                .ifPresent(this::choose);
        focus();
    }

    private void update() {
        list.refresh();
        Reading reading = chosen().orElse(null);
        Stream.of(accept, acceptGroup, correct, reject, reopen).forEach(button -> button.setDisable(reading == null));
        if (reading != null) {
            reject.setDisable(!verdicts.canReject(reading));
            reopen.setDisable(verdicts.state(reading) == State.OPEN);
            correct.setDisable(verdicts.pointer(reading.pointer()).isEmpty());
            detail.setText(Stream.of(reading.label() + ": " + verdicts.text(reading), verdicts.note(reading))
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining("\n")));
            edges.show(verdicts.pointer(reading.pointer()).orElse(""));
        }
    }

    private final class Row extends ListCell<Reading> {
        Row() {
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
            Label label = new Label(reading.label(), icon);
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
                    index == 0 || !list.getItems().get(index - 1).group().equals(reading.group());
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
}
