package org.panelbench.ui;

import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.panelbench.library.Settings;

/** Puts the window where it was, provided that a screen is still there. */
final class WindowPlace {
    private static final double MIN_WIDTH = 1024;
    private static final double MIN_HEIGHT = 600;

    private final Stage stage;
    private final Settings.Window restored;

    WindowPlace(Stage stage, Settings.@Nullable Window saved) {
        this.stage = stage;
        restored = saved != null && fitsAScreen(saved) ? saved : usual();
        stage.setMinWidth(MIN_WIDTH);
        stage.setMinHeight(MIN_HEIGHT);
        stage.setX(restored.x());
        stage.setY(restored.y());
        resize();
        stage.setMaximized(restored.maximized());
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> holdSize());
    }

    private void resize() {
        stage.setWidth(restored.width());
        stage.setHeight(restored.height());
    }

    /** Where the window manager is slow to answer, JavaFX on GTK shrinks a new window to its least size. */
    private void holdSize() {
        ChangeListener<Number> undo = (property, before, width) -> {
            if (width.doubleValue() <= MIN_WIDTH && restored.width() > MIN_WIDTH) {
                Platform.runLater(this::resize);
            }
        };
        stage.widthProperty().addListener(undo);
        PauseTransition settling = new PauseTransition(Duration.seconds(3));
        settling.setOnFinished(done -> stage.widthProperty().removeListener(undo));
        Platform.runLater(settling::play);
    }

    /** A maximized window keeps the size that it opened with, to return to. */
    Settings.Window current() {
        return stage.isMaximized()
                ? new Settings.Window(restored.x(), restored.y(), restored.width(), restored.height(), true)
                : new Settings.Window(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight(), false);
    }

    private static boolean fitsAScreen(Settings.Window window) {
        return window.width() >= MIN_WIDTH
                && window.height() >= MIN_HEIGHT
                && Screen.getScreensForRectangle(window.x() + 100, window.y() + 10, 1, 1).stream()
                        .anyMatch(screen -> window.width() <= screen.getBounds().getWidth()
                                && window.height() <= screen.getBounds().getHeight());
    }

    private static Settings.Window usual() {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(screen.getWidth(), 1600);
        double height = Math.min(screen.getHeight(), 960);
        return new Settings.Window(
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 2,
                width,
                height,
                false);
    }
}
