package org.panelbench.ui.common;

import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListCell;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Panel;

/** Chooses the focused panel among the ticked ones: buttons for a few, a list for many. */
public final class PanelPicker extends HBox {
    private static final int MOST_BUTTONS = 5;
    private static final int MOST_ROWS = 12;

    private final Workspace workspace;
    private Consumer<Panel> mark = panel -> {};

    public PanelPicker(Workspace workspace) {
        this.workspace = workspace;
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().add("panel-picker");
        workspace.tickedProperty().addListener((property, before, now) -> rebuild());
        workspace.focusedProperty().addListener((property, before, now) -> markFocused());
        rebuild();
    }

    private void rebuild() {
        List<Panel> panels = workspace.ticked();
        getChildren().setAll(panels.size() > MOST_BUTTONS ? List.of(list(panels)) : buttons(panels));
        markFocused();
    }

    private void markFocused() {
        if (!workspace.ticked().isEmpty()) {
            mark.accept(workspace.focused());
        }
    }

    private List<ToggleButton> buttons(List<Panel> panels) {
        ToggleGroup group = new ToggleGroup();
        List<ToggleButton> buttons = panels.stream()
                .map(panel -> {
                    ToggleButton button = new ToggleButton(panel.model(), Layouts.swatch(workspace, panel));
                    button.setMnemonicParsing(false);
                    button.setToggleGroup(group);
                    button.setOnAction(event -> {
                        button.setSelected(true);
                    });
                    button.selectedProperty().addListener((property, before, on) -> {
                        if (on) {
                            workspace.focus(panel.key());
                        }
                    });
                    return button;
                })
                .toList();
        Layouts.joinAsPills(buttons);
        // Another picker can move the focus to a newly ticked panel before this one is rebuilt.
        mark = panel -> {
            if (panels.contains(panel)) {
                buttons.get(panels.indexOf(panel)).setSelected(true);
            }
        };
        return buttons;
    }

    private ComboBox<Panel> list(List<Panel> panels) {
        ComboBox<Panel> box = Layouts.choice("Panel", panels, Panel::model);
        box.setCellFactory(view -> swatchCell());
        box.setButtonCell(swatchCell());
        box.setVisibleRowCount(MOST_ROWS);
        box.valueProperty().addListener((property, before, panel) -> workspace.focus(panel.key()));
        mark = box::setValue;
        return box;
    }

    private ListCell<Panel> swatchCell() {
        return new ListCell<>() {
            @Override
            protected void updateItem(@Nullable Panel panel, boolean empty) {
                super.updateItem(panel, empty);
                setText(panel == null ? null : panel.model());
                setGraphic(panel == null ? null : Layouts.swatch(workspace, panel));
            }
        };
    }
}
