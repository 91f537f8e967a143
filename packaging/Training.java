import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.TabPane;
import javafx.stage.Window;
import org.panelbench.cli.Cli;
import org.panelbench.ui.Launcher;

/** Runs the commands in a file, then shows every tab, so that Java can list the classes worth archiving. */
public final class Training {
    private static final int DWELL_MS = 700;

    public static void main(String[] args) throws IOException {
        for (String command : Files.readAllLines(Path.of(args[0]))) {
            if (!command.startsWith("#") && Cli.run(command.split(" ")) != 0) {
                throw new IllegalStateException("panelbench " + command + " failed");
            }
        }
        Thread visitor = new Thread(Training::visitTabs);
        visitor.setDaemon(true);
        visitor.setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            System.exit(1);
        });
        visitor.start();
        Launcher.open("board.panelbench").ifPresent(lack -> {
            throw new IllegalStateException("The window cannot open, because " + lack);
        });
        System.exit(0);
    }

    private static void visitTabs() {
        while (Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().equals("JavaFX Application Thread"))
                || dwellThen(() -> Window.getWindows().isEmpty())) {
            dwell();
        }
        TabPane tabs = dwellThen(
                () -> (TabPane) Window.getWindows().get(0).getScene().lookup("#features"));
        visit(tabs);
        dwell();
        Platform.exit();
    }

    private static void visit(TabPane tabs) {
        for (var tab : dwellThen(() -> List.copyOf(tabs.getTabs()))) {
            dwellThen(() -> {
                tabs.getSelectionModel().select(tab);
                return tab;
            });
        }
    }

    private static <T> T dwellThen(Supplier<T> step) {
        dwell();
        return CompletableFuture.supplyAsync(step, Platform::runLater).join();
    }

    private static void dwell() {
        try {
            Thread.sleep(DWELL_MS);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
