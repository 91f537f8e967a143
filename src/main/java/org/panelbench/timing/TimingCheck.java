package org.panelbench.timing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Range;

/** Holds a timing against every limit and rule of one table, and says what the table leaves unchecked. */
final class TimingCheck {
    /** How far a value may lie from a lone typical figure and still be that figure. */
    static final double NEAR_TYPICAL = 0.01;

    private final PanelMode table;
    private final Timing timing;
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> unchecked = new ArrayList<>();

    private TimingCheck(PanelMode table, Timing timing) {
        this.table = table;
        this.timing = timing;
    }

    static List<Finding> check(PanelMode table, Timing timing) {
        return new TimingCheck(table, timing).run();
    }

    private List<Finding> run() {
        for (Parameter rate : List.of(Parameter.CLOCK, Parameter.REFRESH, Parameter.LINE_RATE)) {
            limit(rate);
            if (!table.range(rate).hasLimit()) {
                noLimit(rate);
            }
        }
        axis(Axis.H);
        axis(Axis.V);
        blankingMultiple();
        findings.addAll(ChannelHint.of(table, timing));
        if (!unchecked.isEmpty()) {
            findings.add(Finding.note(
                    "timing.unchecked",
                    "Not checked, for lack of a stated limit: " + String.join(", ", unchecked) + "."));
        }
        return findings.stream()
                .map(finding -> finding.of(table.panel()))
                .sorted(Comparator.comparing(Finding::severity))
                .toList();
    }

    /** A total, its blanking and a split of our own all say the same, so only the first that fails is reported. */
    private void axis(Axis axis) {
        Integer active = table.active(axis);
        int total = timing.total(axis);
        if (active != null && total <= active) {
            String message = "%s is %s, which leaves no blanking: the picture alone takes %d."
                    .formatted(axis.total().label(), axis.total().text(total), active);
            add(Finding.error("timing.no-blanking", message), axis.total());
            return;
        }
        boolean holds = limit(axis.total()) && limit(axis.blank());
        if (holds || timing.chosenPorches(axis) != null) {
            axis.porches().forEach(this::limit);
            syncPlusBack(axis);
        }
        boolean partsLimited = anyLimit(Stream.concat(Stream.of(axis.blank()), axis.porches().stream()));
        if (active == null && (partsLimited || anyLimit(Stream.of(axis.total())))) {
            String message = "%s was not checked: the resolution is not stated."
                    .formatted(axis.blank().label());
            add(Finding.note("timing.no-resolution", message), axis.blank());
        }
        if (!partsLimited && !table.range(axis.total()).hasLimit()) {
            noLimit(axis.total());
        }
        if (!table.mode().deOnly() && table.statesPorches(axis)) {
            axis.porches().stream()
                    .filter(part -> !table.range(part).hasLimit())
                    .forEach(this::noLimit);
        } else if (!table.mode().deOnly()) {
            unchecked.add(axis + " porches and sync");
        }
    }

    private void syncPlusBack(Axis axis) {
        Integer fixed = table.syncPlusBack(axis);
        Porches porches = table.porches(timing, axis);
        if (fixed != null && porches != null && porches.sync() + porches.back() != fixed) {
            Parameter back = axis.porches().get(2);
            String message = "%s sync and back porch add up to %s, but must make exactly %d, or the picture shifts."
                    .formatted(axis, back.text(porches.sync() + porches.back()), fixed);
            add(Finding.error("timing.sync-plus-back", message), back);
        }
    }

    private boolean anyLimit(Stream<Parameter> parameters) {
        return parameters.anyMatch(parameter -> table.range(parameter).hasLimit());
    }

    /** False where a limit is broken. */
    private boolean limit(Parameter parameter) {
        Double value = table.value(timing, parameter);
        Range range = table.range(parameter);
        if (value == null || range.allows(value)) {
            return true;
        }
        boolean low = value < range.low();
        double limit = low ? range.low() : range.high();
        double past = Math.abs(value - limit);
        // Enough decimals that the value never reads the same as the limit it breaks.
        boolean fine = past < 0.001;
        String code = "timing." + Names.of(parameter) + (low ? "-low" : "-high");
        String message = "%s is %s%s, %s %s of %s"
                .formatted(
                        parameter.label(),
                        fine ? Numbers.rounded(value, 9) + " " + parameter.unit() : parameter.text(value),
                        table.factor(parameter) > 1 ? " per " + table.share() : "",
                        fine ? "just" : parameter.text(past),
                        low ? "below the minimum" : "above the maximum",
                        table.mode()
                                .remark(parameter.field() + (low ? ".min" : ".max"))
                                .mark(Numbers.text(limit, parameter.unit())));
        add(
                Standing.of(parameter, range, value) == Standing.MARGINAL
                        ? Finding.warning(
                                code, message + ". That is under 0.05 %, and may be the datasheet's rounding.")
                        : Finding.error(code, message + "."),
                parameter);
        return false;
    }

    private void noLimit(Parameter parameter) {
        boolean tbd = table.mode().remark(parameter.field()).absence().equals("TBD");
        unchecked.add(parameter.noun() + (tbd ? " (TBD)" : ""));
        Double value = table.value(timing, parameter);
        Axis axis = parameter.axis();
        Double typical = axis != null && parameter == axis.total()
                ? Typical.total(table, axis)
                : table.range(parameter).typ();
        if (value != null && typical != null && Math.abs(value - typical) > NEAR_TYPICAL * typical && !isTypical()) {
            String message = "%s is %s. The datasheet gives only a typical %s, and no limits."
                    .formatted(parameter.label(), parameter.text(value), Numbers.text(typical, parameter.unit()));
            add(Finding.warning("timing.off-typical", message), parameter);
        }
    }

    /** A typical column that disagrees with itself is the datasheet's fault, which the datasheet check reports. */
    private boolean isTypical() {
        return Typical.stated(table).filter(timing::equals).isPresent();
    }

    private void blankingMultiple() {
        Integer multiple = table.mode().hBlankMultiple();
        Integer active = table.active(Axis.H);
        if (multiple == null || active == null || timing.hTotal() <= active) {
            return;
        }
        int blanking = timing.hTotal() - active;
        if (blanking % multiple != 0) {
            int below = timing.hTotal() - blanking % multiple;
            List<String> near = Stream.of(below, below + multiple)
                    .filter(total ->
                            total > active && table.range(Parameter.H_TOTAL).allows(total))
                    .map(String::valueOf)
                    .toList();
            String message = "H blanking is %s, but must be %s%s."
                    .formatted(
                            Parameter.H_BLANK.text(blanking),
                            multiple == 2 ? "even" : "a multiple of " + multiple,
                            near.isEmpty() ? "" : ": use an H total of " + String.join(" or ", near));
            add(Finding.error("timing.h-blank-multiple", message), Parameter.H_BLANK);
        }
    }

    private void add(Finding finding, Parameter parameter) {
        findings.add(finding.at(table.target(parameter)));
    }
}
