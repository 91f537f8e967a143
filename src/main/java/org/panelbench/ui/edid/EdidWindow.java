package org.panelbench.ui.edid;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.DirectoryChooser;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.edid.Edid;
import org.panelbench.edid.PanelCheck;
import org.panelbench.importer.edid.EdidDrafts;
import org.panelbench.importer.edid.EdidFiles;
import org.panelbench.importer.edid.FoundEdid;
import org.panelbench.importer.edid.Haul;
import org.panelbench.library.AtomicFiles;
import org.panelbench.library.SpecFile;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Appearance;
import org.panelbench.ui.common.Background;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Tables;
import org.panelbench.ui.common.Workspace;

/** Reads EDIDs from anywhere, checks them against a panel, and turns them into panels. */
public final class EdidWindow {
    private static final double WIDTH = 1200;
    private static final double HEIGHT = 800;
    private static final double TITLE_BAR = 40;
    private static final int MOST_PROBLEMS = 3;

    private final Workspace workspace;
    private final Stage stage = new Stage();
    private final ComboBox<FoundEdid> edids = Layouts.choice("EDID", List.of(), EdidWindow::label);
    private final ComboBox<Optional<SpecFile>> against = Layouts.choice("Check against", List.of(), panel -> panel.map(
                    file -> file.listing().title())
            .orElse("No panel"));
    private final DecodedPane decoded = new DecodedPane();
    private final Label problems = Layouts.finding(Finding.Severity.WARNING, "");
    private final Label status = Layouts.muted("");
    private final Button addAll =
            Layouts.button("Add all", Feather.LAYERS, "Make a partial panel of each", () -> add(edids.getItems()));
    private final VBox root;

    private EdidWindow(Workspace workspace, Node owner) {
        this.workspace = workspace;
        Node empty =
                Layouts.notice("Open, paste or drop an EDID: a binary file, hex, a C array, Intel HEX, a datasheet,\n"
                        + "or the output of xrandr, edid-decode, i2cdump or regedit.");
        problems.setId("edid-problems");
        Layouts.showWhen(problems, problems.textProperty().isNotEmpty());
        Layouts.showWhen(empty, edids.valueProperty().isNull());
        Node choices = choices();
        Stream.of(choices, decoded.view())
                .forEach(part -> Layouts.showWhen(part, edids.valueProperty().isNotNull()));
        root = Layouts.page(sources(), problems, choices, empty, decoded.view(), foot());
        root.getStylesheets().add(Appearance.sheet(EdidWindow.class, "edid.css"));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Scene scene =
                new Scene(root, Math.min(WIDTH, screen.getWidth()), Math.min(HEIGHT, screen.getHeight() - TITLE_BAR));
        Appearance.apply(workspace, scene);
        listen(scene);
        stage.setScene(scene);
        stage.initOwner(owner.getScene().getWindow());
        stage.setTitle("EDID");
        stage.show();
    }

    /** With nothing open yet. */
    public static void show(Workspace workspace, Node owner) {
        new EdidWindow(workspace, owner).listPanels(Optional.empty());
    }

    public static void open(Workspace workspace, Node owner, List<Path> filesOrFolders) {
        new EdidWindow(workspace, owner).read(filesOrFolders);
    }

    /** The EDID in a panel's spec. */
    public static void showListed(Workspace workspace, Node owner, Panel panel) {
        Edid edid = PanelCheck.listed(panel)
                .orElseThrow(() -> new BadInput("The spec of the " + panel.model() + " lists no whole EDID."));
        new EdidWindow(workspace, owner)
                .take(new Haul(List.of(FoundEdid.of("From its spec", edid.bytes())), List.of()));
    }

    private Node sources() {
        Button paste =
                Layouts.button("Paste", Feather.CLIPBOARD, "Read the text on the clipboard (Ctrl+V)", this::paste);
        paste.setId("edid-paste");
        return Layouts.toolbar(
                Layouts.button("Open files…", Feather.FILE, "EDIDs, dumps or datasheets (Ctrl+O)", this::chooseFiles),
                Layouts.button("Open folder…", Feather.FOLDER, "Every EDID in a folder", this::chooseFolder),
                paste,
                Layouts.button(
                        "Connected displays",
                        Feather.MONITOR,
                        "The displays of this machine, on Linux",
                        () -> load(progress -> EdidFiles.displays(EdidFiles.LINUX_DISPLAYS))));
    }

    private Node choices() {
        edids.setId("edid-choice");
        edids.setMaxWidth(Double.MAX_VALUE);
        edids.setPrefWidth(300);
        edids.valueProperty().addListener((property, before, found) -> {
            if (found != null) {
                listPanels(
                        against.getValue() != null
                                        && against.getValue()
                                                .filter(panel -> before == null || !lists(panel, before.edid()))
                                                .isPresent()
                                ? against.getValue()
                                : workspace.library().files().stream()
                                        .filter(panel -> lists(panel, found.edid()))
                                        .findFirst());
                refresh();
            }
        });
        against.setId("edid-panel");
        against.setPrefWidth(280);
        against.valueProperty().addListener((property, before, now) -> refresh());
        Label label = new Label("Check against");
        label.setMinWidth(Region.USE_PREF_SIZE);
        label.setLabelFor(against);
        return Layouts.toolbar(Layouts.grow(edids), label, against);
    }

