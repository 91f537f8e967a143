package org.panelbench.ui.print;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.concurrent.Task;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.print.PrintService;
import org.jspecify.annotations.Nullable;
import org.panelbench.drawing.Drawing;
import org.panelbench.drawing.Paper;
import org.panelbench.sheets.DrawingFiles;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.ui.common.Background;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.NumberField;
import org.panelbench.ui.common.Workspace;

/** Previews pages, and prints or saves them. */
public final class PrintDialog {
    private static final Set<String> LETTER_COUNTRIES = Set.of("US", "CA", "MX", "PH", "CL", "CO");
    private static final ButtonType PRINT = new ButtonType("Print", ButtonBar.ButtonData.OK_DONE);
    private static final ButtonType SAVE_PDF = new ButtonType("Save PDF…", ButtonBar.ButtonData.LEFT);
    private static final ButtonType SAVE_SVG = new ButtonType("Save SVG…", ButtonBar.ButtonData.LEFT);

    /** One of the forms in which a document can be printed. Its pages are laid out off the FX thread. */
    public record Edition(String name, Function<Paper, List<Drawing>> pages) {}

    private final Node owner;
    private final String title;
    private final PagePreview preview = new PagePreview();
    private final ObjectProperty<Paper> paper;
    private final ObjectProperty<Edition> edition;
    private final CheckBox thisPageOnly = new CheckBox("Only the page shown");
    private final ComboBox<PrintService> printer = Layouts.choice("Printer", List.of(), PrintService::getName);
    private final NumberField copiesField = new NumberField("Copies", "", this::setCopies);
    private final VBox printerPart = new VBox(6, Layouts.muted("Looking for printers…"));
    private final Label saved = Layouts.wrapped(Layouts.muted(""));
    private final Dialog<ButtonType> dialog;
    private final BooleanProperty searching = new SimpleBooleanProperty(true);
    private @Nullable Task<List<Drawing>> layout;
    private List<Drawing> pages = List.of();
    private int copies = 1;

    private PrintDialog(Node owner, String title, List<Edition> editions, Paper first) {
        this.owner = owner;
        this.title = title;
        paper = new SimpleObjectProperty<>(first);
        edition = new SimpleObjectProperty<>(editions.get(0));
        Node editionChoice = Layouts.segments(editions, Edition::name, edition);
        Layouts.setShown(editionChoice, editions.size() > 1);
        VBox options = new VBox(
                18,
                new VBox(6, Layouts.heading("Paper"), Layouts.segments(List.of(Paper.values()), Paper::label, paper)),
                new VBox(8, Layouts.heading("Pages"), editionChoice, thisPageOnly),
                new VBox(6, Layouts.heading("Printer"), printerPart),
                Layouts.spacer(),
                saved);
        options.setMinWidth(210);
        options.setPrefWidth(210);
        HBox content = new HBox(16, Layouts.grow(preview), options);
        Window window = owner.getScene().getWindow();
        content.setPrefSize(Math.max(640, window.getWidth() * 0.72), Math.max(360, window.getHeight() - 120));
        dialog = Dialogs.dialog(owner, "Print: " + title, content, SAVE_PDF, SAVE_SVG, PRINT, ButtonType.CLOSE);
    }

    /** @param pages lays the pages out on a paper size; called off the FX thread */
    public static void show(Workspace workspace, String title, Function<Paper, List<Drawing>> pages) {
        show(workspace, title, List.of(new Edition(title, pages)));
    }

    /** Opens with the first edition. */
    public static void show(Workspace workspace, String title, List<Edition> editions) {
        show(workspace, title, editions, PrintJob::printers);
    }

    static void show(Workspace workspace, String title, List<Edition> editions, Supplier<List<PrintService>> printers) {
        Node owner = Window.getWindows().stream()
                .filter(Stage.class::isInstance)
                .max(Comparator.comparing(Window::isFocused))
                .orElseThrow()
                .getScene()
                .getRoot();
        PrintDialog view = new PrintDialog(
                owner, title, editions, workspace.plan().get(DrawingFiles.PAPER).orElseGet(PrintDialog::localPaper));
        view.paper.addListener((property, before, now) -> {
            workspace.edit(plan -> plan.with(DrawingFiles.PAPER, now));
            view.layOut();
        });
        view.edition.addListener((property, before, now) -> view.layOut());
        view.layOut();
        view.open();
        view.find(printers);
    }

