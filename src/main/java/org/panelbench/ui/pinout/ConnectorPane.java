package org.panelbench.ui.pinout;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.panelbench.figures.ConnectorFigure;
import org.panelbench.figures.PinLook;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Pin;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;
import org.panelbench.ui.common.Workspace;
import org.panelbench.wiring.ConnectorFacts;
import org.panelbench.wiring.PinText;

/** One connector of one panel: its figure, its pin table and its details. */
final class ConnectorPane {
    private static final double DETAILS_WIDTH = 320;

    private final LinkedPins<Pin> pins;
    private final VBox details = new VBox(Layouts.GAP);
    private final Node view;

    ConnectorPane(Workspace workspace, Runnable clearSearch) {
        pins = new LinkedPins<>(workspace, "Connector", "connector", Pin::number, clearSearch);
        TableView<Pin> table = pins.table;
        Tables.column(table, "Pin", 48, pin -> Integer.toString(pin.number())).setMaxWidth(56);
        PinCells.style(Tables.column(table, "Symbol", 120, PinText::symbol), pin -> "");
        PinCells.style(
                Tables.column(table, "Role", 140, PinText::role),
                pin -> "-fx-text-fill: " + Appearance.css(PinLook.of(pin).ink()));
        PinCells.style(Tables.column(table, "Description", 330, PinText::description), pin -> "");
        details.setId("connector-details");
        details.setPadding(new Insets(0, 10, 0, 0));
        ScrollPane side = Layouts.scroll(details);
        side.setMinWidth(DETAILS_WIDTH);
        side.setPrefWidth(DETAILS_WIDTH);
        side.setFocusTraversable(true);
        side.setAccessibleText("Parts, straps, supplies and notes");
        HBox.setHgrow(side, Priority.NEVER);
        view = pins.over(new HBox(14, Layouts.grow(table), side));
    }

    Node view() {
        return view;
    }

    void show(ConnectorFacts facts) {
        Connector connector = facts.connector();
        pins.table.setPlaceholder(
                Layouts.muted(connector.pins().isEmpty() ? "The spec lists no pins." : "No pin matches."));
        pins.show(
                connector.pins(),
                (marked, width) -> new ConnectorFigure(connector, LinkedPins.textSize(width), marked).draw(width));
        details.getChildren().setAll(ConnectorDetails.of(facts));
    }

    void search(String query) {
        pins.filter(pin -> PinText.matches(pin, query), !query.isBlank());
    }

    void select(List<Integer> numbers) {
        pins.select(numbers);
    }
}
