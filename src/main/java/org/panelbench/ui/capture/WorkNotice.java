package org.panelbench.ui.capture;

import javafx.animation.PauseTransition;
import javafx.concurrent.Worker;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.panelbench.ui.common.Layouts;

/** Covers the tab while work lasts, with its progress and Cancel. The rest of the window stays usable. */
final class WorkNotice extends VBox {
    private final Label doing = new Label();
    private final ProgressBar bar = new ProgressBar();
    private final PauseTransition patience = new PauseTransition(Duration.millis(200));

    WorkNotice(Runnable onCancel) {
        super(Layouts.GAP);
        Button cancel = new Button("Cancel");
        cancel.setId("capture-cancel");
        cancel.setOnAction(event -> onCancel.run());
        bar.setPrefWidth(360);
        getChildren().addAll(doing, bar, cancel);
        getStyleClass().add("working");
        setAlignment(Pos.CENTER);
        setVisible(false);
        patience.setOnFinished(event -> setVisible(true));
    }

    /** @param work null once there is none */
    void follow(@Nullable Worker<?> work) {
        if (work == null) {
            patience.stop();
            setVisible(false);
            bar.progressProperty().unbind();
            doing.textProperty().unbind();
        } else {
            doing.textProperty().bind(work.titleProperty());
            bar.progressProperty().bind(work.progressProperty());
            patience.playFromStart();
        }
    }
}