    private HBox foot() {
        Button copy = Layouts.button("Copy hex", Feather.COPY, "Without any surplus blocks", () -> {
            Tables.copy(String.join("\n", EdidDrafts.hexRows(edids.getValue().edid())) + "\n");
            status.setText("Copied.");
        });
        Button save = Layouts.button("Save binary…", Feather.SAVE, "Without any surplus blocks", () -> {
            Edid edid = edids.getValue().edid();
            Dialogs.save(status, edid.title(), "bin", file -> AtomicFiles.write(file, edid.ownBytes()));
        });
        Button add = Layouts.button(
                "Add as panel", Feather.PLUS, "Make a partial panel of it", () -> add(List.of(edids.getValue())));
        add.setId("edid-add");
        add.getStyleClass().add(Styles.ACCENT);
        addAll.setId("edid-add-all");
        Layouts.setShown(addAll, false);
        Stream.of(copy, save, add).forEach(button -> button.disableProperty()
                .bind(edids.valueProperty().isNull()));
        Button close = new Button("Close");
        close.setId("edid-close");
        close.setMinWidth(Region.USE_PREF_SIZE);
        close.setOnAction(event -> stage.close());
        status.setId("edid-status");
        return Layouts.toolbar(copy, save, status, Layouts.spacer(), close, addAll, add);
    }

    private void listen(Scene scene) {
        scene.getAccelerators().put(KeyCombination.keyCombination("Shortcut+V"), this::paste);
        scene.getAccelerators().put(KeyCombination.keyCombination("Shortcut+O"), this::chooseFiles);
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !edids.isShowing() && !against.isShowing()) {
                stage.close();
            }
        });
        scene.setOnDragOver(event -> event.acceptTransferModes(TransferMode.COPY));
        scene.setOnDragDropped(event -> {
            List<Path> files =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            String text = Objects.requireNonNullElse(event.getDragboard().getString(), "");
            event.setDropCompleted(true);
            Platform.runLater(() -> load(progress ->
                    files.isEmpty() ? EdidFiles.text("Dropped text", text) : EdidFiles.read(files, progress)));
        });
    }

    private void chooseFiles() {
        read(Dialogs.open(
                root,
                "Open EDIDs",
                "EDIDs, dumps and datasheets",
                "bin",
                "edid",
                "dat",
                "hex",
                "txt",
                "reg",
                "c",
                "h",
                "log",
                "csv",
                "pdf"));
    }

    private void chooseFolder() {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle("Open a folder of EDIDs");
        read(Stream.ofNullable(chooser.showDialog(stage)).map(File::toPath).toList());
    }

    private void paste() {
        String text = Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "");
        load(progress -> EdidFiles.text("Clipboard", text));
    }

    private void read(List<Path> paths) {
        if (!paths.isEmpty()) {
            load(progress -> EdidFiles.read(paths, progress));
        }
    }

    private void load(Function<DoubleConsumer, Haul> work) {
        Background.run(root, "Reading EDIDs", work, this::take);
    }

    /** What was open stays where nothing new could be read. */
    private void take(Haul haul) {
        int more = haul.problems().size() - MOST_PROBLEMS;
        problems.setText(haul.problems().stream().limit(MOST_PROBLEMS).collect(Collectors.joining("\n"))
                + (more > 0 ? "\nAnd " + more + " more." : ""));
        if (!haul.edids().isEmpty()) {
            edids.getItems().setAll(haul.edids());
            edids.setValue(haul.edids().get(0));
            Layouts.setShown(addAll, haul.edids().size() > 1);
            status.setText(
                    haul.edids().size() > 1
                            ? "Read " + Numbers.count(haul.edids().size(), "EDID") + "."
                            : "");
        }
    }

    private void listPanels(Optional<SpecFile> chosen) {
        against.getItems()
                .setAll(Stream.concat(
                                Stream.of(Optional.<SpecFile>empty()),
                                workspace.library().files().stream().map(Optional::of))
                        .toList());
        against.setValue(chosen);
    }

    private void refresh() {
        if (edids.getValue() != null && against.getValue() != null) {
            decoded.show(
                    edids.getValue(), against.getValue().map(SpecFile::panel).orElse(null));
        }
    }

    private void add(List<FoundEdid> found) {
        EdidPanels.add(workspace, root, List.copyOf(found), status::setText);
    }

    private static boolean lists(SpecFile panel, Edid edid) {
        return PanelCheck.listed(panel.listing().edid())
                .filter(listed -> listed.id().equals(edid.id()))
                .isPresent();
    }

    private static String label(FoundEdid found) {
        return found.edid().title() + "  ·  " + found.name().replaceFirst(".*[/\\\\]", "");
    }
}
