package org.panelbench.drawing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The four things a drawing is made of. */
public sealed interface Mark {
    <E extends Exception> void renderOn(Surface<E> surface) throws E;

    /** A polyline, or a polygon where it is closed. */
    record Outline(List<Point> points, boolean closed, @Nullable Paint fill, @Nullable Pen pen) implements Mark {
        @Override
        public <E extends Exception> void renderOn(Surface<E> surface) throws E {
            surface.outline(this);
        }
    }

    /** A rectangle with rounded corners, and so also a circle. */
    record Block(Box box, double radius, @Nullable Paint fill, @Nullable Pen pen) implements Mark {
        @Override
        public <E extends Exception> void renderOn(Surface<E> surface) throws E {
            surface.block(this);
        }
    }

    /** One line of text. The point is on the line's middle, not on its baseline. */
    record Words(double x, double y, String text, TextStyle style) implements Mark {
        @Override
        public <E extends Exception> void renderOn(Surface<E> surface) throws E {
            surface.words(this);
        }

        public Box box() {
            double length = style.width(text);
            double lead = style.lead(text);
            return style.upward()
                    ? new Box(x - style.size() / 2, y + lead - length, style.size(), length)
                    : new Box(x - lead, y - style.size() / 2, length, style.size());
        }
    }

    /** Another drawing, moved and scaled. */
    record Inset(Drawing drawing, double x, double y, double scale) implements Mark {
        @Override
        public <E extends Exception> void renderOn(Surface<E> surface) throws E {
            surface.inset(this);
        }
    }
}
