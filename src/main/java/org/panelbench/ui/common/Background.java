package org.panelbench.ui.common;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.concurrent.Task;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** Runs slow work off the FX thread. If it lasts, a dialog shows its progress and offers Cancel. */
public final class Background {
    private static final Duration PATIENCE = Duration.millis(300);

    private Background() {}

    /**
     * @param work is given a sink for its progress from 0 to 1, which throws once the user has cancelled
     * @param then gets the result, on the FX thread
     */
    public static <T> void run(Node owner, String doing, Function<DoubleConsumer, T> work, Consumer<T> then) {
        Task<T> task = new Task<>() {
            @Override
            protected T call() {
                return work.apply(done -> {
                    if (isCancelled()) {
                        throw new CancellationException();
                    }
                    updateProgress(done, 1);
                });
            }
        };
        ProgressBar bar = new ProgressBar();
        bar.setPrefWidth(360);
        bar.progressProperty().bind(task.progressProperty());
        Dialog<ButtonType> dialog = Dialogs.dialog(
                owner, "Panelbench", new VBox(Layouts.GAP, new Label(doing + "…"), bar), ButtonType.CANCEL);
        dialog.setOnHidden(event -> task.cancel());
        PauseTransition pause = new PauseTransition(PATIENCE);
        pause.setOnFinished(event -> {
            if (!task.isDone()) {
                dialog.show();
            }
        });
        task.setOnSucceeded(event -> {
            dialog.close();
            then.accept(task.getValue());
        });
        task.setOnFailed(event -> {
            dialog.close();
            Dialogs.error(owner, task.getException());
        });
        Thread thread = new Thread(task, doing);
        thread.setDaemon(true);
        thread.start();
        pause.play();
    }
}
