package org.panelbench.capture.measure;

/** A quantity that lies between two bounds, and where in the capture it was found. */
public record Estimate(double low, double high, double startS, double endS) {
    public double value() {
        return (low + high) / 2;
    }

    public double uncertainty() {
        return (high - low) / 2;
    }

    public Estimate times(double factor) {
        return new Estimate(Math.min(low * factor, high * factor), Math.max(low * factor, high * factor), startS, endS);
    }
}
