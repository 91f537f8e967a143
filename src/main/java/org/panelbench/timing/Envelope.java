package org.panelbench.timing;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Range;

/** What several tables allow at once, counted over the whole picture so that their channels may differ. */
final class Envelope {
    private final List<PanelMode> tables;
    private final Map<Parameter, Bounds> bounds = new EnumMap<>(Parameter.class);

    Envelope(List<PanelMode> tables) {
        this.tables = tables;
        for (Parameter parameter : Parameter.values()) {
            Bounds all = Bounds.OPEN;
            for (PanelMode table : tables) {
                all = all.and(table, parameter, table.range(parameter), 0);
            }
            bounds.put(parameter, all);
        }
        for (Axis axis : Axis.values()) {
            tables.forEach(table -> bounds.put(axis.total(), totalBounds(table, axis)));
        }
    }

    List<PanelMode> tables() {
        return tables;
    }

    Bounds of(Parameter parameter) {
        return bounds.getOrDefault(parameter, Bounds.OPEN);
    }

    /** Equal for two envelopes that allow the same timings. */
    List<Object> shape() {
        return List.of(bounds.values().stream().map(Bounds::range).toList(), Arrays.toString(totals(Axis.H)));
    }

    private Bounds totalBounds(PanelMode table, Axis axis) {
        Bounds all = of(axis.total());
        boolean hasFloor = table.range(axis.total()).min() != null;
        Integer active = table.active(axis);
        if (active != null) {
            List<Range> parts =
                    Porches.sharing(axis.porches().stream().map(table::range).toList(), table.syncPlusBack(axis));
            double least = shortest(parts);
            double most = parts.stream().mapToDouble(Range::high).sum();
            all = all.and(table, axis.blank(), table.range(axis.blank()), active)
                    .atLeast(
                            new Bounds.Row(table, axis.blank(), "shortest " + axis + " porches and sync", least),
                            active)
                    .atMost(new Bounds.Row(table, axis.blank(), "longest " + axis + " porches and sync", most), active);
            hasFloor |=
                    table.range(axis.blank()).min() != null || parts.stream().allMatch(part -> part.min() != null);
        }
        // A minimum that is not stated is not zero: nothing shorter than the typical total is known to work.
        Double aim = Typical.aim(table, axis);
        String what = axis.total().noun() + " stated without a minimum";
        return hasFloor || aim == null ? all : all.atLeast(new Bounds.Row(table, axis.total(), what, aim), 0);
    }

    private static double shortest(List<Range> parts) {
        return Math.max(
                1, parts.stream().mapToDouble(part -> Math.max(0, part.low())).sum());
    }

    /** The total to stay near: the mean of the typical ones. Null where no table says anything of it. */
    @Nullable
    Double aim(Axis axis) {
        double sum = 0;
        int count = 0;
        for (PanelMode table : tables) {
            Double aim = Typical.aim(table, axis);
            if (aim != null) {
                sum += aim * table.factor(axis.total());
                count++;
            }
        }
        return count == 0 ? null : sum / count;
    }

    /** Every total, ascending, that is whole on each channel, keeps each blanking rule and leaves room for the porches. */
    int[] totals(Axis axis) {
        Bounds limit = of(axis.total());
        int step = step(axis);
        int smallestFactor = tables.stream()
                .mapToInt(table -> table.factor(axis.total()))
                .min()
                .orElse(1);
        double low = Math.max(1, limit.low());
        double high = Math.min(limit.high(), (double) Parameter.MAX_COUNT * smallestFactor);
        if (limit.highBy() == null) {
            high = Math.min(high, 4 * low);
        }
        Integer active = active(axis);
        if (active != null) {
            List<Range> parts = porchSteps(axis);
            low = Math.max(low, active + step * shortest(parts));
            high = Math.min(
                    high,
                    active + step * parts.stream().mapToDouble(Range::high).sum());
            if (parts.stream().anyMatch(part -> part.low() > part.high())) {
                return new int[0];
            }
        }
        IntStream totals = IntStream.rangeClosed((int) Math.ceil(low / step), (int) Math.floor(high / step))
                .map(steps -> steps * step);
        for (PanelMode table : tables) {
            Integer multiple = table.mode().hBlankMultiple();
            Integer clocks = table.active(axis);
            int channels = table.pixelsPerClock();
            if (axis == Axis.H && multiple != null && clocks != null) {
                totals = totals.filter(total -> (total / channels - clocks) % multiple == 0);
            }
        }
        return totals.toArray();
    }

