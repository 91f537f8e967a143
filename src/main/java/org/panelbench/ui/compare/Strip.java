package org.panelbench.ui.compare;

import java.util.List;
import javafx.beans.value.ObservableDoubleValue;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/** One line of the table: a label that stays put, and cells that slide under it when the table scrolls sideways. */
final class Strip extends Region {
    static final double LABEL_WIDTH = 196;

    private final Region label;
    private final List<? extends Region> cells;
    private final ObservableDoubleValue columnWidth;

    Strip(Region label, List<? extends Region> cells, ObservableDoubleValue columnWidth, ObservableDoubleValue scroll) {
        this.label = label;
        this.cells = cells;
        this.columnWidth = columnWidth;
        Pane sliding = new Pane(cells.toArray(Node[]::new)) {
            @Override
            protected void layoutChildren() {}
        };
        sliding.setManaged(false);
        sliding.setLayoutX(LABEL_WIDTH);
        Rectangle window = new Rectangle();
        window.widthProperty().bind(widthProperty().subtract(LABEL_WIDTH));
        window.heightProperty().bind(heightProperty());
        window.xProperty().bind(scroll);
        sliding.translateXProperty().bind(window.xProperty().negate());
        sliding.setClip(window);
        getChildren().addAll(sliding, label);
    }

    @Override
    protected double computePrefWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefHeight(double width) {
        return cells.stream()
                .mapToDouble(cell -> cell.prefHeight(Math.floor(columnWidth.get())))
                .reduce(label.prefHeight(LABEL_WIDTH), Math::max);
    }

    @Override
    protected void layoutChildren() {
        label.resizeRelocate(0, 0, LABEL_WIDTH, getHeight());
        double width = Math.floor(columnWidth.get());
        for (int i = 0; i < cells.size(); i++) {
            cells.get(i).resizeRelocate(i * width, 0, width, getHeight());
        }
    }
}
