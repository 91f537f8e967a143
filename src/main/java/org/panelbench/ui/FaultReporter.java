package org.panelbench.ui;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonType;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.Folders;
import org.panelbench.library.Product;
import org.panelbench.spec.BadInput;
import org.panelbench.ui.common.Dialogs;

/** Shows what nothing else caught as a sentence, and keeps the details in a file for a bug report. */
final class FaultReporter implements Thread.UncaughtExceptionHandler {
    private final Node owner;
    private final Folders folders;
    /** A fault in layout comes again with every frame. */
    private final Set<String> told = new HashSet<>();

    FaultReporter(Node owner, Folders folders) {
        this.owner = owner;
        this.folders = folders;
    }

    @Override
    public void uncaughtException(Thread thread, Throwable failure) {
        if (failure instanceof BadInput) {
            Platform.runLater(() -> Dialogs.error(owner, failure));
        } else if (told.add(failure.toString())) {
            String sentence = BadInput.sentence(failure) + " " + keep(failure);
            System.err.println(sentence);
            Platform.runLater(() -> Dialogs.alert(owner, Alert.AlertType.ERROR, sentence, ButtonType.OK)
                    .show());
        }
    }

    private String keep(Throwable failure) {
        Path log = folders.home().resolve("fault.log");
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        try {
            AtomicFiles.createFolder(folders.home());
            AtomicFiles.write(log, Product.nameAndVersion() + "\n" + trace);
            return "The details are in " + log + ".";
        } catch (BadInput e) {
            return BadInput.sentence(e);
        }
    }
}
