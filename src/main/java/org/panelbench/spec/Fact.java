package org.panelbench.spec;

/** Something the datasheet states that nothing is calculated from. */
public record Fact(String name, String text, String source) {}
