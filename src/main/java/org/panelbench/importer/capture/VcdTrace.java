package org.panelbench.importer.capture;

import java.util.Optional;
import org.panelbench.capture.Channel;

/** One bit or one real of a dump. Of several values at one time, only the last counts. */
final class VcdTrace {
    private final VcdHeader.Variable variable;
    private final int place;
    private final Changes changes = new Changes();
    private double sinceS;
    private float value = Float.NaN;
    private boolean known;
    private double unknownFromS = Double.NaN;

    /** @param place of its digit in the variable's values, from the right */
    VcdTrace(VcdHeader.Variable variable, int place) {
        this.variable = variable;
        this.place = place;
    }

    VcdHeader.Variable variable() {
        return variable;
    }

    int place() {
        return place;
    }

    String name() {
        return variable.bitName(place);
    }

    /** When it first went back to x or z; NaN where it never did. */
    double unknownFromS() {
        return unknownFromS;
    }

    /**
     * @param next NaN for x or z
     * @return whether a change was stored
     */
    boolean set(double seconds, float next) {
        boolean stored = seconds > sinceS && settle();
        sinceS = seconds;
        value = next;
        return stored;
    }

    /** It starts at its first known value; empty where it has none. */
    Optional<Channel> channel(String name, double endS, double resolutionS) {
        settle();
        if (!known) {
            return Optional.empty();
        }
        return Optional.of(
                variable.kind() == VcdHeader.Kind.REAL
                        ? changes.analog(name, endS, resolutionS)
                        : changes.logic(name, endS, resolutionS));
    }

    private boolean settle() {
        if (!Float.isNaN(value)) {
            known = true;
        } else if (known && Double.isNaN(unknownFromS)) {
            unknownFromS = sinceS;
        }
        return known && changes.add(sinceS, value);
    }
}
