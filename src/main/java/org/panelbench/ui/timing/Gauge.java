package org.panelbench.ui.timing;

import atlantafx.base.theme.Styles;
import eu.hansolo.tilesfx.Tile;
import java.util.Objects;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.panelbench.drawing.Ink;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Range;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.Standing;
import org.panelbench.ui.common.CanvasSurface;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tiles;
import org.panelbench.ui.common.Workspace;

/**
 * One value's place between its limits. The tile draws the arc alone: its own text is too small at this size, and would
 * show a value outside the limits as the limit.
 */
final class Gauge {
    private static final double DIAL = 76;

    private final Workspace workspace;
    private final Parameter parameter;
    private final Tile tile;
    private final Label title = small();
    private final Label value = Layouts.heading("");
    private final Label status = small();
    private final Label min = small();
    private final Label max = small();
    private final HBox view;
    private Ink ink = Ink.ACCENT;

    Gauge(Workspace workspace, Parameter parameter, Runnable onClick) {
        this.workspace = workspace;
        this.parameter = parameter;
        tile = Tiles.of(workspace, Tile.SkinType.BAR_GAUGE, "");
        tile.setValueVisible(false);
        tile.setTranslateY(-9);
        tile.setMinSize(DIAL, DIAL);
        tile.setPrefSize(DIAL, DIAL);
        tile.setMaxSize(DIAL, DIAL);
        workspace.followTheme(tile, theme -> paint());
        value.setId("gauge-" + parameter.field());
        value.getStyleClass().add("reading");
        status.setId("gauge-" + parameter.field() + "-status");
        min.setTranslateY(-5);
        max.setTranslateY(-5);
        StackPane.setAlignment(min, Pos.BOTTOM_LEFT);
        StackPane.setAlignment(max, Pos.BOTTOM_RIGHT);
        VBox text = new VBox(1, title, value, status);
        text.setAlignment(Pos.CENTER_LEFT);
        view = new HBox(new StackPane(tile, min, max), text);
        view.setPrefWidth(0);
        view.setMinWidth(0);
        view.getStyleClass().add("timing-gauge");
        view.setOnMouseClicked(event -> onClick.run());
    }

    Node view() {
        return view;
    }

    void show(Drive drive) {
        double reading = Objects.requireNonNull(drive.table().value(drive.timing(), parameter));
        Range range = drive.table().range(parameter);
        Standing standing = drive.standing(parameter);
        boolean shared = drive.table().factor(parameter) > 1;
        title.setText(parameter.label() + (shared ? " / " + drive.table().share() : ""));
        value.setText(parameter == Parameter.CLOCK ? Numbers.rounded(reading, 3) + " MHz" : parameter.text(reading));
        min.setText(range.min() == null ? "" : Numbers.rounded(range.min(), 2));
        max.setText(range.max() == null ? "" : Numbers.rounded(range.max(), 2));
        status.setText(
                switch (standing) {
                    case WITHIN -> "Within limits";
                    case UNCHECKED -> "No limit stated";
                    case MARGINAL -> reading < range.low() ? "Just under" : "Just over";
                    case OUTSIDE -> reading < range.low() ? "Too low" : "Too high";
                });
        status.setGraphic(
                switch (standing) {
                    case WITHIN, UNCHECKED -> null;
                    case MARGINAL -> Layouts.icon(Finding.Severity.WARNING);
                    case OUTSIDE -> Layouts.icon(Finding.Severity.ERROR);
                });
        ink = switch (standing) {
            case WITHIN, UNCHECKED -> workspace.ink(drive.table().panel());
            case MARGINAL -> Ink.WARNING;
            case OUTSIDE -> Ink.ERROR;
        };
        tile.setValue(percent(reading, range));
        tile.setAccessibleText(title.getText() + ": " + value.getText() + ", " + status.getText());
        paint();
    }

    /** A sliver stays at the minimum, to show its colour. A range that is open at one end has no place to show. */
    private static double percent(double reading, Range range) {
        double span = range.high() - range.low();
        if (reading < range.low() || reading >= range.high()) {
            return reading < range.low() ? 3 : 100;
        }
        return Double.isFinite(span) ? Math.max(3, 100 * (reading - range.low()) / span) : 0;
    }

    private void paint() {
        tile.setBackgroundColor(Color.TRANSPARENT);
        tile.setTextColor(Color.TRANSPARENT);
        tile.setValueColor(Color.TRANSPARENT);
        tile.setTitleColor(Color.TRANSPARENT);
        tile.setBarColor(CanvasSurface.color(ink, workspace.themeProperty().get()));
    }

    private static Label small() {
        Label label = Layouts.muted("");
        label.getStyleClass().add(Styles.TEXT_SMALL);
        return label;
    }
}
