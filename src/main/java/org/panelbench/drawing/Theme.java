package org.panelbench.drawing;

/** Paper is always light. */
public enum Theme {
    LIGHT,
    DARK
}