    /** The timing as each table counts it. Several panels get the same porches, where any of them limits those. */
    List<Drive> drives(double clockMHz, int hTotal, int vTotal) {
        List<Drive> drives = new ArrayList<>();
        for (PanelMode table : tables) {
            int channels = table.pixelsPerClock();
            drives.add(new Drive(
                    table,
                    new Timing(
                            clockMHz / channels,
                            hTotal / channels,
                            vTotal,
                            sharedPorches(Axis.H, hTotal, channels),
                            sharedPorches(Axis.V, vTotal, 1))));
        }
        return List.copyOf(drives);
    }

    private @Nullable Porches sharedPorches(Axis axis, int total, int channels) {
        Integer active = active(axis);
        if (active == null || tables.size() == 1 || tables.stream().noneMatch(table -> table.statesPorches(axis))) {
            return null;
        }
        return Porches.split((total - active) / step(axis), porchSteps(axis), Porches.edidRoom(axis, step(axis)))
                .times(step(axis) / channels);
    }

    /** The limits of the front porch, sync and back porch, in steps that are whole on every channel. */
    private List<Range> porchSteps(Axis axis) {
        int step = step(axis);
        Integer fixed = tables.stream()
                .flatMap(table ->
                        Stream.ofNullable(table.syncPlusBack(axis)).map(sum -> sum * table.factor(axis.total()) / step))
                .findFirst()
                .orElse(null);
        List<Range> limits = axis.porches().stream()
                .map(part -> new Range(
                        of(part).lowBy() == null ? null : Math.ceil(of(part).low() / step),
                        tables.stream()
                                .map(table -> table.range(part)
                                        .times((double) table.factor(part) / step)
                                        .typ())
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null),
                        of(part).highBy() == null ? null : Math.floor(of(part).high() / step)))
                .toList();
        return Porches.sharing(limits, fixed);
    }

    private int step(Axis axis) {
        return tables.stream()
                .map(table -> BigInteger.valueOf(table.factor(axis.total())))
                .reduce(BigInteger.ONE, (a, b) -> a.multiply(b).divide(a.gcd(b)))
                .min(BigInteger.valueOf(Integer.MAX_VALUE))
                .intValue();
    }

    /** The active length, rounded up to a whole step. */
    private @Nullable Integer active(Axis axis) {
        int step = step(axis);
        return tables.stream()
                .map(table -> table.wholeActive(axis))
                .filter(Objects::nonNull)
                .findFirst()
                .map(length -> ((length - 1) / step + 1) * step)
                .orElse(null);
    }

    static Optional<Finding> sizeConflict(List<PanelMode> tables) {
        List<PanelMode> known = tables.stream()
                .filter(table -> table.wholeActive(Axis.H) != null && table.wholeActive(Axis.V) != null)
                .toList();
        return known.stream()
                .filter(table -> !size(table).equals(size(known.get(0))))
                .findFirst()
                .map(other -> Finding.error(
                                "timing.resolution",
                                "%s has %s pixels and %s has %s, so they cannot share a timing."
                                        .formatted(
                                                known.get(0).panel().model(),
                                                size(known.get(0)),
                                                other.panel().model(),
                                                size(other)))
                        .of(other.panel()));
    }

    private static String size(PanelMode table) {
        return table.wholeActive(Axis.H) + " × " + table.wholeActive(Axis.V);
    }
}
