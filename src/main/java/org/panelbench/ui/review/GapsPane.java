package org.panelbench.ui.review;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.importer.Draft.Gap;
import org.panelbench.importer.document.Place;
import org.panelbench.ui.common.Layouts;

/** What the importer left out, why, and where to look for it. */
final class GapsPane {
    private final ListView<Gap> list = new ListView<>();
    private final VBox view;

    GapsPane(List<Gap> gaps, Verdicts verdicts, Consumer<Place> show, Consumer<String> edit) {
        list.setId("gaps");
        list.setAccessibleText("Values that were not found");
        list.setPlaceholder(Layouts.notice("The importer lists nothing as missing. Edit shows every field."));
        list.getItems().setAll(gaps);
        list.setCellFactory(unused -> new Row(verdicts));
        list.getSelectionModel().selectFirst();
        list.getSelectionModel().selectedItemProperty().addListener((property, before, gap) -> place().ifPresent(show));
        Button enter = Layouts.button("Enter it", Feather.EDIT_2, "Go to its field in the editor (Enter)", () -> {
            Gap gap = list.getSelectionModel().getSelectedItem();
            edit.accept(verdicts.pointer(gap.pointer()).orElse(gap.pointer()));
        });
        enter.disableProperty()
                .bind(list.getSelectionModel().selectedItemProperty().isNull());
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                enter.fire();
                event.consume();
            }
        });
        list.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                enter.fire();
            }
        });
        verdicts.onChange(list::refresh);
        view = new VBox(
                8,
                Layouts.grow(list),
                Layouts.toolbar(enter, Layouts.muted("What you leave out reads as \"not stated\".")));
    }

    Node view() {
        return view;
    }

    Optional<Place> place() {
        return Optional.ofNullable(list.getSelectionModel().getSelectedItem()).map(Gap::place);
    }

    private static final class Row extends ListCell<Gap> {
        private final Verdicts verdicts;

        Row(Verdicts verdicts) {
            this.verdicts = verdicts;
            setPrefWidth(0);
            setWrapText(true);
        }

        @Override
        protected void updateItem(@Nullable Gap gap, boolean empty) {
            super.updateItem(gap, empty);
            if (empty || gap == null) {
                setGraphic(null);
                return;
            }
            Place place = gap.place();
            boolean entered = verdicts.has(gap.pointer()) && verdicts.isChanged(gap.pointer());
            Label why = Layouts.muted(gap.why());
            why.setWrapText(true);
            why.prefWidthProperty().bind(getListView().widthProperty().subtract(40));
            String aside = entered ? "entered" : place == null ? "" : place.text();
            VBox lines = new VBox(
                    Layouts.toolbar(Layouts.heading(gap.label()), Layouts.spacer(), Layouts.muted(aside)), why);
            lines.getStyleClass().add("reading");
            setGraphic(lines);
            setAccessibleText(gap.label() + ". " + gap.why());
        }
    }
}
