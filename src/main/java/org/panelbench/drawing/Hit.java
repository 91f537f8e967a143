package org.panelbench.drawing;

/** A place that reacts to the pointer. The id means something to whoever drew it; the tip may be empty. */
public record Hit(Box box, String id, String tip) {}
