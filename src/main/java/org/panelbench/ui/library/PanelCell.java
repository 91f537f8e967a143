package org.panelbench.ui.library;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.panelbench.library.Listing;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.Link;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pixels;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** A panel in the library: its tick box, its name and a line of key figures. */
final class PanelCell extends ListCell<SpecFile> {
    private final Workspace workspace;
    private final CheckBox tick = new CheckBox();
    private final Label model = Layouts.heading("");
    private final Label figures = Layouts.muted("");
    private final Tooltip tip = Layouts.tooltip("");
    private final HBox row = Layouts.toolbar(tick, new VBox(1, model, figures));
    private final ChangeListener<List<Panel>> onTicks = (property, before, now) -> updateItem(getItem(), isEmpty());

    PanelCell(Workspace workspace) {
        this.workspace = workspace;
        setPrefWidth(0);
        row.setFillHeight(false);
        figures.getStyleClass().add(Styles.TEXT_SMALL);
        // The whole row is the tick box's target.
        tick.setMouseTransparent(true);
        tick.setFocusTraversable(false);
        setOnMouseClicked(event -> {
            if (!isEmpty() && event.getButton() == MouseButton.PRIMARY) {
                workspace.setTicked(getItem().key(), !tick.isSelected());
            }
        });
        workspace.tickedProperty().addListener(new WeakChangeListener<>(onTicks));
    }

    @Override
    protected void updateItem(@Nullable SpecFile file, boolean empty) {
        super.updateItem(file, empty);
        setGraphic(file == null ? null : row);
        if (file == null) {
            setTooltip(null);
            return;
        }
        Listing panel = file.listing();
        boolean ticked = workspace.tickedKeys().contains(panel.key());
        tick.setSelected(ticked);
        String colour = Appearance.css(workspace.ink(panel.key()));
        tick.setStyle(ticked ? "-color-accent-emphasis: " + colour + "; -color-fg-emphasis: -ink-paper;" : "");
        model.setText(panel.model() + (file.bundled() ? "" : "  (yours)"));
        figures.setText(summary(panel));
        setAccessibleText(panel.title() + (ticked ? ", ticked" : ", not ticked"));
        tip.setText(panel.title() + "\n" + panel.linkText() + "\n"
                + (file.bundled() ? "Bundled with Panelbench" : file.path()));
        setTooltip(tip);
    }

    private static String summary(Listing panel) {
        Double inch = panel.sizeInch();
        Pixels pixels = panel.pixels();
        Link.Type link = panel.link();
        return Stream.of(
                        panel.maker(),
                        inch == null ? "" : Numbers.rounded(inch, 1) + "″",
                        pixels == null ? "" : pixels.h() + "×" + pixels.v(),
                        link == null ? "" : link.label())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
