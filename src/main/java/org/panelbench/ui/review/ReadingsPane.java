package org.panelbench.ui.review;

import atlantafx.base.theme.Styles;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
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
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.drawing.Box;
import org.panelbench.importer.Draft.Gap;
import org.panelbench.importer.Draft.Reading;
import org.panelbench.importer.document.Place;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.editor.PanelEditor;
import org.panelbench.ui.review.Verdicts.State;

/** The values that were read, group by group, with what can be done to the chosen one. */
final class ReadingsPane {
    private static final int ROWS_ABOVE = 4;

    private final Verdicts verdicts;
    private final Consumer<String> edit;
    private final ListView<Reading> list = new ListView<>();
    private final Deque<List<Reading>> decided = new ArrayDeque<>();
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
                () -> chosen().map(Reading::place).ifPresent(show),
                this::focus);
        list.setId("readings");
        list.setAccessibleText("Values that were read");
        list.setPlaceholder(Layouts.notice("No value was read. Enter the values under Edit."));
        // The panel's name first, whatever the order of reading.
        verdicts.readings().stream()
                .sorted(Comparator.comparing(reading -> reading.pointer().lastIndexOf('/') > 0))
                .map(Reading::group)
                .distinct()
                .forEach(group -> list.getItems().addAll(verdicts.group(group)));
        list.setCellFactory(unused -> new ReadingCell(verdicts, this::toggle));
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

    /** The importer leaves a table's edges as a gap. Its place is some word in the figure, not worth a frame. */
    private static Optional<Place> figure(List<Gap> gaps, Reading interval) {
        return gaps.stream()
                .filter(gap -> interval.pointer().matches(Pattern.quote(gap.pointer()) + "/\\d+"))
                .findFirst()
                .map(Gap::place)
                .map(word -> new Place(
                        word.page(),
                        word.line(),
                        new Box(word.box().x(), word.box().y(), 0, 0)));
    }

    private void choose(int index) {
        list.getSelectionModel().select(index);
        list.scrollTo(Math.max(0, index - ROWS_ABOVE));
    }

    private void pressed(KeyEvent event) {
        if (KeyCombination.keyCombination("Shortcut+Z").match(event) && !decided.isEmpty()) {
            List<Reading> last = decided.pop();
            last.forEach(verdicts::reopen);
            choose(list.getItems().indexOf(last.get(0)));
        }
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
        chosen().ifPresent(reading -> accept(List.of(reading)));
        moveOn();
    }

    private void accept(List<Reading> rows) {
        List<Reading> open =
                rows.stream().filter(row -> verdicts.state(row) == State.OPEN).toList();
        if (!open.isEmpty()) {
            decided.push(open);
            verdicts.accept(open);
        }
    }

    private void toggle(Reading reading) {
        list.getSelectionModel().select(reading);
        if (verdicts.state(reading) == State.OPEN) {
            accept(List.of(reading));
        } else {
            verdicts.reopen(reading);
        }
        focus();
    }

    private void acceptGroup() {
        chosen().ifPresent(reading -> accept(verdicts.group(reading.group())));
        moveOn();
    }

    private void correct() {
        chosen().flatMap(reading -> verdicts.pointer(reading.pointer())).ifPresent(edit);
    }

    private void reject() {
        chosen().ifPresent(reading -> {
            decided.push(List.of(reading));
            verdicts.reject(reading);
        });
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
}
