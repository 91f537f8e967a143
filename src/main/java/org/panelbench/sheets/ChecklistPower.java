package org.panelbench.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Limit;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Supply;
import org.panelbench.wiring.Rail;

/** The checks on the rails and their order. The limits are this panel's own; the planned times are the board's. */
record ChecklistPower(Panel panel, Schedule schedule) {
    /** Every rail is measured before the panel is plugged in. */
    List<Checklist.Item> supplies() {
        List<Checklist.Item> items = new ArrayList<>();
        if (panel.supplies().isEmpty()) {
            items.add(new Checklist.Item("Panel unplugged: each supply at the cable's end", "not stated", "", "V"));
        }
        for (Rail rail : Rail.of(List.of(panel))) {
            Supply supply = rail.supply();
            items.add(new Checklist.Item(
                    "Panel unplugged: " + supply.name() + " at the cable's end",
                    volts(supply) + "\nabsolute maximum " + rail.absoluteText(),
                    "",
                    "V"));
        }
        Backlight light = panel.backlight();
        if (light.kind() == Backlight.Kind.BARE_LEDS) {
            items.add(Checklist.Item.look(
                    "The LED driver is set to the LEDs' current, and its output is discharged before they are plugged in",
                    light.stated("ledMa", light.ledMa(), light.ledMa().text("mA"))));
        }
        items.add(Checklist.Item.look(
                "Switch off, let the rails fall, plug the panel in, then power up",
                "in the order of the power sequence"));
        for (Rail rail : Rail.of(List.of(panel))) {
            Supply supply = rail.supply();
            String name = supply.name();
            items.add(new Checklist.Item(name + " at the panel, under load", volts(supply), "", "V")
                    .capturedAs(name + " level"));
            items.add(new Checklist.Item(
                    name + " current", "typical " + rail.typicalText() + "; maximum " + rail.maximumText(), "", "A"));
            if (!supply.inrushAmps().isEmpty()) {
                items.add(new Checklist.Item(
                        name + " inrush", atMost(supply.inrushAmps().max(), rail.inrushText()), "", "A"));
            }
            if (rail.rippleMv() != null || supply.ripplePercent().max() != null) {
                items.add(new Checklist.Item(name + " ripple", "≤ " + rail.rippleText(), "", "mV")
                        .capturedAs(name + " ripple"));
            }
        }
        return items;
    }

    List<Checklist.Item> up() {
        return orElse(intervals(true), "Record the order and delays of supply, video and backlight");
    }

    List<Checklist.Item> down() {
        List<Checklist.Item> items =
                new ArrayList<>(orElse(intervals(false), "Record the order and delays of backlight, video and supply"));
        items.add(Checklist.Item.look("Let every rail fall before unplugging the panel", ""));
        return items;
    }

    private static String volts(Supply supply) {
        return supply.stated("volts", supply.volts(), supply.volts().text("V"));
    }

    private static String atMost(@Nullable Double limit, String text) {
        return limit == null ? text : "≤ " + text;
    }

    private static List<Checklist.Item> orElse(List<Checklist.Item> items, String check) {
        return items.isEmpty() ? List.of(new Checklist.Item(check, "not stated", "", "ms")) : items;
    }

    /** In the order in which they end. Those with no place on the time axis follow the power-up. */
    private List<Checklist.Item> intervals(boolean up) {
        List<Edge> order = schedule.inOrder();
        return schedule.network().spans().stream()
                .filter(span ->
                        end(span).map(edge -> edge.phase() == Edge.Phase.UP).orElse(true) == up)
                .sorted(Comparator.comparingInt(
                        span -> end(span).map(order::indexOf).orElse(order.size())))
                .flatMap(span -> span.limits().stream()
                        .filter(limit -> limit.panel().key().equals(panel.key()))
                        .map(limit -> item(span, limit)))
                .toList();
    }

    private static Optional<Edge> end(Span span) {
        return span.place() instanceof Span.Between between ? Optional.of(between.to()) : Optional.empty();
    }

    private Checklist.Item item(Span span, Limit limit) {
        Interval interval = limit.interval();
        boolean doubtful = interval.basis() == Interval.Basis.INFERRED || interval.basis() == Interval.Basis.ASSUMED;
        return new Checklist.Item(
                limit.label() + ": " + span.place().title() + (doubtful ? " (" + Names.of(interval.basis()) + ")" : ""),
                limit.applies() ? limit.remark().mark(limit.ms().limits("ms")) : "void: the strap pins are left open",
                schedule.ms(span)
                        .map(ms -> Numbers.text(ms, "ms")
                                + limit.breach(ms).map(breach -> ", " + breach).orElse(""))
                        .orElse(""),
                "ms",
                limit.label());
    }
}
