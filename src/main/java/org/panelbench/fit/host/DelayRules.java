package org.panelbench.fit.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Supply;

/** Holds a host's fixed delays against the panel's power sequence. */
final class DelayRules {
    private static final String ANY_LCD_SUPPLY = "lcd.";

    private DelayRules() {}

    static void check(Tally tally) {
        List<Interval> limited = tally.panel
                .intervals()
                .filter(interval -> interval.ms().hasLimit())
                .toList();
        limited.stream()
                .filter(interval ->
                        interval.from().equals("video.on") && interval.to().equals("backlight.on"))
                .forEach(interval ->
                        tally.set("Video to backlight", interval.ms().limits("ms") + basis(interval)));
        if (!tally.stated(
                Aspect.DELAYS, "the power sequence", !tally.host.delays().isEmpty(), !limited.isEmpty())) {
            return;
        }
        List<String> open = new ArrayList<>();
        for (Interval interval : limited) {
            Optional<Double> fixed = fixedMs(tally, interval);
            if (fixed.isEmpty()) {
                open.add(interval.label());
            } else if (interval.ms().allows(fixed.get())) {
                tally.passed(Aspect.DELAYS);
            } else {
                String message = "The host takes %s from %s to %s, but %s must be %s%s."
                        .formatted(
                                Numbers.text(fixed.get(), "ms"),
                                interval.from(),
                                interval.to(),
                                interval.label(),
                                interval.ms().limits("ms"),
                                basis(interval));
                Finding finding = interval.basis() == Interval.Basis.ASSUMED
                        ? Finding.warning("host.delay", message)
                        : Finding.error("host.delay", message);
                tally.add(Aspect.DELAYS, finding.at(new Finding.Span(interval.label())));
            }
        }
        if (!open.isEmpty()) {
            tally.unchecked(Aspect.DELAYS, "The host states no delay for " + String.join(", ", open) + ".");
        }
    }

    /** A delay in the opposite order counts as negative. */
    private static Optional<Double> fixedMs(Tally tally, Interval interval) {
        if (!interval.hasEdges()) {
            return Optional.empty();
        }
        for (Host.Delay delay : tally.host.delays()) {
            if (names(tally.panel, delay.from(), interval.from()) && names(tally.panel, delay.to(), interval.to())) {
                return Optional.of(delay.ms());
            }
            if (!interval.nextCycle()
                    && names(tally.panel, delay.to(), interval.from())
                    && names(tally.panel, delay.from(), interval.to())) {
                return Optional.of(-delay.ms());
            }
        }
        return Optional.empty();
    }

    private static boolean names(Panel panel, String hostEdge, String panelEdge) {
        return hostEdge.equals(panelEdge)
                || (hostEdge.startsWith(ANY_LCD_SUPPLY)
                        && panel.supplies(Supply.Feeds.LCD).stream()
                                .anyMatch(supply -> panelEdge.equals(
                                        supply.name() + "." + hostEdge.substring(ANY_LCD_SUPPLY.length()))));
    }

    private static String basis(Interval interval) {
        return interval.basis() == Interval.Basis.STATED ? "" : " (edges " + Names.of(interval.basis()) + ")";
    }
}
