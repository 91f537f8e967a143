package org.panelbench.ui.compare;

import eu.hansolo.tilesfx.Tile;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.panelbench.compare.Cell;
import org.panelbench.compare.Comparison;
import org.panelbench.compare.Headline;
import org.panelbench.compare.Row;
import org.panelbench.drawing.Ink;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tiles;
import org.panelbench.ui.common.Workspace;

/** A tile per key figure: the best value or the span of values, and a bar for each panel in its colour. */
final class KeyTiles extends HBox {
    private static final double HEIGHT = 76;
    private static final double BAR_HEIGHT = 20;
    private static final double MARGINS = 24;

    private final Workspace workspace;
    private final Consumer<Row> onChosen;
    private final List<KeyTile> tiles = new ArrayList<>();

    KeyTiles(Workspace workspace, Consumer<Row> onChosen) {
        super(8);
        this.workspace = workspace;
        this.onChosen = onChosen;
        setId("key-tiles");
    }

    void show(List<Panel> panels) {
        List<Row> rows = Comparison.keyFigures(panels);
        while (tiles.size() < rows.size()) {
            tiles.add(new KeyTile());
        }
        for (int i = 0; i < rows.size(); i++) {
            tiles.get(i).show(rows.get(i), panels);
        }
        if (getChildren().size() != rows.size()) {
            getChildren()
                    .setAll(tiles.stream()
                            .limit(rows.size())
                            .map(key -> key.tile)
                            .toList());
        }
    }

    /** A TilesFX tile is slow to make, so it stays and is given new words. */
    private final class KeyTile {
        private final Label title = Layouts.muted("");
        private final Label value = new Label();
        private final Label caption = Layouts.muted("");
        private final HBox bars = new HBox();
        private final Tooltip tooltip = Layouts.tooltip("");
        private final Tile tile = Layouts.grow(Tiles.of(workspace, Tile.SkinType.CUSTOM, ""));

        KeyTile() {
            title.getStyleClass().add("tile-small");
            value.getStyleClass().add("tile-value");
            caption.getStyleClass().add("tile-small");
            bars.setAlignment(Pos.BOTTOM_RIGHT);
            bars.setMaxHeight(BAR_HEIGHT);
            HBox middle = new HBox(value, Layouts.spacer(), bars);
            middle.setAlignment(Pos.CENTER_LEFT);
            VBox face = new VBox(2, title, middle, caption);
            face.setAlignment(Pos.CENTER_LEFT);
            face.setPadding(new Insets(0, 6, 0, 6));
            face.prefWidthProperty().bind(tile.widthProperty());
            Tooltip.install(face, tooltip);
            tile.setTextVisible(false);
            tile.setGraphic(face);
            tile.setMinSize(100, HEIGHT);
            tile.setPrefSize(100, HEIGHT);
            tile.setMaxSize(Double.MAX_VALUE, HEIGHT);
            tile.widthProperty().addListener(observable -> {
                face.applyCss();
                fitBars();
            });
        }

        void show(Row row, List<Panel> panels) {
            Headline headline = Headline.of(row, panels);
            title.setText(row.label());
            value.setText(headline.value());
            caption.setText(headline.caption());
            bars.setSpacing(panels.size() > 6 ? 1 : 2);
            bars.getChildren().setAll(bars(row, panels));
            fitBars();
            String all = IntStream.range(0, panels.size())
                    .mapToObj(i ->
                            panels.get(i).model() + ": " + row.cells().get(i).text())
                    .collect(Collectors.joining("\n", row.title() + "\n", ""));
            tooltip.setText(all);
            tile.setAccessibleText(all);
            tile.setOnMouseClicked(event -> onChosen.accept(row));
        }

        /** In a narrow window the number matters more than the bars. */
        private void fitBars() {
            Layouts.setShown(bars, value.prefWidth(-1) + bars.prefWidth(-1) + MARGINS <= tile.getWidth());
        }
    }

    /** A figure that is not like the others is drawn hollow, and a missing one as a grey dash. */
    private List<Rectangle> bars(Row row, List<Panel> panels) {
        List<Rectangle> bars = new ArrayList<>();
        double top = row.cells().stream().mapToDouble(KeyTiles::typical).max().orElse(0);
        for (int i = 0; i < panels.size() && panels.size() > 1; i++) {
            Cell cell = row.cells().get(i);
            double share = top > 0 ? typical(cell) / top : 0;
            Rectangle bar = new Rectangle(
                    Math.max(1, Math.min(6, Math.floor(28.0 / panels.size()))), Math.max(2, BAR_HEIGHT * share));
            String ink = Appearance.css(share > 0 ? workspace.ink(panels.get(i)) : Ink.LINE);
            bar.setStyle(
                    cell.unlike().isEmpty()
                            ? "-fx-fill: " + ink
                            : "-fx-fill: transparent; -fx-stroke-type: inside; -fx-stroke: " + ink);
            bars.add(bar);
        }
        return bars;
    }

    private static double typical(Cell cell) {
        return Objects.requireNonNullElse(cell.reading().figure().typ(), 0.0);
    }
}
