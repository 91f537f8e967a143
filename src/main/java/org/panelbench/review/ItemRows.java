package org.panelbench.review;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.review.SpecListing.Row;
import org.panelbench.spec.Caution;
import org.panelbench.spec.Discrepancy;
import org.panelbench.spec.Fact;
import org.panelbench.spec.Interval;
import org.panelbench.spec.Link;
import org.panelbench.spec.Names;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Range;
import org.panelbench.spec.Sequence;
import org.panelbench.spec.Strap;
import org.panelbench.spec.Supply;
import org.panelbench.spec.Vcom;

/** Puts each kind of list item in a spec into one row of words. */
final class ItemRows {
    private ItemRows() {}

    static Row of(String label, Object item, String source) {
        if (item instanceof Pin pin) {
            return new Row("Pin " + pin.number(), pin(pin), source);
        } else if (item instanceof Interval interval) {
            return new Row(
                    interval.label(),
                    interval(interval),
                    source,
                    interval.note().isEmpty() ? List.of() : List.of(interval.note()));
        } else if (item instanceof Sequence.Case story) {
            String delay = story.delayFrames() == null
                    ? ""
                    : "about " + Numbers.text(story.delayFrames(), "frames") + " before the last edge";
            return new Row(
                    "Case",
                    join(": ", story.name(), story.description()),
                    source,
                    List.of(join("; ", String.join(", then ", story.order()), delay)));
        } else if (item instanceof Supply.Load load) {
            return new Row(
                    "Load",
                    join(": ", load.condition(), join(", ", stated(load.amps(), "A"), stated(load.watts(), "W"))),
                    source);
        } else if (item instanceof Link.InputMargin margin) {
            return new Row(
                    "Input margin",
                    Numbers.text(margin.ns(), "ns") + " at " + Numbers.text(margin.clockMHz(), "MHz"),
                    source);
        } else if (item instanceof Vcom.Step step) {
            return new Row("Step", step(step), source);
        } else if (item instanceof Fact fact) {
            return new Row(fact.name(), fact.text(), fact.source());
        } else if (item instanceof Caution caution) {
            return new Row(Names.capital(Names.of(caution.topic())), caution.text(), caution.source());
        } else if (item instanceof Discrepancy conflict) {
            return new Row(Names.capital(Names.of(conflict.severity())), conflict.message(), conflict.source());
        }
        return new Row(label, item.toString(), source);
    }

    static String setting(Strap.Setting setting) {
        if (!setting.meaning().isEmpty()) {
            return setting.meaning();
        }
        return join(
                ", ",
                setting.mapping() == null ? "" : setting.mapping().name(),
                setting.bitsPerColor() == null ? "" : setting.bitsPerColor() + " bits",
                setting.active() == null ? "" : setting.active() ? "on" : "off");
    }

    static String hex(int value) {
        return "0x%02X".formatted(value);
    }

    /** The parts that are not empty. */
    static String join(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }

    private static String pin(Pin pin) {
        String symbol = pin.symbol() + (pin.printed().isEmpty() ? "" : " (printed " + pin.printed() + ")");
        String role = pin.role().label() + (pin.roleInferred() ? " (inferred)" : "");
        String place = join(
                ", ",
                role,
                pin.rail().equals(pin.symbol()) ? "" : pin.rail(),
                pin.channel() == null ? "" : "channel " + pin.channel(),
                pin.lane() == null ? "" : "lane " + pin.lane(),
                pin.polarity() == null ? "" : Names.of(pin.polarity()));
        return join(": ", symbol, join(". ", place, pin.description().equalsIgnoreCase(role) ? "" : pin.description()));
    }

    private static String interval(Interval interval) {
        String edges = interval.hasEdges()
                ? "from " + interval.from() + " to " + (interval.nextCycle() ? "the next " : "") + interval.to()
                : interval.dipOf().isEmpty() ? "" : "the longest dip of " + interval.dipOf();
        return join(
                ", ",
                interval.ms().isEmpty() ? "no limit stated" : interval.ms().text("ms"),
                edges,
                "edges " + Names.of(interval.basis()),
                interval.voidWhenOpen() ? "void where the straps are left open" : "");
    }

    private static String step(Vcom.Step step) {
        String data = join(
                ", ",
                step.dataBits().isEmpty() ? "" : "bits " + step.dataBits(),
                step.dataHex().isEmpty() ? "" : "hex " + step.dataHex());
        return join(
                ": ",
                step.name(),
                join(
                        "; ",
                        (step.action() == Vcom.Action.READ ? "read" : "write") + " register " + hex(step.register()),
                        data,
                        step.meaning(),
                        step.nonVolatile() ? "non-volatile" : ""));
    }

    private static String stated(Range range, String unit) {
        return range.isEmpty() ? "" : range.text(unit);
    }
}
