package org.panelbench.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;

/** Checks on figures that need no window. */
public final class Drawings {
    private Drawings() {}

    public static List<String> words(Drawing drawing) {
        return drawing.texts().stream().map(Hit::id).toList();
    }

    /** No text leaves the drawing, and no two texts lie on each other. */
    public static void assertLegible(Drawing drawing) {
        Box frame = new Box(0, 0, drawing.width(), drawing.height()).grown(0.5);
        List<Hit> texts = drawing.texts();
        List<String> faults = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            Box box = texts.get(i).box();
            if (!frame.contains(box.x(), box.y()) || !frame.contains(box.right(), box.bottom())) {
                faults.add("clipped: " + texts.get(i).id());
            }
            for (Hit other : texts.subList(0, i)) {
                if (box.grown(-0.5).overlaps(other.box())) {
                    faults.add(texts.get(i).id() + " lies on " + other.id());
                }
            }
        }
        assertThat(faults).isEmpty();
    }
}
