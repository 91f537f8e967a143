package org.panelbench.ui.pinout;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.panelbench.review.DatasheetCheck;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.PanelPicker;
import org.panelbench.ui.common.Workspace;
import org.panelbench.wiring.ConnectorFacts;
import org.panelbench.wiring.Lineup;

/** The connectors of the focused panel, or those of all ticked panels lined up against it. */
public final class PinoutTab extends Feature {
    private enum Layout {
        ONE("One panel"),
        ALL("Side by side");

        private final String label;

        Layout(String label) {
            this.label = label;
        }
    }

    private static final int MOST_BUTTONS = 4;

    private final ObjectProperty<Layout> layout = new SimpleObjectProperty<>(Layout.ONE);
    private final TextField search = new TextField();
    private final HBox chooser = Layouts.toolbar();
    private final Label caption = Layouts.muted("");
    private final VBox body = Layouts.grow(new VBox());
    private final ConnectorPane connectorPane;
    private final LineupPane lineupPane;
    private final Node view;

    /** What the view was last built from: a change to the plan must not drop the selection. */
    private List<Object> shown = List.of();

    /** The chosen connector, kept across panels and layouts by what it carries. */
    private String lineupName = "";

    private IntConsumer choose = index -> {};

    public PinoutTab(Workspace workspace) {
        super(workspace);
        connectorPane = new ConnectorPane(workspace, search::clear);
        lineupPane = new LineupPane(workspace, search::clear);
        search.setId("pin-search");
        search.setPromptText("Search pins");
        search.setAccessibleText("Search pins by number, symbol, role or description");
        search.setPrefWidth(190);
        search.textProperty().addListener((property, before, query) -> {
            connectorPane.search(query);
            lineupPane.search(query);
        });
        HBox layouts = Layouts.segments(List.of(Layout.values()), each -> each.label, layout);
        layout.addListener((property, before, now) -> refresh());
        view = Layouts.page(
                Layouts.toolbar(new PanelPicker(workspace), Layouts.spacer(), SheetButtons.of(workspace)),
                Layouts.toolbar(layouts, chooser, caption, Layouts.spacer(), search),
                body);
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void refresh() {
        List<Object> state = List.of(workspace.ticked(), workspace.focused(), layout.get());
        if (state.equals(shown)) {
            return;
        }
        shown = state;
        if (layout.get() == Layout.ONE) {
            showConnectors(workspace.focused());
        } else {
            showLineups(workspace.focused());
        }
        report(workspace.ticked().stream()
                .flatMap(panel -> DatasheetCheck.of(panel).stream())
                .filter(finding -> finding.target() instanceof Finding.Pins)
                .toList());
    }

    @Override
    public boolean reveal(Finding finding) {
        if (!(finding.target() instanceof Finding.Pins pins)
                || workspace.ticked().isEmpty()) {
            return false;
        }
        int index = workspace.focused().connectors().stream()
                .map(Connector::name)
                .toList()
                .indexOf(pins.connector());
        if (index < 0) {
            return false;
        }
        layout.set(Layout.ONE);
        choose.accept(index);
        connectorPane.select(pins.numbers());
        return true;
    }

    private void showConnectors(Panel panel) {
        List<Connector> connectors = panel.connectors();
        List<Lineup> lineups = Lineup.of(workspace.ticked());
        List<String> lineupNames = connectors.stream()
                .map(connector -> lineups.stream()
                        .filter(lineup -> lineup.members().contains(new Lineup.Member(panel, connector)))
                        .map(Lineup::name)
                        .findFirst()
                        .orElse(connector.name()))
                .toList();
        caption.setText("");
        body.getChildren()
                .setAll(
                        connectors.isEmpty()
                                ? Layouts.notice("The spec of " + panel.title() + " lists no connectors.")
                                : connectorPane.view());
        offer(
                connectors.stream().map(Connector::name).toList(),
                lineupNames,
                index -> connectorPane.show(new ConnectorFacts(panel, connectors.get(index))));
    }

    private void showLineups(Panel baseline) {
        List<Lineup> lineups = Lineup.of(Stream.concat(Stream.of(baseline), workspace.ticked().stream())
                .distinct()
                .toList());
        List<String> names = lineups.stream().map(Lineup::name).toList();
        caption.setText(workspace.ticked().size() == 1 ? "Tick another panel to compare." : "");
        body.getChildren()
                .setAll(
                        lineups.isEmpty()
                                ? Layouts.notice("No ticked panel's spec lists any pins.")
                                : lineupPane.view());
        offer(names, names, index -> lineupPane.show(lineups.get(index)));
    }

    /** Puts the choices in the toolbar, and shows the one that carries what was last chosen. */
    private void offer(List<String> labels, List<String> lineupNames, IntConsumer show) {
        chooser.getChildren().clear();
        if (labels.isEmpty()) {
            return;
        }
        List<Integer> indexes = IntStream.range(0, labels.size()).boxed().toList();
        ObjectProperty<Integer> chosen = new SimpleObjectProperty<>(Math.max(0, lineupNames.indexOf(lineupName)));
        if (labels.size() > MOST_BUTTONS) {
            ComboBox<Integer> list = Layouts.choice("Connector", indexes, labels::get);
            list.valueProperty().bindBidirectional(chosen);
            chooser.getChildren().add(list);
        } else {
            chooser.getChildren().add(Layouts.segments(indexes, labels::get, chosen));
        }
        chosen.addListener((property, before, index) -> {
            lineupName = lineupNames.get(index);
            show.accept(index);
        });
        choose = chosen::set;
        show.accept(chosen.get());
    }
}
