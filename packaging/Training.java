import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.TabPane;
import javafx.stage.Window;
import org.panelbench.Main;
import org.panelbench.cli.Cli;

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
        Main.main(new String[] {"board.panelbench"});
    }

    private static void visitTabs() {
        while (Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().equals("JavaFX Application Thread"))
                || dwellThen(Training::tabs).isEmpty()) {
            dwell();
        }
        TabPane tabs = dwellThen(Training::tabs).orElseThrow();
        for (var tab : dwellThen(() -> List.copyOf(tabs.getTabs()))) {
            dwellThen(() -> {
                tabs.getSelectionModel().select(tab);
                return tab;
            });
        }
        dwell();
        Platform.exit();
    }

    private static Optional<TabPane> tabs() {
        return Window.getWindows().stream()
                .findFirst()
                .map(window -> (TabPane) window.getScene().lookup("#features"));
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
