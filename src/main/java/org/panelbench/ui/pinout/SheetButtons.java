package org.panelbench.ui.pinout;

import java.util.List;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.panelbench.drawing.Paper;
import org.panelbench.sheets.DrawingFiles;
import org.panelbench.sheets.PinoutSheet;
import org.panelbench.spec.Panel;
import org.panelbench.ui.common.Dialogs;
import org.panelbench.ui.common.Layouts;
import org.panelbench.ui.common.Workspace;
import org.panelbench.ui.print.PrintButton;
import org.panelbench.ui.print.PrintDialog;

/** Prints or exports the pinout sheet of the focused panel. */
final class SheetButtons {
    private SheetButtons() {}

    static Node of(Workspace workspace) {
        MenuButton export = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD));
        export.setId("pinout-export");
        export.setMinWidth(Region.USE_PREF_SIZE);
        export.setTooltip(Layouts.tooltip("Save the chosen panel's pinout sheet"));
        for (String extension : List.of("pdf", "svg")) {
            for (Paper paper : Paper.values()) {
                MenuItem item = new MenuItem(extension.toUpperCase(Locale.ROOT) + ", " + paper.label() + "…");
                item.setOnAction(event -> save(export, workspace.focused(), paper, extension));
                export.getItems().add(item);
            }
        }
        Button print = PrintButton.of("Print…", "Preview and print the chosen panel's pinout sheet", () -> {
            Panel panel = workspace.focused();
            PrintDialog.show(workspace, PinoutSheet.title(panel), paper -> PinoutSheet.pages(panel, paper));
        });
        print.setId("pinout-print");
        return Layouts.toolbar(print, export);
    }

    private static void save(Node owner, Panel panel, Paper paper, String extension) {
        String title = PinoutSheet.title(panel);
        Dialogs.save(owner, title, extension, file -> DrawingFiles.write(file, title, PinoutSheet.pages(panel, paper)));
    }
}
