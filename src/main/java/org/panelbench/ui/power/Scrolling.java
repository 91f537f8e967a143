package org.panelbench.ui.power;

import javafx.scene.Node;
import javafx.scene.control.ScrollPane;

/** Scrolls the nearest scroll pane round a node, as little as will do. */
final class Scrolling {
    private Scrolling() {}

    static void reveal(Node part) {
        reveal(part, 0, part.getLayoutBounds().getHeight());
    }

    /** Shows a strip of the node; its top, where not all of it fits. */
    static void reveal(Node part, double y, double height) {
        Node outer = part;
        while (outer != null && !(outer instanceof ScrollPane)) {
            outer = outer.getParent();
        }
        if (outer instanceof ScrollPane pane) {
            Node content = pane.getContent();
            double room = pane.getViewportBounds().getHeight();
            double hidden = content.getLayoutBounds().getHeight() - room;
            if (hidden > 0) {
                double top = content.sceneToLocal(part.localToScene(0, y)).getY();
                pane.setVvalue(Math.min(top, Math.max(pane.getVvalue() * hidden, top + height - room)) / hidden);
            }
        }
    }
}
