package org.panelbench.drawing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The things a drawing is made of. */
public sealed interface Mark {
    <E extends Exception> void renderOn(Surface<E> surface) throws E;

    /** A polyline, or a polygon where it is closed. */
    record Outline(List<Point> points, boolean closed, @Nullable Paint fill, @Nullable Pen pen) implements Mark {
        @Override
        public <E extends Exception> void renderOn(Surface<E> surface) throws E {
            surface.outline(this);
        }
    }

    /** Boxes that stand side by side, from left to right, filled as one shape: a trace. */
    record Columns(List<Box> boxes, Paint fill) implements Mark {
        @Override
        public <E extends Exception> void renderOn(Surface<E> surface) throws E {
            surface.columns(this);
        }

        /** Without the seams that viewers show between separate boxes. */
        public Outline outline() {
            Deque<Point> points = new ArrayDeque<>();
            for (Box box : boxes) {
                points.addLast(new Point(box.x(), box.y()));
                points.addLast(new Point(box.right(), box.y()));
                points.addFirst(new Point(box.x(), box.bottom()));
                points.addFirst(new Point(box.right(), box.bottom()));
            }
            return new Outline(List.copyOf(points), true, fill, null);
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
