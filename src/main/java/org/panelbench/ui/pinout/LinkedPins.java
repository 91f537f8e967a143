package org.panelbench.ui.pinout;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.panelbench.drawing.Drawing;
import org.panelbench.ui.common.FigureView;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;
import org.panelbench.ui.common.Workspace;

/** A figure and a filtered table of the same pins, with one selection between them. */
final class LinkedPins<T> {
    final FigureView figure;
    final TableView<T> table;

    private final ToIntFunction<T> number;
    private final Runnable clearFilter;
    private BiFunction<Set<Integer>, Double, Drawing> draw = (marked, width) -> Drawing.EMPTY;
    private List<T> rows = List.of();
    private Predicate<T> filter = row -> true;
    private boolean searching;

    /** @param clearFilter empties the controls that hide rows, for when a hidden pin is selected */
    LinkedPins(Workspace workspace, String name, String id, ToIntFunction<T> number, Runnable clearFilter) {
        this.number = number;
        this.clearFilter = clearFilter;
        figure = new FigureView(workspace, name);
        figure.setId(id + "-figure");
        figure.onClick(hit -> select(List.of(Integer.valueOf(hit.id()))));
        table = Tables.table(name + " pins", "No pin matches.");
        table.setId(id + "-table");
        table.setFixedCellSize(26);
        table.getSelectionModel().getSelectedItems().addListener((InvalidationListener) selection -> redraw());
    }

    /** Larger where a wide window has room for it. */
    static double textSize(double width) {
        return width < 1400 ? 11 : 13;
    }

    /** @param drawing builds the figure from the marked pins and a width */
    void show(List<T> all, BiFunction<Set<Integer>, Double, Drawing> drawing) {
        rows = all;
        draw = drawing;
        table.getSelectionModel().clearSelection();
        filter(filter, searching);
        table.scrollTo(0);
    }

    /** @param search whether the figure marks the rows that pass while none is selected */
    void filter(Predicate<T> shown, boolean search) {
        filter = shown;
        searching = search;
        Set<Integer> selected = numbers(table.getSelectionModel().getSelectedItems());
        table.getItems().setAll(rows.stream().filter(shown).toList());
        selectShown(selected);
        redraw();
    }

    void select(List<Integer> pins) {
        if (!numbers(table.getItems()).containsAll(pins)) {
            clearFilter.run();
        }
        selectShown(pins);
        Platform.runLater(this::scrollToSelection);
    }

    /** Lays out first: a table that is about to change its height scrolls to the wrong row. */
    private void scrollToSelection() {
        if (table.getScene() != null) {
            table.getScene().getRoot().applyCss();
            table.getScene().getRoot().layout();
        }
        table.getSelectionModel().getSelectedIndices().stream()
                .min(Comparator.naturalOrder())
                .ifPresent(first -> table.scrollTo(Math.max(0, first - 1)));
    }

    private void selectShown(Collection<Integer> pins) {
        table.getSelectionModel().clearSelection();
        for (int i = 0; i < table.getItems().size(); i++) {
            if (pins.contains(number.applyAsInt(table.getItems().get(i)))) {
                table.getSelectionModel().select(i);
            }
        }
    }

    private void redraw() {
        List<T> selected = table.getSelectionModel().getSelectedItems();
        Set<Integer> marked = numbers(selected.isEmpty() && searching ? table.getItems() : selected);
        figure.show(width -> draw.apply(marked, width));
    }

    /** A selection holds nulls for a moment while its table's rows are replaced. */
    private Set<Integer> numbers(List<T> some) {
        return some.stream().filter(Objects::nonNull).map(number::applyAsInt).collect(Collectors.toSet());
    }

    /** The figure above the rest. It scrolls where it would take more than about half of the height. */
    VBox over(Node rest) {
        ScrollPane top = Layouts.scroll(figure);
        VBox both = Layouts.grow(new VBox(8, top, Layouts.grow(rest)));
        VBox.setVgrow(top, Priority.NEVER);
        top.prefHeightProperty()
                .bind(Bindings.min(
                        figure.heightProperty().add(2), both.heightProperty().multiply(0.58)));
        // The figure learns its height during a layout pass, too late for the box above it.
        top.prefHeightProperty().addListener((property, before, now) -> Platform.runLater(both::requestLayout));
        top.setMinHeight(Region.USE_PREF_SIZE);
        both.setMinHeight(0);
        both.setPrefHeight(0);
        return both;
    }
}
