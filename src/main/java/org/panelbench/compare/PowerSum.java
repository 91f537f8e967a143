package org.panelbench.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbench.compare.Reading.State;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Supply;
import org.panelbench.spec.Supply.Feeds;

/** Adds up what a panel's rails draw. A share that is missing makes the sum a lower bound, never a smaller total. */
final class PowerSum {
    /** Beyond what rounding in a datasheet explains. */
    private static final double MISMATCH = 1.02;

    private record Share(String name, Reading watts) {
        boolean known() {
            return watts.figure().typ() != null;
        }

        double value() {
            return Objects.requireNonNull(watts.figure().typ());
        }
    }

    private PowerSum() {}

    static Reading of(Panel panel, Bound bound, Feeds... fed) {
        List<Share> shares =
                Stream.of(fed).flatMap(feeds -> shares(panel, feeds, bound)).toList();
        List<Share> known = shares.stream().filter(Share::known).toList();
        List<Share> missing = shares.stream().filter(share -> !share.known()).toList();
        // Part of a maximum bounds nothing.
        boolean usable = !known.isEmpty() && (missing.isEmpty() || bound == Bound.TYP);
        Reading sum = Reading.derived(
                shares.stream()
                        .map(share -> share.name() + " " + share.watts().text())
                        .collect(Collectors.joining(" + ", "", shares.isEmpty() ? "" : ".")),
                (usable ? known : missing).stream().map(Share::watts).toList(),
                () -> total(known, missing));
        for (Share share : shares) {
            for (String note : share.watts().notes()) {
                sum = sum.noted(share.name() + ": " + note);
            }
        }
        return sum;
    }

    private static Reading total(List<Share> known, List<Share> missing) {
        Reading total = Reading.number(known.stream().mapToDouble(Share::value).sum(), 2, "W");
        if (missing.isEmpty()) {
            return total;
        }
        return Reading.plain("at least " + total.value())
                .detailed(missing.stream()
                        .collect(Collectors.groupingBy(
                                share -> share.watts().value(),
                                LinkedHashMap::new,
                                Collectors.mapping(Share::name, Collectors.toList())))
                        .entrySet()
                        .stream()
                        .map(absent -> String.join(", ", absent.getValue())
                                + (absent.getValue().size() == 1 ? " share " : " shares ")
                                + absent.getKey())
                        .collect(Collectors.joining(", ")))
                .noted("Not ranked: the sum is incomplete.");
    }

    private static Stream<Share> shares(Panel panel, Feeds feeds, Bound bound) {
        List<Supply> rails = panel.supplies(feeds);
        String part = feeds == Feeds.LCD ? "LCD" : "backlight";
        if (!rails.isEmpty()) {
            return rails.stream().map(rail -> new Share(rails.size() == 1 ? part : rail.name(), watts(rail, bound)));
        }
        if (feeds == Feeds.LCD) {
            return Stream.of(new Share(part, Reading.notStated()));
        }
        return Measure.isOpenCell(panel) ? Stream.of() : Stream.of(new Share(part, watts(panel.backlight(), bound)));
    }

    private static Reading watts(Backlight light, Bound bound) {
        Fields fields = new Fields(light, "backlight");
        Reading stated = fields.bound("ledWatts", light.ledWatts(), bound, "W");
        return stated.state().hasValue()
                ? stated
                : product(
                        "The LEDs' voltage times their current, without a driver's losses.",
                        fields.bound("ledVolts", light.ledVolts(), bound, "V"),
                        fields.bound("ledMa", light.ledMa().times(1e-3), bound, "A"));
    }

    private static Reading watts(Supply rail, Bound bound) {
        Fields fields = new Fields(rail, "supplies." + rail.name());
        Reading stated = fields.bound("watts", rail.watts(), bound, "W");
        Reading product = product(
                "The " + bound.word + " current times the typical voltage.",
                fields.bound("volts", rail.volts(), Bound.TYP, "V"),
                fields.bound("amps", rail.amps(), bound, "A"));
        if (!stated.state().hasValue() && stated.state() != State.TBD) {
            return product;
        }
        Double printed = stated.figure().typ();
        Double calculated = product.figure().typ();
        return printed != null && calculated != null && calculated > printed * MISMATCH
                ? stated.noted(
                        "Its " + bound.word + " current at the typical voltage gives more: " + product.value() + ".")
                : stated;
    }

    private static Reading product(String how, Reading volts, Reading amps) {
        Reading watts = Reading.derived(
                how,
                List.of(volts, amps),
                () -> Reading.number(
                        // A negative rail draws power too.
                        Math.abs(Objects.requireNonNull(volts.figure().typ())
                                * Objects.requireNonNull(amps.figure().typ())),
                        3,
                        "W"));
        return watts.state().hasValue() ? watts : Reading.of("", watts.state(), watts.source(), "");
    }
}
