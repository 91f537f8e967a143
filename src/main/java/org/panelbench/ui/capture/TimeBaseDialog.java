package org.panelbench.ui.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.panelbench.figures.CaptureRuler;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Quantity;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;

/** Asks for the time between samples, where a file holds values alone. */
final class TimeBaseDialog {
    private static final String HINT = "With its unit, such as 10 µs, or as a rate, such as 100 kHz.";

    private TimeBaseDialog() {}

    static void show(Node owner, List<Path> files, DoubleConsumer onStepS) {
        TextField field = new TextField();
        field.setId("capture-step");
        field.setAccessibleText("Time between samples");
        Label reading = Layouts.wrapped(Layouts.muted(HINT));
        String subject = files.size() == 1 ? files.get(0).getFileName() + " holds" : "These files hold";
        Label question =
                Layouts.wrapped(new Label(subject + " samples, but not their times. How far apart were they taken?"));
        VBox content = new VBox(Layouts.GAP, question, field, reading);
        content.setPrefWidth(440);
        Dialog<ButtonType> dialog = Dialogs.dialog(owner, "Time base", content, ButtonType.OK, ButtonType.CANCEL);
        Node ok = dialog.getDialogPane().lookupButton(ButtonType.OK);
        ok.setDisable(true);
        field.textProperty().addListener((property, before, text) -> {
            try {
                double stepS = stepS(text);
                reading.setText("One sample every " + CaptureRuler.time(stepS, stepS / 1000) + ".");
                ok.setDisable(false);
            } catch (BadInput unread) {
                reading.setText(unread.getMessage());
                ok.setDisable(true);
            }
        });
        dialog.resultProperty().addListener((property, before, button) -> {
            if (ButtonType.OK.equals(button)) {
                onStepS.accept(stepS(field.getText()));
            }
        });
        dialog.show();
        Platform.runLater(field::requestFocus);
    }

    /** A bare number is refused: a guess at its unit would put every interval out by a factor of a thousand. */
    private static double stepS(String text) {
        String typed = text.strip().replaceFirst("(?:Sa?/s|[sS]ps)$", "Hz");
        if (typed.matches(".*[\\d.,]|")) {
            throw new BadInput(HINT);
        }
        double stepS = typed.matches("(?i).*hz") ? 1 / Quantity.parse(typed, "Hz") : Quantity.parse(typed, "s");
        if (!(stepS >= 1e-15 && stepS <= 3600)) {
            throw new BadInput("The time between samples must be more than 0, and at most an hour.");
        }
        return stepS;
    }
}