    private static Paper localPaper() {
        return LETTER_COUNTRIES.contains(
                        Locale.getDefault(Locale.Category.FORMAT).getCountry())
                ? Paper.LETTER
                : Paper.A4;
    }

    private void layOut() {
        Edition wanted = edition.get();
        Paper size = paper.get();
        dropLayout();
        preview.showBusy();
        Task<List<Drawing>> task = start("Laying out " + title, () -> {
            List<Drawing> laid = wanted.pages().apply(size);
            if (laid.isEmpty()) {
                throw new BadInput(title + ": there is nothing to print.");
            }
            return laid;
        });
        task.setOnSucceeded(event -> {
            pages = task.getValue();
            preview.show(pages);
            thisPageOnly.setDisable(pages.size() == 1);
        });
        task.setOnFailed(event -> {
            dialog.close();
            Dialogs.error(owner, task.getException());
        });
        layout = task;
    }

    /** A layout that is no longer wanted runs to its end unheard. */
    private void dropLayout() {
        if (layout != null) {
            layout.setOnSucceeded(null);
            layout.setOnFailed(null);
        }
    }

    private static <T> Task<T> start(String doing, Supplier<T> work) {
        Task<T> task = new Task<>() {
            @Override
            protected T call() {
                return work.get();
            }
        };
        Thread thread = new Thread(task, doing);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    private void open() {
        on(SAVE_PDF, () -> save("pdf"));
        on(SAVE_SVG, () -> save("svg"));
        on(PRINT, this::print);
        button(SAVE_PDF).disableProperty().bind(preview.busy());
        button(SAVE_SVG).disableProperty().bind(preview.busy());
        button(PRINT).setId("print-send");
        button(PRINT).disableProperty().bind(searching.or(preview.busy()));
        dialog.setOnHidden(event -> dropLayout());
        dialog.getDialogPane().setId("print-dialog");
        dialog.getDialogPane().addEventFilter(KeyEvent.KEY_PRESSED, preview::turnByKey);
        dialog.show();
    }

    private void find(Supplier<List<PrintService>> printers) {
        Task<List<PrintService>> search = start("Looking for printers", printers);
        search.setOnSucceeded(event -> offer(search.getValue()));
        search.setOnFailed(event -> offer(List.of()));
    }

    private void offer(List<PrintService> printers) {
        searching.set(false);
        if (printers.isEmpty()) {
            Label notice = Layouts.wrapped(new Label(
                    "No printer is set up, so Print saves a PDF that you can print elsewhere.",
                    Layouts.icon(Finding.Severity.NOTE)));
            notice.setId("print-no-printer");
            notice.setGraphicTextGap(8);
            printerPart.getChildren().setAll(notice);
            return;
        }
        printer.getItems().setAll(printers);
        printer.getSelectionModel().selectFirst();
        printer.setMaxWidth(Double.MAX_VALUE);
        copiesField.whole().within(1, 99).setValue(1.0);
        printerPart.getChildren().setAll(printer, Layouts.toolbar(new Label("Copies"), copiesField));
    }

    private void setCopies(double count) {
        copies = (int) count;
    }

    private List<Drawing> chosenPages() {
        return thisPageOnly.isSelected() ? List.of(preview.page()) : pages;
    }

    private void save(String extension) {
        Dialogs.save(preview, title, extension, file -> {
            DrawingFiles.write(file, title, chosenPages());
            saved.setText("Saved " + file);
        });
    }

    private void print() {
        PrintService chosen = printer.getValue();
        if (chosen == null) {
            save("pdf");
            return;
        }
        PrintJob job = new PrintJob(title, chosenPages(), paper.get(), copies);
        dialog.close();
        Background.run(
                owner,
                "Printing on " + chosen.getName(),
                progress -> {
                    job.sendTo(chosen, progress);
                    return chosen.getName();
                },
                name -> Dialogs.inform(owner, "Sent to " + name + "."));
    }

    /** The dialog stays open, so that a cancelled save loses nothing. */
    private void on(ButtonType type, Runnable action) {
        button(type).addEventFilter(ActionEvent.ACTION, event -> {
            event.consume();
            action.run();
        });
    }

    private Button button(ButtonType type) {
        return (Button) dialog.getDialogPane().lookupButton(type);
    }
}
