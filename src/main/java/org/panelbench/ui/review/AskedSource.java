package org.panelbench.ui.review;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.panelbench.importer.document.Place;
import org.panelbench.ui.common.Background;
import org.panelbench.ui.common.Layouts;

/** Stands in for a datasheet until the user has said where it is. */
final class AskedSource implements SourceView {
    private final BorderPane view = new BorderPane();
    private final Consumer<Path> whenChosen;
    private @Nullable SourceView chosen;
    private Place wanted = Opened.NOWHERE;

    AskedSource(Consumer<Path> whenChosen) {
        this.whenChosen = whenChosen;
        VBox offer = new VBox(
                Layouts.GAP,
                Layouts.muted("A spec does not keep its datasheet."),
                Layouts.button("Show the datasheet…", Feather.FILE_TEXT, "Open it here, beside the values", this::ask));
        offer.setAlignment(Pos.CENTER);
        view.setCenter(offer);
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void show(Place place) {
        wanted = place;
        if (chosen != null) {
            chosen.show(place);
        }
    }

    @Override
    public void close() {
        if (chosen != null) {
            chosen.close();
        }
    }

    private void ask() {
        ImportDialog.askForFile(view)
                .ifPresent(file -> Background.run(
                        view, "Opening " + file.getFileName(), progress -> Opened.source(file), source -> {
                            chosen = source.get();
                            view.setCenter(chosen.view());
                            chosen.show(wanted);
                            whenChosen.accept(file);
                        }));
    }
}
