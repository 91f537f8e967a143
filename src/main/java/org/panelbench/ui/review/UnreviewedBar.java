package org.panelbench.ui.review;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Unreviewed;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;

/** Stands above every tab for as long as a ticked panel has unreviewed values. */
public final class UnreviewedBar {
    private UnreviewedBar() {}

    public static Node of(Workspace workspace) {
        Label text = new Label();
        text.setId("unreviewed-text");
        text.textProperty().bind(workspace.tickedProperty().map(Unreviewed::notice));
        Tooltip whole = Layouts.tooltip("");
        whole.textProperty().bind(text.textProperty());
        text.setTooltip(whole);
        Button review = Layouts.button("Review…", Feather.CHECK_SQUARE, "Accept or correct them", () -> {});
        review.setId("unreviewed-review");
        review.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
        review.setOnAction(event -> Stream.concat(Stream.of(workspace.focused()), workspace.ticked().stream())
                .filter(panel -> Unreviewed.count(panel) > 0)
                .findFirst()
                .ifPresent(panel -> ImportDialog.resume(workspace, review, panel)));
        HBox bar = Layouts.toolbar(Layouts.icon(Finding.Severity.WARNING), text, Layouts.spacer(), review);
        bar.getStylesheets().add(Appearance.sheet(UnreviewedBar.class, "review.css"));
        bar.getStyleClass().add("unreviewed-bar");
        Layouts.showWhen(bar, text.textProperty().isNotEmpty());
        return bar;
    }
}
