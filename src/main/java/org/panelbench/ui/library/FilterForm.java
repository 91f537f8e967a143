package org.panelbench.ui.library;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckComboBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.fit.host.HostChoice;
import org.panelbench.library.Hosts;
import org.panelbench.library.PanelFilter;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;
import org.panelbench.ui.common.Workspace;

/** The search field, and the filters that fold out beneath it. */
final class FilterForm {
    private final ObjectProperty<PanelFilter> filter = new SimpleObjectProperty<>(PanelFilter.NONE);
    private final TextField search = new TextField();
    private final CheckComboBox<Link.Type> links =
            new CheckComboBox<>(FXCollections.observableArrayList(Link.Type.values()));
    private final NumberField smallest = number("filter-smallest", "Smallest size", "in");
    private final NumberField largest = number("filter-largest", "Largest size", "in");
    private final NumberField supply = number("filter-supply", "LCD supply", "V");
    private final NumberField refresh = number("filter-refresh", "Refresh rate", "Hz");
    private final NumberField luminance = number("filter-luminance", "Least luminance", "cd/m²");
    private final AnyChoice<Host> host;
    private final AnyChoice<SpecFile> replaced;
    private final VBox view;
    private @Nullable Panel original;

    FilterForm(Workspace workspace) {
        host = new AnyChoice<>(
                "filter-host",
                "Fits host",
                () -> Hosts.load(workspace.folders()).with(workspace.plan()).hosts(),
                Host::key,
                Host::title,
                this::update);
        replaced = new AnyChoice<>(
                "filter-replaces",
                "Can replace panel",
                () -> tickedFirst(workspace),
                SpecFile::key,
                file -> file.listing().model(),
                () -> chooseOriginal(workspace));
        workspace.planProperty().addListener((property, before, now) -> {
            if (!HostChoice.in(before).equals(HostChoice.in(now))) {
                host.reload();
            }
        });
        workspace.libraryProperty().addListener((property, before, now) -> replaced.reload());
        search.setId("search");
        search.setPromptText("Search panels");
        search.setAccessibleText("Search panels");
        search.textProperty().addListener(observable -> update());
        search.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                search.clear();
            }
        });
        links.setId("filter-interface");
        links.setAccessibleText("Interface");
        links.setTitle("Any");
        links.setMaxWidth(Double.MAX_VALUE);
        links.setPrefWidth(0);
        links.setConverter(Layouts.converter(Link.Type::label));
        links.getCheckModel().getCheckedItems().addListener((InvalidationListener) observable -> update());
        ToggleButton fold = new ToggleButton("", new FontIcon(Feather.FILTER));
        fold.setId("filters");
        fold.setAccessibleText("Filters");
        fold.setTooltip(
                Layouts.tooltip("Filter by interface, size, supply, refresh rate, luminance, host and replacement"));
        fold.setMinWidth(Region.USE_PREF_SIZE);
        fold.textProperty().bind(filter.map(now -> now.criteria() == 0 ? "" : String.valueOf(now.criteria())));
        GridPane criteria = criteria();
        Layouts.showWhen(criteria, fold.selectedProperty());
        view = new VBox(8, Layouts.toolbar(Layouts.grow(search), fold), criteria);
    }

    Node view() {
        return view;
    }

    TextField search() {
        return search;
    }

    ObservableValue<PanelFilter> filter() {
        return filter;
    }

    private GridPane criteria() {
        GridPane grid = new GridPane(8, 4);
        grid.addRow(0, label("Interface"), links);
        grid.addRow(1, label("Size from"), smallest);
        grid.addRow(2, label("Size to"), largest);
        grid.addRow(3, label("LCD supply"), supply);
        grid.addRow(4, label("Refresh"), refresh);
        grid.addRow(5, label("Luminance ≥"), luminance);
        grid.addRow(6, label("Fits host"), host.view());
        grid.addRow(7, label("Can replace"), replaced.view());
        Hyperlink clear = new Hyperlink("Clear filters");
        clear.setOnAction(event -> {
            links.getCheckModel().clearChecks();
            host.clear();
            replaced.clear();
            Stream.of(smallest, largest, supply, refresh, luminance)
                    .forEach(field -> field.input().clear());
        });
        grid.add(clear, 1, 8);
        GridPane.setHalignment(clear, HPos.RIGHT);
        GridPane.setHgrow(links, Priority.ALWAYS);
        return grid;
    }

    private static Label label(String text) {
        Label label = Layouts.muted(text);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    private NumberField number(String id, String name, String unit) {
        NumberField field =
                new NumberField(name, unit, value -> update()).within(0, 1e6).optional(this::update);
        field.input().setId(id);
        field.input().setPromptText("any");
        return field;
    }

    /** Among thousands of panels, the one to replace is most likely ticked. */
    private static List<SpecFile> tickedFirst(Workspace workspace) {
        Set<String> ticked = Set.copyOf(workspace.tickedKeys());
        return workspace.library().files().stream()
                .sorted(Comparator.comparing(file -> !ticked.contains(file.key())))
                .toList();
    }

    private void chooseOriginal(Workspace workspace) {
        SpecFile file = replaced.value();
        try {
            original = file == null ? null : file.panel();
        } catch (BadInput brokenSinceListed) {
            workspace.tell(BadInput.sentence(brokenSinceListed));
            Platform.runLater(replaced::clear);
        }
        update();
    }

    private void update() {
        Set<Link.Type> types = Set.copyOf(links.getCheckModel().getCheckedItems());
        links.setTitle(types.isEmpty() ? "Any" : null);
        filter.set(new PanelFilter(
                        search.getText(),
                        types,
                        new Range(smallest.value(), null, largest.value()),
                        supply.value(),
                        refresh.value(),
                        luminance.value())
                .suiting(host.value(), original));
    }
}
