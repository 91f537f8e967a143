package org.panelbench.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Connector;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Finding.Severity;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pin;
import org.panelbench.spec.Pin.Role;
import org.panelbench.spec.Range;
import org.panelbench.spec.Strap;

/** Pin tables: numbering, misprints, and the rails, straps and controls that should have pins. */
final class PinRules {
    private final Review review;
    private final Connector connector;

    private PinRules(Review review, Connector connector) {
        this.review = review;
        this.connector = connector;
    }

    static void check(Review review) {
        if (review.panel().pins().findAny().isEmpty()) {
            review.couldNotCheck("pins and pairs");
            return;
        }
        review.panel().connectors().forEach(connector -> new PinRules(review, connector).run());
        misprints(review);
        withoutPins(review);
    }

    /** The numbers below the highest that no pin has. */
    static List<Integer> gaps(Connector connector) {
        Set<Integer> listed = connector.pins().stream().map(Pin::number).collect(Collectors.toSet());
        int highest = listed.stream().max(Integer::compare).orElse(0);
        return IntStream.range(1, highest)
                .boxed()
                .filter(number -> !listed.contains(number))
                .toList();
    }

    static List<Integer> numbers(List<Pin> pins) {
        return pins.stream().map(Pin::number).distinct().toList();
    }

    /** "Signal pin 18", "Backlight pins 1 to 5". */
    static String place(Connector connector, List<Integer> numbers) {
        return connector.name() + " " + Numbers.pins(numbers);
    }

    static <K> Map<K, List<Pin>> group(Connector connector, Predicate<Pin> which, Function<Pin, K> key) {
        return connector.pins().stream()
                .filter(which)
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private void run() {
        Panel panel = review.panel();
        group(connector, pin -> true, Pin::number).forEach((number, pins) -> {
            if (pins.size() > 1) {
                add(
                        Severity.ERROR,
                        "duplicate-pin",
                        List.of(number),
                        "listed %s times, as %s"
                                .formatted(
                                        pins.size(),
                                        Review.list(
                                                pins.stream().map(Pin::symbol).toList())));
            }
        });
        add(Severity.WARNING, "missing-pin", gaps(connector), "missing from the pin table");
        group(
                        connector,
                        pin -> !pin.roleInferred()
                                && !pin.rail().isEmpty()
                                && panel.supply(pin.rail()).isEmpty(),
                        Pin::rail)
                .forEach((rail, pins) -> add(
                        Severity.WARNING,
                        "unknown-rail",
                        numbers(pins),
                        "on the rail " + rail + ", but no supply has that name"));
        group(
                        connector,
                        pin -> pin.role() == Role.STRAP
                                && panel.strap(pin.symbol()).isEmpty(),
                        Pin::symbol)
                .forEach((symbol, pins) -> add(
                        Severity.NOTE,
                        "unknown-strap",
                        numbers(pins),
                        "the spec does not say what high, low and open select on the strap " + symbol));
        add(Severity.NOTE, "unknown-role", where(pin -> pin.role() == Role.UNKNOWN), "role not known, so not checked");
        add(
                Severity.NOTE,
                "inferred-role",
                where(pin -> pin.roleInferred() && pin.role() != Role.UNKNOWN),
                "role inferred from the symbol, not stated in the spec");
    }

    private List<Integer> where(Predicate<Pin> which) {
        return numbers(connector.pins().stream().filter(which).toList());
    }

    private void add(Severity severity, String code, List<Integer> numbers, String clause) {
        if (!numbers.isEmpty()) {
            review.add(
                    severity,
                    code,
                    new Finding.Pins(connector.name(), numbers),
                    place(connector, numbers) + ": " + clause + ".");
        }
    }

    /** One finding per misprint, however many connectors repeat it. */
    private static void misprints(Review review) {
        Map<String, Map<Connector, List<Integer>>> places = new LinkedHashMap<>();
        for (Connector connector : review.panel().connectors()) {
            group(
                            connector,
                            pin -> !pin.printed().isEmpty() && !pin.printed().equals(pin.symbol()),
                            pin -> "printed as " + pin.printed() + " and read as " + pin.symbol())
                    .forEach((clause, pins) -> places.computeIfAbsent(clause, key -> new LinkedHashMap<>())
                            .put(connector, numbers(pins)));
        }
        places.forEach((clause, where) -> {
            Map.Entry<Connector, List<Integer>> first =
                    where.entrySet().iterator().next();
            List<String> names = where.entrySet().stream()
                    .map(at -> place(at.getKey(), at.getValue()))
                    .toList();
            review.add(
                    Severity.WARNING,
                    "misprint",
                    new Finding.Pins(first.getKey().name(), first.getValue()),
                    Review.list(names) + ": " + clause + ".");
        });
    }

    private static void withoutPins(Review review) {
        Panel panel = review.panel();
        for (Strap strap : panel.straps()) {
            if (panel.pins().noneMatch(pin -> pin.symbol().equals(strap.symbol()))) {
                review.warning(
                        "strap-without-pin",
                        "straps." + strap.symbol(),
                        "The strap " + strap.symbol() + " is described, but no pin has that symbol.");
            }
        }
        Backlight light = panel.backlight();
        control(
                review,
                "Analogue dimming (V_DIM)",
                "analogFullVolts",
                light.analogFullVolts(),
                "V",
                Role.BACKLIGHT_ANALOG);
        if (light.kind() != Backlight.Kind.BARE_LEDS) {
            control(review, "PWM dimming", "pwmHz", light.pwmHz(), "Hz", Role.BACKLIGHT_PWM);
        }
        control(
                review,
                "A backlight enable",
                "enable.highVolts",
                light.enable().highVolts(),
                "V",
                Role.BACKLIGHT_ENABLE);
    }

    private static void control(Review review, String name, String field, Range range, String unit, Role role) {
        if (!range.isEmpty() && review.panel().pins().noneMatch(pin -> pin.role() == role)) {
            review.warning(
                    "control-without-pin",
                    "backlight." + field,
                    "%s is specified at %s, but no connector has a pin for it.".formatted(name, range.text(unit)));
        }
    }
}
