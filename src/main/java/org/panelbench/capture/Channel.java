package org.panelbench.capture;

/**
 * One probe's record, of at least one sample.
 *
 * @param unit of the values, without a prefix: "V" as a rule, "A" for a current probe, empty for logic
 * @param resolutionS the time between the instrument's samples; 0 where the file does not tell
 * @param clipped how many samples lay outside the instrument's range; they have no value
 */
public record Channel(
        String name,
        Kind kind,
        String unit,
        Times times,
        Samples values,
        double resolutionS,
        int clipped,
        Extremes extremes) {

    public enum Kind {
        /** Every sample is kept. */
        ANALOG,
        /** Values are 0 and 1, and each holds until the next. The first and last sample and each change suffice. */
        LOGIC
    }

    public static Channel analog(String name, String unit, Times times, Samples values, int clipped) {
        double spanS = times.secondsAt(times.size() - 1) - times.secondsAt(0);
        double stepS = spanS / Math.max(1, times.size() - 1);
        return new Channel(name, Kind.ANALOG, unit, times, values, stepS, clipped, new Extremes(values));
    }

    public static Channel logic(String name, Times times, Samples values, double resolutionS) {
        return new Channel(name, Kind.LOGIC, "", times, values, resolutionS, 0, new Extremes(values));
    }

    public Channel named(String other) {
        return new Channel(other, kind, unit, times, values, resolutionS, clipped, extremes);
    }

    public Channel resolvedTo(double stepS) {
        return new Channel(name, kind, unit, times, values, stepS, clipped, extremes);
    }

    public int size() {
        return values.size();
    }

    public double startS() {
        return times.secondsAt(0);
    }

    public double endS() {
        return times.secondsAt(size() - 1);
    }

    public Extremes.Band range() {
        return extremes.of(0, size());
    }
}
