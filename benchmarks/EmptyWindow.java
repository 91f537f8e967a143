import javafx.application.Application;
import javafx.geometry.Rectangle2D;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.scene.paint.Color;
import javafx.stage.Screen;
import javafx.stage.Stage;

/** What benchmarks/start compares with: no control, text or style sheet. Its colour shows that it was painted. */
public final class EmptyWindow extends Application {
    @Override
    public void start(Stage stage) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        stage.setScene(new Scene(new Group(), Color.TEAL));
        stage.setMinWidth(screen.getWidth());
        stage.setMinHeight(screen.getHeight());
        stage.setX(0);
        stage.setY(0);
        stage.show();
    }
}
