package org.panelbench.timing;

import java.util.ArrayList;
import java.util.List;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;

/**
 * The host's spread-spectrum clocking.
 *
 * @param percent the furthest that the clock moves from its nominal value; 0 where it is off
 * @param down the clock only ever slows, instead of moving both ways
 */
public record Spread(double percent, boolean down) {
    public static final double MAX_PERCENT = 10;
    private static final Plan.Key<Spread> KEY = new Plan.Key<>("timing-spread", Spread.class);

    public Spread {
        if (!(percent >= 0 && percent <= MAX_PERCENT)) {
            throw new BadInput("Spread spectrum must be from 0 to " + Numbers.text(MAX_PERCENT, "%") + ".");
        }
    }

    public static Spread of(Plan plan) {
        return plan.get(KEY).orElse(new Spread(0, false));
    }

    public Plan keptIn(Plan plan) {
        return plan.with(KEY, this);
    }

    public double lowest(double rate) {
        return rate * (1 - percent / 100);
    }

    public double highest(double rate) {
        return down ? rate : rate * (1 + percent / 100);
    }

    /** "±1.5 %" or "-0.5 %". */
    public String text() {
        return (down ? "-" : "±") + Numbers.text(percent, "%");
    }

    List<Finding> findings(Drive drive) {
        if (percent == 0) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>();
        Range stated = drive.table().panel().link().spreadPercent();
        // A limit without a negative minimum is the size of the deviation, either way.
        Range allowed = stated.min() != null && stated.min() < 0
                ? stated
                : new Range(stated.max() == null ? null : -stated.max(), null, stated.max());
        if (!allowed.hasLimit()) {
            findings.add(
                    Finding.note("timing.spread-unchecked", "Spread spectrum was not checked: no limit is stated."));
        } else if (!allowed.allows(-percent) || (!down && !allowed.allows(percent))) {
            findings.add(Finding.error(
                    "timing.spread-high",
                    "Spread spectrum of %s is more than the panel takes: %s.".formatted(text(), allowed.limits("%"))));
        }
        Range clock = drive.table().range(Parameter.CLOCK);
        double nominal = drive.timing().clockMHz();
        for (double reach : List.of(lowest(nominal), highest(nominal))) {
            if (clock.allows(nominal) && !clock.allows(reach)) {
                boolean low = reach < nominal;
                String message = "Spread spectrum of %s takes the clock to %s, %s of %s."
                        .formatted(
                                text(),
                                Parameter.CLOCK.text(reach),
                                low ? "below the minimum" : "above the maximum",
                                Numbers.text(low ? clock.low() : clock.high(), "MHz"));
                findings.add(Finding.warning("timing.spread-clock", message)
                        .at(drive.table().target(Parameter.CLOCK)));
            }
        }
        Range line = drive.table().range(Parameter.LINE_RATE);
        double lineKHz = drive.timing().lineKHz();
        if (line.allows(lineKHz) && !(line.allows(lowest(lineKHz)) && line.allows(highest(lineKHz)))) {
            String message = "With spread spectrum, single lines can run at %s to %s, past the limits (%s)."
                    .formatted(
                            Parameter.LINE_RATE.number(lowest(lineKHz)),
                            Parameter.LINE_RATE.text(highest(lineKHz)),
                            line.limits(""));
            findings.add(Finding.note("timing.spread-line-rate", message)
                    .at(drive.table().target(Parameter.LINE_RATE)));
        }
        return findings;
    }
}
