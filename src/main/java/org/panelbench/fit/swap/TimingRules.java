package org.panelbench.fit.swap;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.timing.Drive;
import org.panelbench.timing.Goal;
import org.panelbench.timing.PanelMode;
import org.panelbench.timing.Solution;
import org.panelbench.timing.Solver;
import org.panelbench.timing.Timing;
import org.panelbench.timing.Typical;

/** The board is taken to send the typical timing of the old panel's first mode. It may use the other modes too. */
record TimingRules(Panel from, Panel to, List<Finding> found, List<String> unchecked) {
    void check() {
        if (from.modes().isEmpty() || to.modes().isEmpty()) {
            unchecked.add("timing");
            return;
        }
        List<PanelMode> tables = PanelMode.of(from);
        if (from.modes().equals(to.modes())
                && from.link().text().equals(to.link().text())) {
            return;
        }
        for (PanelMode table : tables) {
            boolean stated = Typical.stated(table).isPresent();
            if (!stated) {
                unchecked.add("the timing that the board sends (" + from.model() + " states no typical one)");
            }
            Typical.start(table)
                    .ifPresent(timing -> send(new Drive(table, timing), table.equals(tables.get(0)), stated));
        }
    }

    private void send(Drive sent, boolean main, boolean stated) {
        List<Finding> results = sent.on(to).findings();
        String breaches = results.stream()
                .filter(result -> result.severity() != Finding.Severity.NOTE)
                .map(Finding::message)
                .collect(Collectors.joining(" "));
        if (main) {
            results.stream()
                    .filter(result -> result.severity() == Finding.Severity.NOTE)
                    .forEach(gap -> found.add(Finding.note(Swap.UNKNOWN, "Timing. " + gap.message())));
        }
        if (breaches.isEmpty()) {
            return;
        }
        boolean broken = Finding.anyError(results);
        String spread = Objects.equals(from.link().channels(), to.link().channels())
                ? ""
                : ", even when spread over the panel's " + sent.table().share() + "s";
        String fault = (broken ? " is out of range" : " is doubtful") + spread + ". ";
        if (!main) {
            found.add(Finding.warning(
                    "swap-mode",
                    "If the board uses the mode \"" + sent.table().mode().name() + "\", that" + fault + breaches));
            return;
        }
        String message =
                "The board's " + (stated ? "" : "estimated ") + hertz(sent.timing()) + " timing" + fault + breaches;
        found.add(broken && stated ? Finding.error("swap-timing", message) : Finding.warning("swap-timing", message));
        if (broken) {
            found.add(Finding.note("swap-common-timing", remedy(sent)));
        }
    }

    /** Tries the board's own rate first, then those that the new panel is meant for. */
    private String remedy(Drive sent) {
        List<Double> rates = Stream.concat(
                        Stream.of(sent.timing()),
                        PanelMode.of(to).stream().flatMap(table -> Typical.start(table).stream()))
                .map(timing -> Math.max(1, Math.rint(timing.refreshHz())))
                .distinct()
                .toList();
        Optional<Drive> common = rates.stream()
                .map(hz -> Solver.solve(List.of(from, to), Goal.nearestTypical(hz)))
                .filter(Solution::found)
                .map(solution -> solution.drives().get(0))
                .findFirst();
        return common.map(drive -> "One timing suits both panels: %s, with %s MHz and totals of %s × %s per %s of %s."
                        .formatted(
                                hertz(drive.timing()),
                                Numbers.rounded(drive.timing().clockMHz(), 3),
                                drive.timing().hTotal(),
                                drive.timing().vTotal(),
                                drive.table().share(),
                                from.model()))
                .orElseGet(() -> "No timing suits both panels at "
                        + rates.stream().map(hz -> Numbers.text(hz, "Hz")).collect(Collectors.joining(" or "))
                        + ": the board needs one for each.");
    }

    private static String hertz(Timing timing) {
        return Numbers.text(Math.rint(timing.refreshHz() * 10) / 10, "Hz");
    }
}
