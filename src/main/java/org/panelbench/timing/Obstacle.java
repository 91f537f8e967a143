package org.panelbench.timing;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;

/** Names the limits that leave an envelope without a timing for a goal. The goal's clock is that of the whole picture. */
record Obstacle(Envelope envelope, Goal goal) {
    Finding finding() {
        return beyond(Parameter.REFRESH, goal.refreshHz(), "that is")
                .or(this::disjoint)
                .or(this::unknown)
                .or(this::unreachable)
                .orElseGet(() -> none(
                        "no whole totals meet the limits on clock, line rate, blanking and porches together", null));
    }

    private Optional<Finding> disjoint() {
        for (Parameter parameter : Parameter.values()) {
            Bounds bounds = envelope.of(parameter);
            if (bounds.low() > bounds.high()) {
                return Optional.of(
                        none(text(bounds.lowBy()) + " asks for more than " + text(bounds.highBy()), bounds.lowBy()));
            }
        }
        return Optional.empty();
    }

    private Optional<Finding> unknown() {
        for (Axis axis : Axis.values()) {
            if (envelope.aim(axis) == null) {
                PanelMode table = envelope.tables().get(0);
                return Optional.of(none("no " + axis.total().noun() + " is stated to start from", null)
                        .of(table.panel()));
            }
        }
        return Optional.empty();
    }

    /** The shortest and the longest frame, against the line rate and then the clock. */
    private Optional<Finding> unreachable() {
        Bounds h = envelope.of(Parameter.H_TOTAL);
        Bounds v = envelope.of(Parameter.V_TOTAL);
        Bounds line = envelope.of(Parameter.LINE_RATE);
        double slowKHz = goal.refreshHz() * v.low() / 1e3;
        double fastKHz = goal.refreshHz() * v.high() / 1e3;
        String slowBy = line.low() > slowKHz ? text(line.lowBy()) : text(v.lowBy());
        String fastBy = line.high() < fastKHz ? text(line.highBy()) : text(v.highBy());
        double leastMHz = Math.max(slowKHz, line.low()) * h.low() / 1e3;
        double mostMHz = Math.min(fastKHz, line.high()) * h.high() / 1e3;
        String needs = text(h.lowBy()) + " and " + slowBy + " need a clock of ";
        String allows = text(h.highBy()) + " and " + fastBy + " allow a clock of only ";
        Optional<Finding> byLimits = above(
                        Parameter.LINE_RATE, slowKHz, text(v.lowBy()) + " gives " + rate(slowKHz) + ",")
                .or(() -> below(Parameter.LINE_RATE, fastKHz, text(v.highBy()) + " gives " + rate(fastKHz) + ","))
                .or(() -> above(Parameter.CLOCK, leastMHz, needs + clock(leastMHz) + ","))
                .or(() -> below(Parameter.CLOCK, mostMHz, allows + clock(mostMHz) + ","));
        Double given = goal.clockMHz();
        if (given == null || byLimits.isPresent()) {
            return byLimits;
        }
        return beyond(Parameter.CLOCK, given, "the clock is")
                .or(() -> when(given < leastMHz, needs + clock(leastMHz), h.lowBy()))
                .or(() -> when(given > mostMHz, allows + clock(mostMHz), h.highBy()));
    }

    private Optional<Finding> beyond(Parameter parameter, double value, String subject) {
        return below(parameter, value, subject).or(() -> above(parameter, value, subject));
    }

    private Optional<Finding> below(Parameter parameter, double value, String subject) {
        Bounds bounds = envelope.of(parameter);
        return when(value < bounds.low(), subject + " below " + text(bounds.lowBy()), bounds.lowBy());
    }

    private Optional<Finding> above(Parameter parameter, double value, String subject) {
        Bounds bounds = envelope.of(parameter);
        return when(value > bounds.high(), subject + " above " + text(bounds.highBy()), bounds.highBy());
    }

    private Optional<Finding> when(boolean broken, String reason, Bounds.@Nullable Row row) {
        return broken ? Optional.of(none(reason, row)) : Optional.empty();
    }

    private Finding none(String reason, Bounds.@Nullable Row row) {
        Double given = goal.clockMHz();
        Finding finding = Finding.error(
                "timing.no-solution",
                "No timing for %s%s%s: %s."
                        .formatted(
                                Numbers.text(goal.refreshHz(), "Hz"),
                                given == null ? "" : " at " + clock(given),
                                where(),
                                reason));
        return row == null
                ? finding
                : finding.of(row.table().panel()).at(row.table().target(row.parameter()));
    }

    /** A single panel is named once; several are named at each limit. */
    private String where() {
        return envelope.tables().size() == 1 ? " on " + envelope.tables().get(0).title() : "";
    }

    private String text(Bounds.@Nullable Row row) {
        return row == null ? "what is possible" : row.text(envelope.tables().size() > 1);
    }

    private static String rate(double kHz) {
        return Parameter.LINE_RATE.text(kHz);
    }

    private String clock(double wholeMHz) {
        PanelMode first = envelope.tables().get(0);
        int channels = first.pixelsPerClock();
        boolean mixed = envelope.tables().stream().anyMatch(table -> table.pixelsPerClock() != channels);
        String whole = mixed ? " (" + Parameter.CLOCK.text(wholeMHz) + " for the whole picture)" : "";
        return Parameter.CLOCK.text(wholeMHz / channels) + (channels > 1 ? " per " + first.share() + whole : "");
    }
}
