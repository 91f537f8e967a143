package org.panelbench.ui.compare;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.compare.Choices;
import org.panelbench.compare.Comparison;
import org.panelbench.compare.Row;
import org.panelbench.drawing.Paint;
import org.panelbench.drawing.Paper;
import org.panelbench.figures.GamutFigure;
import org.panelbench.figures.OutlineFigure;
import org.panelbench.review.DatasheetCheck;
import org.panelbench.sheets.ComparisonSheet;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Feature;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.print.PrintButton;
import org.panelbench.ui.print.PrintDialog;

/** The ticked panels side by side: key figures, then the table or the pictures. */
public final class CompareTab extends Feature {
    private static final String TABLE = "Table";
    private static final String PICTURES = "Pictures";
    private static final double MIN_TILE_PITCH = 146;

    private final ObjectProperty<String> showing = new SimpleObjectProperty<>(TABLE);
    private final CheckBox differences = new CheckBox("Differences only");
    private final ComboBox<String> baseline = Layouts.choice("Baseline", List.of(), this::baselineName);
    private final TextField filter = new TextField();
    private final ComparisonTable table;
    private final KeyTiles tiles;
    private final FigureView outlines;
    private final FigureView gamuts;
    private final VBox page;
    private Comparison comparison = Comparison.of(List.of());
    private boolean refreshing;

    public CompareTab(Workspace workspace) {
        super(workspace);
        table = new ComparisonTable(workspace);
        tiles = new KeyTiles(workspace, row -> select(row, -1));
        outlines = new FigureView(workspace, "Outlines to scale");
        gamuts = new FigureView(workspace, "Gamuts");
        Node pictures = pictures();
        Layouts.showWhen(table, showing.isEqualTo(TABLE));
        Layouts.showWhen(tiles, showing.isEqualTo(TABLE));
        Layouts.showWhen(pictures, showing.isEqualTo(PICTURES));
        page = Layouts.page(toolbar(), tiles, Layouts.grow(table));
        // Even hidden, they would be laid out and drawn at the start.
        showing.addListener((property, before, now) -> {
            if (now.equals(PICTURES) && pictures.getParent() == null) {
                page.getChildren().add(pictures);
            }
        });
        tiles.setMinWidth(0);
        tiles.widthProperty().addListener(observable -> Platform.runLater(this::fitTiles));
        page.getStylesheets()
                .add(Objects.requireNonNull(CompareTab.class.getResource("compare.css"))
                        .toExternalForm());
    }

    @Override
    public Node view() {
        return page;
    }

    @Override
    public void refresh() {
        List<Panel> panels = workspace.ticked();
        Comparison fresh = Comparison.of(panels, Choices.in(workspace.plan()));
        if (fresh.equals(comparison)) {
            return;
        }
        if (!panels.equals(comparison.panels())) {
            tiles.show(panels);
            fitTiles();
            outlines.show(width -> OutlineFigure.of(panels, workspace::ink, width));
            gamuts.show(width -> GamutFigure.of(panels, workspace::ink, width));
            report(panels.stream()
                    .flatMap(panel -> DatasheetCheck.of(panel).stream())
                    .toList());
        }
        comparison = fresh;
        refreshing = true;
        baseline.getItems()
                .setAll(Stream.concat(Stream.of(""), workspace.tickedKeys().stream())
                        .toList());
        baseline.setValue(fresh.baseline() == null ? "" : fresh.baseline().key());
        baseline.setDisable(panels.size() < 2);
        differences.setSelected(fresh.differencesOnly());
        differences.setDisable(panels.size() < 2);
        refreshing = false;
        table.show(fresh, filter.getText());
    }

    @Override
    public boolean reveal(Finding finding) {
        return finding.target() instanceof Finding.Value value
                && Comparison.of(workspace.ticked())
                        .rowAt(finding.panel(), value.path())
                        .map(row -> select(row, workspace.tickedKeys().indexOf(finding.panel())))
                        .orElse(false);
    }

    /** Whole figures on fewer tiles, where the window is narrow. The first go, as their rows head the table. */
    private void fitTiles() {
        List<Node> all = tiles.getChildren();
        int spare = tiles.getWidth() > 0 ? all.size() - (int) (tiles.getWidth() / MIN_TILE_PITCH) : 0;
        for (int i = 0; i < all.size(); i++) {
            Layouts.setShown(all.get(i), i >= spare);
        }
    }

