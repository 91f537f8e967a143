package org.panelbench.ui;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.spec.Finding;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** Shows what the workspace has to tell, until it is dismissed. */
final class Banner {
    private Banner() {}

    static Node of(Workspace workspace) {
        Label text = Layouts.wrapped(new Label());
        text.setId("banner-text");
        text.textProperty().bind(workspace.newsProperty());
        HBox banner = Layouts.toolbar(
                Layouts.icon(Finding.Severity.NOTE),
                text,
                Layouts.spacer(),
                Layouts.button("", Feather.X, "Dismiss", () -> workspace.tell("")));
        banner.getStyleClass().add("banner");
        Layouts.showWhen(banner, text.textProperty().isNotEmpty());
        return banner;
    }
}
