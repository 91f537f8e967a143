package org.panelbench.export;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelbench.sequence.Edge;
import org.panelbench.sequence.Schedule;
import org.panelbench.sequence.Span;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Numbers;

/** The sleeps that Linux drivers offer: the four of panel-simple, and the two of pwm-backlight. */
enum DriverDelay {
    PREPARE("supply switched on to video on"),
    ENABLE("video on to backlight on"),
    DISABLE("backlight off to video off"),
    UNPREPARE("supply switched off to supply switched on"),
    POST_PWM_ON("PWM on to backlight on"),
    PWM_OFF("backlight off to PWM off");

    static final List<DriverDelay> OF_PANEL = List.of(PREPARE, ENABLE, DISABLE, UNPREPARE);

    private final String meaning;

    DriverDelay(String meaning) {
        this.meaning = meaning;
    }

    String meaning() {
        return meaning;
    }

    /** Rounded up, unless only the whole number below is legal. Empty where the plan lacks an edge or reverses them. */
    Optional<Long> wholeMs(Schedule schedule) {
        return place(schedule).filter(place -> exactMs(schedule, place) >= 0).map(place -> {
            long above = (long) Math.ceil(exactMs(schedule, place));
            long below = (long) Math.floor(exactMs(schedule, place));
            return !legal(schedule, place, above) && legal(schedule, place, below) ? below : above;
        });
    }

    /** Where a driver cannot follow a plan. */
    Optional<Finding> finding(Schedule schedule) {
        return place(schedule).flatMap(place -> {
            Long ms = wholeMs(schedule).orElse(null);
            if (ms == null) {
                return Optional.of(Finding.warning(
                        "export.order",
                        "The plan has " + place.to().title() + " before "
                                + place.from().title() + ", which a driver's delay cannot express."));
            }
            return legal(schedule, place, ms)
                    ? Optional.empty()
                    : Optional.of(Finding.warning(
                            "export.rounding",
                            "No whole number of milliseconds next to the planned "
                                    + Numbers.text(exactMs(schedule, place), "ms") + " from " + meaning
                                    + " meets the limits; " + ms + " is written."));
        });
    }

    private Optional<Span.Between> place(Schedule schedule) {
        Comparator<Edge> byTime = Comparator.comparingDouble(schedule::ms);
        return switch (this) {
            case PREPARE -> between(supply(schedule, "rise10", false).min(byTime), logic(schedule, "video.on"));
            case ENABLE -> between(logic(schedule, "video.on"), logic(schedule, "backlight.on"));
            case DISABLE -> between(logic(schedule, "backlight.off"), logic(schedule, "video.off"));
            // A driver counts from the moment it switches off, so the fall of the rail is part of the wait.
            case UNPREPARE ->
                between(
                        supply(schedule, "fall90", false).min(byTime).or(() -> supply(schedule, "fall10", false)
                                .min(byTime)),
                        supply(schedule, "rise10", true).max(byTime));
            case POST_PWM_ON -> between(logic(schedule, "dimming.on"), logic(schedule, "backlight.on"));
            case PWM_OFF -> between(logic(schedule, "backlight.off"), logic(schedule, "dimming.off"));
        };
    }

    /** Whether rounding breaks no limit that the plan meets, among the intervals that end with this delay. */
    private static boolean legal(Schedule schedule, Span.Between place, long wholeMs) {
        double extraMs = wholeMs - exactMs(schedule, place);
        return schedule.network().spans().stream()
                .filter(span -> schedule.breach(span).isEmpty())
                .allMatch(span -> !(span.place() instanceof Span.Between own)
                        || !own.to().equals(place.to())
                        || span.breach(exactMs(schedule, own) + extraMs).isEmpty());
    }

    private static double exactMs(Schedule schedule, Span.Between place) {
        return Math.round((schedule.ms(place.to()) - schedule.ms(place.from())) * 1e6) / 1e6;
    }

    private static Optional<Span.Between> between(Optional<Edge> from, Optional<Edge> to) {
        return from.flatMap(first -> to.map(second -> new Span.Between(first, second)));
    }

    private static Optional<Edge> logic(Schedule schedule, String name) {
        return Optional.of(Edge.of(name)).filter(schedule.timesMs()::containsKey);
    }

    private static Stream<Edge> supply(Schedule schedule, String point, boolean nextCycle) {
        return schedule.network().signals().stream()
                .filter(signal -> !signal.isOfBacklight())
                .map(signal -> new Edge(signal.name(), point, nextCycle))
                .filter(schedule.timesMs()::containsKey);
    }
}