    /** Shows the row even where a filter or "differences only" hides it. */
    private boolean select(Row row, int column) {
        showing.set(TABLE);
        filter.clear();
        if (!row.differs()) {
            choose(now -> new Choices(now.baseline(), false));
        }
        refresh();
        table.select(row, column);
        return true;
    }

    private void choose(UnaryOperator<Choices> change) {
        Choices changed = change.apply(Choices.in(workspace.plan()));
        if (!refreshing) {
            workspace.edit(plan ->
                    changed.equals(Choices.DEFAULT) ? plan.without(Choices.KEY) : plan.with(Choices.KEY, changed));
        }
    }

    private Node toolbar() {
        filter.setId("compare-filter");
        filter.setPromptText("Find a row");
        filter.setAccessibleText("Find a row");
        filter.setPrefColumnCount(11);
        filter.setMinWidth(100);
        filter.textProperty().addListener((property, before, text) -> table.show(comparison, text));
        differences.setId("differences-only");
        differences.setMinWidth(Region.USE_PREF_SIZE);
        differences.setTooltip(Layouts.tooltip("Hide the rows in which all panels agree"));
        differences.setOnAction(event -> choose(now -> new Choices(now.baseline(), differences.isSelected())));
        baseline.setId("baseline");
        baseline.setPrefWidth(200);
        baseline.setTooltip(Layouts.tooltip("Show how far each figure lies from this panel's"));
        baseline.valueProperty().addListener((property, before, key) -> {
            if (key != null) {
                choose(now -> new Choices(key, now.differencesOnly()));
            }
        });
        HBox forTable = Layouts.toolbar(filter, baseline, differences);
        Layouts.showWhen(forTable, showing.isEqualTo(TABLE));
        return Layouts.toolbar(
                Layouts.segments(List.of(TABLE, PICTURES), name -> name, showing),
                forTable,
                Layouts.spacer(),
                PrintButton.of("PDF…", "Preview the comparison, then save it as PDF or print it", this::print),
                exportMenu());
    }

    private void print() {
        Comparison shown = comparison;
        Map<Panel, Paint> inks = shown.panels().stream().collect(Collectors.toMap(panel -> panel, workspace::ink));
        Function<Panel, Paint> paints = panel -> Objects.requireNonNull(inks.get(panel));
        PrintDialog.show(
                workspace,
                ComparisonSheet.TITLE,
                List.of(
                        new PrintDialog.Edition("Summary", paper -> ComparisonSheet.summary(shown, paints, paper)),
                        new PrintDialog.Edition(
                                shown.differencesOnly() ? "All differences" : "All figures",
                                paper -> ComparisonSheet.pages(shown, paints, paper))));
    }

    private Node exportMenu() {
        MenuButton menu = new MenuButton(
                "Export",
                new FontIcon(Feather.DOWNLOAD),
                Layouts.menuItem("Excel workbook (XLSX)…", "", () -> save("xlsx")),
                Layouts.menuItem("CSV…", "", () -> save("csv")),
                Layouts.menuItem("Copy the table as shown", "", table::copyAll));
        menu.setId("compare-export");
        menu.setMinWidth(Region.USE_PREF_SIZE);
        menu.setTooltip(Layouts.tooltip("Save or copy the table, for a spreadsheet"));
        return menu;
    }

    private void save(String extension) {
        Dialogs.save(
                page,
                ComparisonSheet.TITLE,
                extension,
                file -> ComparisonSheet.write(file, comparison, workspace::ink, Paper.A4));
    }

    private Node pictures() {
        GridPane both = new GridPane();
        both.setHgap(Layouts.GAP);
        both.addRow(0, Layouts.card("Outlines to scale", outlines), Layouts.card("Gamuts, CIE 1931", gamuts));
        for (int percent : List.of(44, 56)) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(percent);
            both.getColumnConstraints().add(column);
        }
        return Layouts.scroll(both);
    }

    private String baselineName(String key) {
        return workspace.ticked().stream()
                .filter(panel -> panel.key().equals(key))
                .map(panel -> "Against " + panel.model())
                .findFirst()
                .orElse("No baseline");
    }
}
