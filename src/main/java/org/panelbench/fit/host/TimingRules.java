package org.panelbench.fit.host;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Host;
import org.panelbench.spec.Link;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Plan;
import org.panelbench.spec.Range;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Goal;
import org.panelbench.timing.Margins;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Parameter;
import org.panelbench.timing.Solver;
import org.panelbench.timing.Spread;
import org.panelbench.timing.Timing;
import org.panelbench.timing.TimingPlan;
import org.panelbench.timing.Typical;

/** Checks the timing that the user planned, or else finds one that the host can make and the panel allows. */
final class TimingRules {
    /** Half of the last digit of a clock that was typed to the kilohertz. */
    private static final double SAME_MHZ = 0.0005;

    private final Tally tally;
    private final Plan plan;
    private final Panel panel;
    private final Host.Transmitter sender;

    TimingRules(Tally tally, Plan plan) {
        this.tally = tally;
        this.plan = plan;
        panel = tally.panel;
        sender = tally.host.transmitter();
    }

    /** @param preferred of several modes that work, the first that passes this is taken */
    @Nullable
    Drive find(Predicate<Drive> preferred) {
        TimingPlan chosen = TimingPlan.of(plan, panel);
        PanelMode table = chosen.table(panel);
        Timing planned = chosen.edited().get(table.mode().name());
        if (planned != null) {
            return checkPlanned(new Drive(table, planned), chosen, preferred);
        }
        Optional<Drive> found = search(chosen, preferred);
        if (found.isEmpty()) {
            explainNone(table);
            return null;
        }
        Drive drive = found.get();
        if (!drive.table().equals(table)) {
            tally.add(
                    Aspect.TIMING,
                    Finding.note(
                            "host.other-mode",
                            "The mode \"%s\" does not work with this host, but \"%s\" does."
                                    .formatted(
                                            table.mode().name(),
                                            drive.table().mode().name())));
        }
        return accept(drive, "");
    }

    private @Nullable Drive checkPlanned(Drive drive, TimingPlan chosen, Predicate<Drive> preferred) {
        if (makes(drive) && legal(drive)) {
            return accept(drive, " (as planned)");
        }
        drive.findings().forEach(finding -> tally.add(Aspect.TIMING, finding));
        if (!makes(drive)) {
            double gotMHz = clocks(drive.table(), drive.timing().clockMHz()).get(0);
            String message = "The planned timing needs %s, but the host makes %s. At %s its totals give %s, not %s."
                    .formatted(
                            Parameter.CLOCK.text(drive.timing().clockMHz() * factor(drive.table())),
                            HostFacts.clocks(sender),
                            Parameter.CLOCK.text(gotMHz * factor(drive.table())),
                            hertz(drive.timing().withClock(gotMHz)),
                            hertz(drive.timing()));
            tally.add(
                    Aspect.TIMING,
                    Finding.error("host.clock", message).at(drive.table().target(Parameter.CLOCK)));
        }
        search(chosen, preferred)
                .ifPresent(other -> tally.add(
                        Aspect.TIMING,
                        Finding.note(
                                "host.other-timing",
                                "This timing would suit both: %s, totals %d × %d, %s."
                                        .formatted(
                                                clock(other),
                                                other.timing().hTotal(),
                                                other.timing().vTotal(),
                                                hertz(other.timing())))));
        return null;
    }

    private Optional<Drive> search(TimingPlan chosen, Predicate<Drive> preferred) {
        Optional<Drive> first = Optional.empty();
        for (PanelMode table : chosen.tables(panel)) {
            Optional<Drive> found = inMode(table);
            if (found.filter(preferred).isPresent()) {
                return found;
            }
            first = first.or(() -> found);
        }
        return first;
    }

