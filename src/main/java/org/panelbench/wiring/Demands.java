package org.panelbench.wiring;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Ratings;
import org.panelbench.spec.Supply;

/** What a panel asks of a host, where that depends on the voltages that the host feeds it. */
public final class Demands {
    private Demands() {}

    /** The highest current that the spec mentions. A converter draws its power whatever the voltage. */
    public static Optional<Double> amps(Supply supply, double volts) {
        boolean byPower = volts > 0
                && (supply.feeds() == Supply.Feeds.BACKLIGHT || supply.amps().isEmpty());
        return Stream.concat(
                        Stream.of(supply.amps(), byPower ? supply.watts().times(1 / volts) : Range.NONE),
                        supply.loads().stream().map(Supply.Load::amps))
                .flatMap(range -> Stream.concat(Stream.ofNullable(range.typ()), Stream.ofNullable(range.max())))
                .max(Comparator.naturalOrder());
    }

    /** How far a voltage lies from the supply's typical one. */
    public static double offTypical(Supply supply, double volts) {
        return Math.abs(volts - Objects.requireNonNullElse(supply.volts().typ(), volts));
    }

    /**
     * The limits of a logic high, cut off at the inputs' absolute maximum. A level outside is wrong, but one inside is
     * not thereby right.
     *
     * @param fedVolts by supply name; one that is missing is taken at its typical voltage
     */
    public static Range survivableHigh(Panel panel, Map<String, Double> fedVolts) {
        Ratings ratings = panel.ratings();
        double margin = Objects.requireNonNullElse(ratings.signalOverRailVolts(), 0.0);
        Range overRail = panel.supply(ratings.signalOverRail())
                .map(rail -> fedVolts.getOrDefault(rail.name(), rail.volts().typ()))
                .map(volts -> new Range(null, null, volts + margin))
                .orElse(Range.NONE);
        return panel.logic()
                .highVolts()
                .intersect(new Range(null, null, ratings.signalVolts().max()))
                .intersect(overRail);
    }
}
