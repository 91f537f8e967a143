package org.panelbench.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A finished figure or page. One unit is a pixel on the screen and a point on paper. */
public record Drawing(double width, double height, List<Mark> marks, List<Hit> hits) {
    public static final Drawing EMPTY = new Drawing(0, 0, List.of(), List.of());

    /** One under the other. */
    public static Drawing stack(List<Drawing> parts, double gap) {
        Sketch sketch = new Sketch();
        double y = 0;
        for (Drawing part : parts) {
            sketch.place(part, 0, y, 1);
            y += part.height + gap;
        }
        return sketch.finish(parts.stream().mapToDouble(Drawing::width).max().orElse(0), Math.max(0, y - gap));
    }

    public <E extends Exception> void renderOn(Surface<E> surface) throws E {
        for (Mark mark : marks) {
            mark.renderOn(surface);
        }
    }

    /** The topmost hit at a point. */
    public Optional<Hit> hitAt(double x, double y) {
        return hits.stream().filter(hit -> hit.box().contains(x, y)).reduce((lower, upper) -> upper);
    }

    public Optional<Hit> hit(String id) {
        return hits.stream().filter(hit -> hit.id().equals(id)).findFirst();
    }

    /** Every text and where it lies, those of insets included. */
    public List<Hit> texts() {
        List<Hit> texts = new ArrayList<>();
        for (Mark mark : marks) {
            if (mark instanceof Mark.Words words) {
                texts.add(new Hit(words.box(), words.text(), ""));
            } else if (mark instanceof Mark.Inset inset) {
                for (Hit text : inset.drawing().texts()) {
                    texts.add(new Hit(text.box().placed(inset.x(), inset.y(), inset.scale()), text.id(), ""));
                }
            }
        }
        return texts;
    }
}