    /** The typical timing where it works, so that the solver runs only for the few panels that need it. */
    private Optional<Drive> inMode(PanelMode table) {
        Optional<Timing> start = Typical.start(table);
        if (start.isEmpty()) {
            return Optional.empty();
        }
        Timing typical = start.get();
        Drive plain = new Drive(table, typical);
        if (makes(plain) && legal(plain)) {
            return Optional.of(plain);
        }
        Range refresh = table.range(Parameter.REFRESH);
        double wantedHz = refresh.clamp(Objects.requireNonNullElse(refresh.typ(), typical.refreshHz()));
        for (double clockMHz : clocks(table, table.range(Parameter.CLOCK).clamp(typical.clockMHz()))) {
            if (!table.range(Parameter.CLOCK).allows(clockMHz)) {
                continue;
            }
            Drive stretched = new Drive(table, typical.withClock(clockMHz));
            // The usual rate is best, then the usual totals, then whatever is legal.
            Optional<Drive> found = solve(table, wantedHz, clockMHz)
                    .or(() -> Optional.of(stretched).filter(TimingRules::legal))
                    .or(() -> solve(table, refresh.clamp(stretched.timing().refreshHz()), clockMHz))
                    .or(() -> solve(table, refresh.low(), clockMHz))
                    .or(() -> solve(table, refresh.high(), clockMHz));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static Optional<Drive> solve(PanelMode table, double refreshHz, double clockMHz) {
        if (!Double.isFinite(refreshHz)) {
            return Optional.empty();
        }
        try {
            return Solver.solveModes(List.of(table), Goal.atClock(refreshHz, clockMHz)).drives().stream()
                    .filter(TimingRules::legal)
                    .findFirst();
        } catch (BadInput noSourceCanMakeIt) {
            return Optional.empty();
        }
    }

    private void explainNone(PanelMode table) {
        Range needed = table.range(Parameter.CLOCK);
        boolean outOfReach = PanelMode.of(panel).stream().allMatch(each -> {
            Range range = each.range(Parameter.CLOCK);
            return clocks(each, range.clamp(Objects.requireNonNullElse(range.typ(), 1.0))).stream()
                    .noneMatch(range::allows);
        });
        boolean tried = PanelMode.of(panel).stream()
                .allMatch(each -> Typical.start(each).isPresent());
        if (outOfReach || (tried && clockStated())) {
            String message = "The host makes %s. %s the panel's limits: its clock is %s in the mode \"%s\"%s."
                    .formatted(
                            HostFacts.clocks(sender),
                            outOfReach ? "That is outside" : "With that, no totals keep to",
                            needed.times(factor(table)).text("MHz"),
                            table.mode().name(),
                            panel.modes().size() > 1 ? ", and no other mode works either" : "");
            tally.add(Aspect.TIMING, Finding.error("host.clock", message).at(table.target(Parameter.CLOCK)));
        } else {
            tally.unchecked(Aspect.TIMING, "The panel's spec gives no usable totals.");
        }
    }

    private Drive accept(Drive drive, String origin) {
        List<Finding> findings = Margins.added(drive.findings(), List.of(drive), Spread.of(plan));
        findings.forEach(finding -> tally.add(Aspect.TIMING, finding));
        if (findings.stream().anyMatch(finding -> finding.code().equals("timing.off-typical"))) {
            tally.unchecked(
                    Aspect.TIMING, "The timing is not the typical one, and the panel's spec states no limits for it.");
        } else if (Typical.start(drive.table()).isEmpty()) {
            tally.unchecked(Aspect.TIMING, "The panel's spec gives no totals to hold the planned timing against.");
        }
        // An eDP host is limited by its lanes, which have their own check.
        if (panel.link().type() == Link.Type.EDP
                || tally.stated(Aspect.TIMING, "its highest clock", clockStated(), true)) {
            tally.passed(Aspect.TIMING);
        }
        Timing timing = drive.timing();
        tally.set("Mode", drive.table().mode().name() + origin);
        tally.set("Clock", clock(drive));
        tally.set(
                "Totals",
                timing.hTotal() + " × " + timing.vTotal()
                        + perChannel(drive, timing.hTotal() * drive.table().pixelsPerClock() + " pixels a line"));
        tally.set("Refresh", hertz(timing));
        return drive;
    }

    private static String clock(Drive drive) {
        double clockMHz = drive.timing().clockMHz();
        return Parameter.CLOCK.text(clockMHz)
                + perChannel(
                        drive, Parameter.CLOCK.text(clockMHz * drive.table().pixelsPerClock()));
    }

    private static String perChannel(Drive drive, String whole) {
        return drive.table().pixelsPerClock() == 1
                ? ""
                : " per " + drive.table().share() + " (" + whole + " in all)";
    }

    private static String hertz(Timing timing) {
        return Numbers.rounded(timing.refreshHz(), 2) + " Hz";
    }

    private boolean clockStated() {
        return sender.clockMHz().max() != null || !sender.onlyClocksMHz().isEmpty();
    }

    private boolean makes(Drive drive) {
        double clockMHz = drive.timing().clockMHz();
        return Math.abs(clocks(drive.table(), clockMHz).get(0) - clockMHz) < SAME_MHZ;
    }

    /** The host's clocks in the table's terms, the nearest to the wanted one first. */
    private List<Double> clocks(PanelMode table, double wantedMHz) {
        double factor = factor(table);
        if (sender.onlyClocksMHz().isEmpty()) {
            return List.of(sender.clockMHz().clamp(wantedMHz * factor) / factor);
        }
        return sender.onlyClocksMHz().stream()
                .map(clock -> clock / factor)
                .sorted(Comparator.comparingDouble(clock -> Math.abs(clock - wantedMHz)))
                .toList();
    }

    /** From a table's clock to the host's, which is per channel for LVDS and otherwise the pixel clock. */
    private double factor(PanelMode table) {
        Integer channels = panel.link().channels();
        if (sender.type() != Link.Type.LVDS) {
            return table.pixelsPerClock();
        }
        return channels == null ? 1 : (double) table.pixelsPerClock() / channels;
    }

    private static boolean legal(Drive drive) {
        return !Finding.anyError(drive.findings());
    }
}
