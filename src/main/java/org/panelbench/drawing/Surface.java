package org.panelbench.drawing;

/** Something that a drawing is rendered on. */
public interface Surface<E extends Exception> {
    void outline(Mark.Outline outline) throws E;

    default void columns(Mark.Columns columns) throws E {
        outline(columns.outline());
    }

    void block(Mark.Block block) throws E;

    void words(Mark.Words words) throws E;

    void inset(Mark.Inset inset) throws E;
}
