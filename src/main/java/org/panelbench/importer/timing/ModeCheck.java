package org.panelbench.importer.timing;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Numbers;

/** Holds a mode's figures against each other, and keeps those that agree. */
final class ModeCheck {
    /** Typical values are often rounded, or belong to slightly different rates. */
    private static final double TOLERANCE = 0.2;

    private static final double USUAL_REFRESH_HZ = 60;

    private final Map<Field, Figure> kept = new EnumMap<>(Field.class);
    private final BiConsumer<Figure, String> doubt;

    /** @param doubt is told each figure that is left out, and why */
    ModeCheck(List<Figure> figures, BiConsumer<Figure, String> doubt) {
        this.doubt = doubt;
        figures.stream()
                .collect(Collectors.groupingBy(Figure::field, () -> new EnumMap<>(Field.class), Collectors.toList()))
                .values()
                .forEach(this::choose);
        checkSums("H");
        checkSums("V");
    }

    Map<Field, Figure> kept() {
        return kept;
    }

    @Nullable
    Double typ(Field field) {
        Figure figure = kept.get(field);
        return figure == null ? null : figure.range().typ();
    }

    /** Datasheets print the clock, the line, both or neither for all LVDS channels together; a spec has them per channel. */
    void perChannel(int channels, int widthPixels) {
        Double active = typ(Field.H_ACTIVE);
        Double total = typ(Field.H_TOTAL);
        boolean wholeLine = active == null ? total != null && total > widthPixels : active == widthPixels;
        Double implied = impliedRefreshHz();
        if (implied == null) {
            return;
        }
        Double stated = typ(Field.REFRESH);
        double ratio = implied * (wholeLine ? channels : 1) / (stated == null ? USUAL_REFRESH_HZ : stated);
        // Without a stated rate, 120 Hz per channel and 60 Hz for all channels look alike.
        boolean wholeClock = near(ratio, channels) && (stated != null || wholeLine);
        if (wholeClock) {
            kept.computeIfPresent(Field.CLOCK, (field, figure) -> figure.perChannel(channels));
        }
        if (wholeLine && (wholeClock || near(ratio, 1))) {
            kept.replaceAll((field, figure) -> field.name().startsWith("H_") ? figure.perChannel(channels) : figure);
        }
    }

    /** A clock may serve several pixels, or a pixel take three clocks; any other disagreement is a misreading. */
    void checkRate() {
        Double implied = impliedRefreshHz();
        Double stated = typ(Field.REFRESH);
        if (implied == null) {
            return;
        }
        String sum = "The typical clock and totals give " + Numbers.rounded(implied, 1) + " Hz";
        if (implied < 5 || implied > Field.REFRESH.highest * 2) {
            Stream.of(Field.CLOCK, Field.H_TOTAL, Field.V_TOTAL)
                    .forEach(field -> drop(field, sum + ", which no panel runs at."));
        } else if (stated != null
                && Stream.of(1, 2, 3, 4, 8)
                        .noneMatch(n -> near(implied * n / stated, 1) || near(implied / stated, n))) {
            drop(Field.REFRESH, sum + ", not " + Numbers.text(stated, "Hz") + ".");
        }
    }

    private @Nullable Double impliedRefreshHz() {
        Double clock = typ(Field.CLOCK);
        Double h = typ(Field.H_TOTAL);
        Double v = typ(Field.V_TOTAL);
        return clock == null || h == null || v == null ? null : clock * 1e6 / (h * v);
    }

    private static boolean near(double value, double target) {
        return Math.abs(value / target - 1) < TOLERANCE;
    }

    private void choose(List<Figure> all) {
        List<Figure> printed =
                all.stream().filter(figure -> figure.derivation().isEmpty()).toList();
        List<Figure> plausible = (printed.isEmpty() ? all : printed)
                .stream().filter(Figure::isPlausible).toList();
        // An active part is fixed, so a row that gives it a range beside one that does not is something else.
        if (all.get(0).field().isActive() && plausible.stream().anyMatch(Figure::isFixed)) {
            plausible = plausible.stream().filter(Figure::isFixed).toList();
        }
        if (plausible.isEmpty()) {
            doubt.accept(all.get(0), "It reads as " + all.get(0).range().text("") + ", which cannot be right.");
        } else if (plausible.stream().map(Figure::range).distinct().count() > 1) {
            doubt.accept(plausible.get(0), "Several rows give it different values.");
        } else {
            kept.put(plausible.get(0).field(), plausible.get(0));
        }
    }

    private void checkSums(String axis) {
        Double active = typ(Field.of(axis, "ACTIVE"));
        Figure total = kept.get(Field.of(axis, "TOTAL"));
        for (String part : List.of("FRONT", "SYNC", "BACK")) {
            Double length = typ(Field.of(axis, part));
            if (active != null && length != null && length >= active) {
                drop(Field.of(axis, part), "It reads as " + Numbers.text(length) + ", as long as the active part.");
            }
        }
        if (active == null || total == null) {
            return;
        }
        if (total.values().stream().anyMatch(value -> value < active)
                || total.values().stream().allMatch(active::equals)) {
            drop(total.field(), "It leaves no room for blanking beside " + Numbers.text(active) + " active.");
            return;
        }
        if (total.range().typ() == null) {
            return;
        }
        double blank = total.range().typ() - active;
        String expected = "the total less the active part is " + Numbers.text(blank) + ".";
        Stream.of("BACK", "BLANK").forEach(part -> findLead(axis, Field.of(axis, part), blank));
        Double printed = typ(Field.of(axis, "BLANK"));
        if (printed != null && printed != blank) {
            drop(Field.of(axis, "BLANK"), "It reads as " + Numbers.text(printed) + ", but " + expected);
        }
        Double front = typ(Field.of(axis, "FRONT"));
        Double sync = typ(Field.of(axis, "SYNC"));
        Double back = typ(Field.of(axis, "BACK"));
        if (front == null || back == null || (sync != null && front + sync + back == blank)) {
            return;
        }
        if (front + back == blank) {
            drop(Field.of(axis, "BACK"), "The printed figure seems to include the sync pulse. Enter it without.");
        } else if (sync != null) {
            String why =
                    "The porches and the sync add up to " + Numbers.text(front + sync + back) + ", but " + expected;
            Stream.of("FRONT", "SYNC", "BACK").forEach(part -> drop(Field.of(axis, part), why));
        }
    }

    /** A fixed figure that leaves only the front porch of the blanking runs from the start of the sync. */
    private void findLead(String axis, Field printed, double blank) {
        Figure figure = kept.get(printed);
        Double front = typ(Field.of(axis, "FRONT"));
        Double sync = typ(Field.of(axis, "SYNC"));
        if (figure != null
                && figure.range().min() != null
                && figure.range().max() != null
                && figure.isFixed()
                && front != null
                && front > 0
                && (sync == null || sync > 0)
                && figure.range().low() > 0
                && front + figure.range().low() == blank) {
            Field lead = Field.of(axis, "LEAD");
            String why = "Printed as " + figure.row().label() + ". The total shows that it includes the sync pulse.";
            kept.remove(printed);
            kept.put(lead, new Figure(lead, figure.range(), figure.row(), why));
        }
    }

    private void drop(Field field, String why) {
        Figure figure = kept.remove(field);
        if (figure != null) {
            doubt.accept(figure, why);
        }
    }
}
