package org.panelbench.drawing;

/** Paper sizes, upright, in points. */
public enum Paper {
    A4("A4", 595.28, 841.89),
    LETTER("Letter", 612, 792);

    private final String label;
    private final double width;
    private final double height;

    Paper(String label, double width, double height) {
        this.label = label;
        this.width = width;
        this.height = height;
    }

    public String label() {
        return label;
    }

    public Box portrait() {
        return new Box(0, 0, width, height);
    }

    public Box landscape() {
        return new Box(0, 0, height, width);
    }
}
