package org.panelbench.drawing;

public record Point(double x, double y) {}
