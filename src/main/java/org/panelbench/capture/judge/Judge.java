package org.panelbench.capture.judge;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbench.capture.Capture;
import org.panelbench.capture.Channel;
import org.panelbench.capture.measure.Rail;
import org.panelbench.sequence.Signal;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Supply;

/** Holds a capture against a panel's limits. */
public final class Judge {
    private static final int MAX_EVENTS_OF_A_KIND = 10;

    private final Panel panel;
    private final List<Interval> rows;
    private final Map<String, Probed> probed = new LinkedHashMap<>();
    private final List<Finding> events = new ArrayList<>();

    private Judge(Panel panel) {
        this.panel = panel;
        rows = panel.intervals().toList();
    }

    /**
     * A probe whose signal the panel lacks, or whose channel the capture lacks, counts as not probed. The capture's own
     * findings are not repeated.
     */
    public static Judgement of(Capture capture, Panel panel, Probes probes) {
        Judge judge = new Judge(panel);
        for (Signal signal : Probes.signals(panel)) {
            Optional.ofNullable(probes.channels().get(signal.name()))
                    .flatMap(capture::channel)
                    .ifPresent(channel -> judge.probe(signal, channel));
        }
        return judge.judge(capture);
    }

    private void probe(Signal signal, Channel channel) {
        String why = "it is in " + channel.unit() + ", not in volts";
        if (Probed.showsVolts(channel)) {
            Probed found = Probed.of(signal, channel);
            if (found.stretches().size() <= Rail.MAX_CYCLES) {
                probed.put(signal.name(), found);
                return;
            }
            why = "it comes on more than " + Rail.MAX_CYCLES + " times";
        }
        events.add(Finding.warning(
                "capture.unusable-channel",
                "%s is not judged as %s: %s.".formatted(channel.name(), signal.name(), why)));
    }

    private Judgement judge(Capture capture) {
        List<Probed> all = List.copyOf(probed.values());
        List<PowerCycle> cycles = PowerCycle.of(capture, all);
        all.forEach(one -> events.addAll(SignalCheck.of(one, all)));
        all.forEach(one -> events.addAll(RatingCheck.of(panel, one)));
        List<List<Outcome>> byCycle = new ArrayList<>();
        List<Judgement.Results> results = new ArrayList<>();
        for (int i = 0; i < cycles.size(); i++) {
            byCycle.add(outcomes(cycles.get(i), i + 1 < cycles.size() ? cycles.get(i + 1) : null));
            results.add(results(cycles.get(i).when(), byCycle.get(i)));
        }
        List<Outcome> worst = new ArrayList<>();
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < byCycle.get(0).size(); i++) {
            int place = i;
            List<Outcome> same = byCycle.stream().map(cycle -> cycle.get(place)).toList();
            worst.add(Collections.max(same, Outcome.MILDEST_FIRST));
            worst.get(i).finding().ifPresent(found -> findings.add(inCycle(found, worst.get(place), same)));
        }
        Judgement.Results summary = results(new Finding.Moment(capture.startS(), capture.endS()), worst);
        Map<String, Integer> counts = new HashMap<>();
        for (Finding event : events) {
            if (counts.merge(event.code() + event.severity(), 1, Integer::sum) <= MAX_EVENTS_OF_A_KIND) {
                findings.add(event);
            }
        }
        findings.addAll(Coverage.of(panel, summary));
        findings.sort(Comparator.comparing(Finding::severity));
        return new Judgement(
                List.copyOf(results),
                summary,
                findings.stream().map(finding -> finding.of(panel)).toList());
    }

    /** The table's rows, then the levels; the same quantities in the same order for every cycle. */
    private List<Outcome> outcomes(PowerCycle cycle, @Nullable PowerCycle next) {
        Map<String, SupplyCheck> supplies = new LinkedHashMap<>();
        for (Supply supply : panel.supplies()) {
            Probed rail = probed.get(supply.name());
            if (rail != null) {
                supplies.put(supply.name(), new SupplyCheck(panel, supply, rail, cycle));
            }
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (Interval row : rows) {
            SupplyCheck dipping = supplies.get(row.dipOf());
            if (row.dipOf().isEmpty()) {
                outcomes.add(IntervalCheck.of(row, probed, cycle, next));
            } else if (dipping == null) {
                outcomes.add(SupplyCheck.dipSubject(row)
                        .without(Verdict.NOT_PROBED, "No channel shows " + row.dipOf() + "."));
            } else {
                outcomes.add(dipping.dip(row));
            }
        }
        for (SupplyCheck supply : supplies.values()) {
            outcomes.addAll(supply.levels());
            events.addAll(supply.events());
        }
        Probed dimming = probed.get("dimming");
        if (dimming != null) {
            outcomes.addAll(DimmingCheck.of(panel.backlight(), dimming, cycle));
        }
        return outcomes;
    }

    private Judgement.Results results(Finding.Moment when, List<Outcome> outcomes) {
        List<Measured> all = outcomes.stream().map(Outcome::measured).toList();
        return new Judgement.Results(
                when, List.copyOf(all.subList(0, rows.size())), List.copyOf(all.subList(rows.size(), all.size())));
    }

    private static Finding inCycle(Finding finding, Outcome worst, List<Outcome> same) {
        if (same.size() == 1) {
            return finding;
        }
        long alike = same.stream()
                .filter(other -> other.finding().map(Finding::code).equals(Optional.of(finding.code())))
                .count();
        String where = " This is cycle %d of %d%s."
                .formatted(
                        same.indexOf(worst) + 1, same.size(), alike > 1 ? ", the worst of " + alike + " like it" : "");
        return new Finding(finding.severity(), finding.code(), finding.message() + where, "", finding.target());
    }
}
