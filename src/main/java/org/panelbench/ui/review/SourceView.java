package org.panelbench.ui.review;

import javafx.scene.Node;
import org.panelbench.importer.document.Place;

/** Shows a datasheet, and a place in it. */
interface SourceView {
    Node view();

    void show(Place place);

    default void close() {}
}
