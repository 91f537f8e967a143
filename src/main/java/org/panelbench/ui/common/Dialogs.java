package org.panelbench.ui.common;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.panelbench.library.FileTypes;
import org.panelbench.spec.BadInput;

/** Choosing files, and saying what went wrong. */
public final class Dialogs {
    private static @Nullable File lastFolder;

    private Dialogs() {}

    /** Asks where to save, then writes. A failure is shown as a sentence. */
    public static void save(Node owner, String title, String extension, Consumer<Path> write) {
        FileChooser chooser = chooser("Save " + title, "*." + extension, List.of(extension));
        chooser.setInitialFileName(FileTypes.safeName(title) + "." + extension);
        File chosen = chooser.showSaveDialog(window(owner));
        if (chosen == null) {
            return;
        }
        lastFolder = chosen.getParentFile();
        // GTK does not add the extension, and so has not asked about replacing the file that has it.
        Path file = FileTypes.extension(chosen.toPath()).equals(extension)
                ? chosen.toPath()
                : Path.of(chosen + "." + extension);
        if (file.equals(chosen.toPath())
                || !Files.exists(file)
                || confirm(owner, file.getFileName() + " already exists. Replace it?", "Replace")) {
            attempt(owner, () -> write.accept(file));
        }
    }

    /** None where the user cancels. */
    public static List<Path> open(Node owner, String title, String kind, String... extensions) {
        FileChooser chooser = opener(title, kind, extensions);
        List<File> chosen = Objects.requireNonNullElse(chooser.showOpenMultipleDialog(window(owner)), List.of());
        chosen.forEach(file -> lastFolder = file.getParentFile());
        return chosen.stream().map(File::toPath).toList();
    }

    public static Optional<Path> openOne(Node owner, String title, String kind, String... extensions) {
        Optional<File> chosen =
                Optional.ofNullable(opener(title, kind, extensions).showOpenDialog(window(owner)));
        chosen.ifPresent(file -> lastFolder = file.getParentFile());
        return chosen.map(File::toPath);
    }

    /** False where the action failed, which the user has then been told. */
    public static boolean attempt(Node owner, Runnable action) {
        try {
            action.run();
            return true;
        } catch (BadInput e) {
            error(owner, e);
            return false;
        }
    }

    public static void error(Node owner, Throwable failure) {
        alert(owner, Alert.AlertType.ERROR, BadInput.sentence(failure), ButtonType.OK)
                .show();
    }

    public static void inform(Node owner, String sentence) {
        alert(owner, Alert.AlertType.INFORMATION, sentence, ButtonType.OK).show();
    }

    public static boolean confirm(Node owner, String question, String verb) {
        ButtonType yes = new ButtonType(verb, ButtonBar.ButtonData.OK_DONE);
        return alert(owner, Alert.AlertType.CONFIRMATION, question, yes, ButtonType.CANCEL)
                .showAndWait()
                .filter(yes::equals)
                .isPresent();
    }

    public static Alert alert(Node owner, Alert.AlertType type, String text, ButtonType... buttons) {
        Alert alert = new Alert(type, text, buttons);
        alert.initOwner(window(owner));
        alert.setTitle("Panelbench");
        alert.setHeaderText(null);
        alert.getDialogPane().setPrefWidth(480);
        alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        return alert;
    }

    /** A resizable dialog in the look of its owner. */
    public static Dialog<ButtonType> dialog(Node owner, String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(window(owner));
        dialog.setTitle(title);
        dialog.setResizable(true);
        dialog.getDialogPane().getStyleClass().add("roomy");
        dialog.getDialogPane().setContent(content);
        dialog.getDialogPane().getButtonTypes().setAll(buttons);
        return dialog;
    }

    private static FileChooser opener(String title, String kind, String... extensions) {
        FileChooser chooser = chooser(title, kind, List.of(extensions));
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return chooser;
    }

    private static FileChooser chooser(String title, String kind, List<String> extensions) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        kind,
                        extensions.stream()
                                .flatMap(each -> Stream.of("*." + each, "*." + each.toUpperCase(Locale.ROOT)))
                                .toList()));
        if (lastFolder != null && lastFolder.isDirectory()) {
            chooser.setInitialDirectory(lastFolder);
        }
        return chooser;
    }

    private static Window window(Node owner) {
        return owner.getScene().getWindow();
    }
}
