package org.panelbench.compare;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.compare.Measure.Better;
import org.panelbench.spec.Numbers;

/** Sets a row's readings against each other. Only figures of one method and one datasheet column are alike. */
final class Ranking {
    private static final int DECIMALS = 3;
    /** Units of which a percentage would mislead. */
    private static final List<String> NO_SHARE = List.of("%", "bit");

    private Ranking() {}

    private record Basis(String method, Bound bound) {
        boolean holds(Reading reading) {
            return reading.method().equals(method) && bound.of(reading.figure()) != null;
        }

        double of(Reading reading) {
            return Objects.requireNonNull(bound.of(reading.figure()));
        }
    }

    static List<Cell> cells(List<Reading> readings, Better better, @Nullable Reading baseline) {
        List<Reading> figures =
                readings.stream().filter(each -> !each.figure().isEmpty()).toList();
        boolean ranked = better != Better.NEITHER && figures.size() > 1;
        Optional<Basis> basis = ranked ? commonest(figures, better) : Optional.empty();
        List<Reading> winners =
                basis.map(found -> winners(figures, found, better)).orElse(List.of());
        return readings.stream()
                .map(reading -> new Cell(
                        reading,
                        winners.contains(reading),
                        ranked && figures.contains(reading) ? unlike(reading, basis) : "",
                        baseline == null ? "" : delta(reading, baseline, better)))
                .toList();
    }

    /** The basis that most figures share. Where two methods are equally common, neither is the yardstick. */
    private static Optional<Basis> commonest(List<Reading> figures, Better better) {
        Bound guaranteed = better == Better.HIGHER ? Bound.MIN : Bound.MAX;
        Function<Basis, Long> count =
                basis -> figures.stream().filter(basis::holds).count();
        List<Basis> shared = Stream.of(Bound.TYP, guaranteed)
                .flatMap(bound -> figures.stream().map(reading -> new Basis(reading.method(), bound)))
                .distinct()
                .filter(basis -> !basis.method().equals(Reading.UNKNOWN_METHOD) && count.apply(basis) > 1)
                .sorted(Comparator.comparing(count).reversed())
                .toList();
        return shared.stream().findFirst().filter(first -> shared.stream()
                .noneMatch(other -> !other.method().equals(first.method())
                        && count.apply(other).equals(count.apply(first))));
    }

    /** None where all are equal. A figure that is TBD or unreviewed cannot win, and nothing wins in its place. */
    private static List<Reading> winners(List<Reading> figures, Basis basis, Better better) {
        List<Reading> alike = figures.stream().filter(basis::holds).toList();
        Comparator<Reading> order = Comparator.comparingDouble(basis::of);
        double best = basis.of(Collections.max(alike, better == Better.HIGHER ? order : order.reversed()));
        List<Reading> top = alike.stream()
                .filter(reading -> isZero(basis.of(reading) - best))
                .toList();
        return top.size() == alike.size()
                ? List.of()
                : top.stream().filter(reading -> reading.state().isFirm()).toList();
    }

    private static String unlike(Reading reading, Optional<Basis> common) {
        if (common.isEmpty()) {
            return "Not ranked: the figures in this row are not measured or stated alike.";
        }
        Basis basis = common.get();
        if (basis.holds(reading)) {
            return "";
        }
        return reading.method().equals(basis.method())
                ? "Not ranked: the others are " + basis.bound().word + " values, and this panel gives none."
                : "Not ranked: not like the others" + (reading.method().isEmpty() ? "" : " (" + reading.method() + ")")
                        + ".";
    }

    private static String delta(Reading reading, Reading baseline, Better better) {
        if (!reading.unit().equals(baseline.unit())
                || !reading.method().equals(baseline.method())
                || reading.method().equals(Reading.UNKNOWN_METHOD)) {
            return "";
        }
        StringJoiner parts = new StringJoiner(", ");
        for (Bound bound : Bound.values()) {
            Double own = bound.of(reading.figure());
            Double base = bound.of(baseline.figure());
            if (own == null || base == null) {
                continue;
            }
            if (!isZero(own - base)) {
                String amount = Reading.withUnit(
                        signed(own - base, Math.abs(own - base) < 1 ? DECIMALS : 2), step(reading.unit()));
                boolean share = better != Better.NEITHER && base > 0 && !NO_SHARE.contains(reading.unit());
                parts.add((bound == Bound.TYP ? "" : bound.key() + " ")
                        + amount
                        + (share ? ", " + signed(100 * (own - base) / base, 1) + " %" : ""));
            }
            if (bound == Bound.TYP) {
                break;
            }
        }
        return parts.toString();
    }

    /** The unit of a difference. */
    private static String step(String unit) {
        return switch (unit) {
            case ":1" -> "";
            case "%" -> "points";
            default -> unit;
        };
    }

    private static String signed(double value, int decimals) {
        return (value > 0 ? "+" : "−") + Numbers.rounded(Math.abs(value), decimals);
    }

    private static boolean isZero(double difference) {
        return Numbers.rounded(difference, DECIMALS).equals("0");
    }
}
