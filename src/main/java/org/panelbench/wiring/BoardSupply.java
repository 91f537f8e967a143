package org.panelbench.wiring;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Backlight;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Range;
import org.panelbench.spec.Supply;

/** One output that a board must give, and the rails that it feeds, one panel at a time. */
public record BoardSupply(List<Rail> rails) {
    public static final List<String> COLUMNS = List.of("Voltage", "Typical", "Maximum", "Inrush", "Ripple", "Per pin");

    /** Rails of different panels share an output where they feed the same part and their windows overlap. */
    public static List<BoardSupply> of(List<Panel> panels) {
        List<List<Rail>> groups = new ArrayList<>();
        for (Rail rail : Rail.of(panels)) {
            groups.stream()
                    .filter(group -> new BoardSupply(group).suits(rail))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(rail), () -> groups.add(new ArrayList<>(List.of(rail))));
        }
        return groups.stream()
                .map(group -> new BoardSupply(List.copyOf(group)))
                .sorted(Comparator.comparing(BoardSupply::feeds))
                .toList();
    }

    public static List<Finding> findings(List<Panel> panels) {
        List<Finding> findings = new ArrayList<>();
        List<BoardSupply> outputs = of(panels);
        for (Supply.Feeds feeds : Supply.Feeds.values()) {
            List<BoardSupply> known = outputs.stream()
                    .filter(output -> output.feeds() == feeds && output.volts().hasLimit())
                    .toList();
            if (panels.stream().allMatch(panel -> panel.supplies(feeds).size() < known.size())) {
                findings.add(Finding.warning(
                        "supplies.no-common-voltage",
                        "No one %s supply suits all: %s. Make it selectable."
                                .formatted(
                                        feeds == Supply.Feeds.LCD ? "LCD" : "backlight",
                                        known.stream()
                                                .map(output -> output.volts().limits("V") + " for "
                                                        + titles(output.rails.stream()))
                                                .collect(Collectors.joining("; ")))));
            }
        }
        for (Panel panel : panels) {
            Backlight light = panel.backlight();
            if (light.kind() == Backlight.Kind.BARE_LEDS) {
                findings.add(Finding.note(
                                "supplies.bare-leds",
                                "%s: its bare LEDs need a current driver on the board (voltage %s, current %s)."
                                        .formatted(
                                                panel.model(),
                                                light.remark("ledVolts")
                                                        .mark(light.ledVolts().text("V")),
                                                light.remark("ledMa")
                                                        .mark(light.ledMa().text("mA"))))
                        .of(panel));
            }
            if (panel.supplies().isEmpty()) {
                findings.add(Finding.note("supplies.none", panel.model() + ": the spec states no supply.")
                        .of(panel));
            }
        }
        for (Rail rail : Rail.of(panels)) {
            if (rail.provisional()) {
                findings.add(Finding.note(
                                "supplies.provisional",
                                rail.title()
                                        + ": some limits are marked TBD, inferred or unreviewed, so what the board must give is provisional.")
                        .of(rail.panel()));
            }
            if (rail.maxAmps() == null) {
                findings.add(Finding.note(
                                "supplies.current-unknown",
                                rail.title() + ": the maximum current is " + rail.maximumText()
                                        + ", so the board may need more than is shown.")
                        .of(rail.panel()));
            }
        }
        return findings;
    }

    public Supply.Feeds feeds() {
        return rails.get(0).supply().feeds();
    }

    /** "LCD supply VDD". */
    public String name() {
        return (feeds() == Supply.Feeds.LCD ? "LCD supply " : "Backlight supply ")
                + rails.stream().map(rail -> rail.supply().name()).distinct().collect(Collectors.joining(", "));
    }

    public Range volts() {
        return rails.stream().map(rail -> rail.supply().volts()).reduce(Range.NONE, Range::intersect);
    }

    /** The highest that is known. */
    public @Nullable Double maxAmps() {
        return figures(Rail::maxAmps).max(Double::compare).orElse(null);
    }

    /** The highest that is known. */
    public @Nullable Double inrushAmps() {
        return figures(rail -> rail.supply().inrushAmps().max())
                .max(Double::compare)
                .orElse(null);
    }

    /** The lowest that is known. */
    public @Nullable Double rippleMv() {
        return figures(Rail::rippleMv).min(Double::compare).orElse(null);
    }

    /** What the board must give, under {@link #COLUMNS}. */
    public List<String> cells() {
        return List.of(
                volts().hasLimit() ? volts().limits("V") : "unknown",
                "",
                need("≥ ", maxAmps(), "A", Rail::maxAmps),
                need("≥ ", inrushAmps(), "A", rail -> rail.supply().inrushAmps().max()),
                need("≤ ", rippleMv(), "mV", Rail::rippleMv),
                need("≥ ", figures(Rail::ampsPerPin).max(Double::compare).orElse(null), "A", Rail::ampsPerPin));
    }

    /** One rail, under {@link #COLUMNS}. */
    public static List<String> cells(Rail rail) {
        return List.of(
                rail.voltsText(),
                rail.typicalText(),
                rail.maximumText(),
                rail.inrushText(),
                rail.rippleText(),
                rail.perPinText());
    }

    private String need(String sign, @Nullable Double value, String unit, Function<Rail, @Nullable Double> figure) {
        long unknown = rails.size() - figures(figure).count();
        return value == null
                ? "unknown"
                : sign + Numbers.rounded(value, 3) + " " + unit + (unknown == 0 ? "" : " (" + unknown + " unknown)");
    }

    private Stream<Double> figures(Function<Rail, @Nullable Double> figure) {
        return rails.stream().flatMap(rail -> Stream.ofNullable(figure.apply(rail)));
    }

    private boolean suits(Rail rail) {
        Range window = rail.supply().volts();
        Range both = volts().intersect(window);
        return rail.supply().feeds() == feeds()
                && closed(window)
                && closed(volts())
                && both.low() <= both.high()
                && rails.stream()
                        .noneMatch(
                                other -> other.panel().key().equals(rail.panel().key()));
    }

    private static boolean closed(Range window) {
        return window.min() != null && window.max() != null;
    }

    private static String titles(Stream<Rail> rails) {
        return rails.map(Rail::title).collect(Collectors.joining(", "));
    }
}
