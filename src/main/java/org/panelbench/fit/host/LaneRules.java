package org.panelbench.fit.host;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.link.LaneUse;
import org.panelbench.timing.link.LinkBudget;

/** Chooses the lanes and rate of an eDP link: as many lanes as both have, at the lowest rate with a margin. */
final class LaneRules {
    private static final int LEAST_BITS = 18;

    private LaneRules() {}

    /** False only where the timing is known not to fit. */
    static boolean carries(Panel panel, Host host, Drive drive) {
        return best(panel, host, drive)
                .filter(use -> use.fit() == LaneUse.Fit.TOO_SLOW)
                .isEmpty();
    }

    static @Nullable LaneUse check(Tally tally, @Nullable Drive drive) {
        Link link = tally.panel.link();
        Host.Transmitter sender = tally.host.transmitter();
        if (!tally.stated(Aspect.CHANNELS, "the lanes", !sender.channels().isEmpty(), link.channels() != null)
                || !tally.stated(
                        Aspect.CHANNELS,
                        "the lane rates",
                        sender.laneGbps().max() != null,
                        !link.laneRatesGbps().isEmpty())) {
            if (drive != null && link.laneRatesGbps().isEmpty()) {
                leastRate(tally, drive);
            }
            return null;
        }
        if (lanes(tally.panel, tally.host).isEmpty()
                || rates(tally.panel, tally.host).isEmpty()) {
            tally.add(
                    Aspect.CHANNELS,
                    Finding.error(
                            "host.lanes",
                            "No link suits both. The host has %s lanes at %s; the panel has %s at %s Gbit/s."
                                    .formatted(
                                            Tally.anyOf(sender.channels()),
                                            sender.laneGbps().limits("Gbit/s"),
                                            link.channels(),
                                            Tally.anyOf(link.laneRatesGbps()))));
            return null;
        }
        LaneUse use =
                drive == null ? null : best(tally.panel, tally.host, drive).orElse(null);
        if (use == null) {
            tally.unchecked(Aspect.CHANNELS, "The load on the lanes needs a timing and the panel's depth.");
            return null;
        }
        report(tally, use);
        return use;
    }

    /** Without the panel's rates, the user can still learn which one to look for. */
    private static void leastRate(Tally tally, Drive drive) {
        double pixelMHz = drive.timing().clockMHz() * drive.table().pixelsPerClock();
        FormatRules.bitsPerPixel(tally.panel, tally.host)
                .flatMap(bits -> lanes(tally.panel, tally.host).flatMap(lanes -> LinkBudget.EDP_RATES_GBPS.stream()
                        .map(rate -> new LaneUse(lanes, rate, bits, pixelMHz))
                        .filter(use -> use.fit() == LaneUse.Fit.FITS)
                        .findFirst()))
                .ifPresent(use -> tally.set("Lanes", "at least " + use.link() + " (" + use.verdict() + ")"));
    }

    private static void report(Tally tally, LaneUse use) {
        String load = "%s at %d bits takes %s %% of %s"
                .formatted(
                        Parameter.CLOCK.text(use.pixelClockMHz()),
                        use.bitsPerPixel(),
                        Numbers.rounded(use.percent(), 1),
                        use.link());
        if (use.fit() == LaneUse.Fit.TOO_SLOW) {
            LaneUse shallow = new LaneUse(use.lanes(), use.laneGbps(), LEAST_BITS, use.pixelClockMHz());
            String way = shallow.fit() == LaneUse.Fit.TOO_SLOW ? "" : " At 18 bits it would fit.";
            tally.add(Aspect.CHANNELS, Finding.error("host.lanes", load + ", the most that both have." + way));
            return;
        }
        tally.passed(Aspect.CHANNELS);
        tally.set("Lanes", use.link() + " (" + use.verdict() + ")");
        if (use.fit() == LaneUse.Fit.NO_MARGIN) {
            tally.add(Aspect.CHANNELS, Finding.warning("host.lanes-margin", load + ": turn down-spread off."));
        }
        if (!Objects.equals(use.lanes(), tally.panel.link().channels())) {
            tally.add(
                    Aspect.CHANNELS,
                    Finding.warning(
                            "host.fewer-lanes",
                            "The host drives %d of the panel's %s lanes. The video fits, but not every panel trains on fewer."
                                    .formatted(use.lanes(), tally.panel.link().channels())));
        }
    }

    private static Optional<LaneUse> best(Panel panel, Host host, Drive drive) {
        double pixelMHz = drive.timing().clockMHz() * drive.table().pixelsPerClock();
        return FormatRules.bitsPerPixel(panel, host)
                .flatMap(bits -> lanes(panel, host).flatMap(lanes -> {
                    List<LaneUse> uses = rates(panel, host).stream()
                            .map(rate -> new LaneUse(lanes, rate, bits, pixelMHz))
                            .toList();
                    return uses.stream()
                            .filter(use -> use.fit() == LaneUse.Fit.FITS)
                            .findFirst()
                            .or(() -> uses.stream().max(Comparator.comparingDouble(LaneUse::laneGbps)));
                }));
    }

    private static Optional<Integer> lanes(Panel panel, Host host) {
        int most = Objects.requireNonNullElse(panel.link().channels(), 0);
        return host.transmitter().channels().stream()
                .filter(lanes -> lanes <= most)
                .max(Comparator.naturalOrder());
    }

    private static List<Double> rates(Panel panel, Host host) {
        return panel.link().laneRatesGbps().stream()
                .filter(rate -> rate > 0 && host.transmitter().laneGbps().allows(rate))
                .sorted()
                .toList();
    }
}
