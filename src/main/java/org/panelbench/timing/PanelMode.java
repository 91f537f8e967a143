package org.panelbench.timing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbench.spec.BadInput;
import org.panelbench.spec.Finding;
import org.panelbench.spec.Json;
import org.panelbench.spec.Link;
import org.panelbench.spec.Mode;
import org.panelbench.spec.Names;
import org.panelbench.spec.Panel;
import org.panelbench.spec.Pixels;
import org.panelbench.spec.Range;

/** One timing table of one panel: what gives a {@link Timing} its active area, its channels and its limits. */
public record PanelMode(Panel panel, Mode mode) {
    private static final Mode NO_LIMITS = Json.MAPPER.convertValue(Map.of(), Mode.class);

    /** Never empty: a panel without a timing table has one mode that states nothing. */
    public static List<PanelMode> of(Panel panel) {
        List<Mode> modes = panel.modes().isEmpty() ? List.of(NO_LIMITS) : panel.modes();
        return modes.stream().map(mode -> new PanelMode(panel, mode)).toList();
    }

    /** Case and spaces do not matter, and a part that only one name holds is enough. */
    public static PanelMode named(Panel panel, String name) {
        String wanted = Names.plain(name);
        List<PanelMode> near = of(panel).stream()
                .filter(table -> Names.plain(table.mode.name()).contains(wanted))
                .toList();
        return near.stream()
                .filter(table ->
                        near.size() == 1 || Names.plain(table.mode.name()).equals(wanted))
                .findFirst()
                .orElseThrow(() -> new BadInput("%s has %s mode called \"%s\". Choose from: %s."
                        .formatted(
                                panel.model(),
                                near.isEmpty() ? "no" : "more than one",
                                name,
                                (near.isEmpty() ? of(panel) : near)
                                        .stream()
                                                .map(table -> table.mode.name())
                                                .collect(Collectors.joining(", ")))));
    }

    /** The model, and the mode where there is a choice. */
    public String title() {
        return panel.modes().size() > 1 ? panel.model() + " (" + mode.name() + ")" : panel.model();
    }

    public int pixelsPerClock() {
        return panel.pixelsPerClock(mode);
    }

    /** What the datasheet's own figures are counted by, where they are not those of the whole picture. */
    public String share() {
        return panel.link().type() == Link.Type.LVDS || panel.link().type() == null ? "channel" : "lane";
    }

    /** The figure for the whole picture over the datasheet's own. */
    public int factor(Parameter parameter) {
        return parameter.perChannel() ? pixelsPerClock() : 1;
    }

    public Range range(Parameter parameter) {
        return parameter.in(mode);
    }

    public Finding.Value target(Parameter parameter) {
        return new Finding.Value("modes." + mode.name() + "." + parameter.field());
    }

    /** Active clocks per channel, or active lines. */
    public @Nullable Integer active(Axis axis) {
        Pixels pixels = panel.display().pixels();
        if (pixels != null) {
            return axis == Axis.H ? (pixels.h() - 1) / pixelsPerClock() + 1 : pixels.v();
        }
        Integer printed = axis == Axis.H ? mode.hActive() : mode.vActive();
        Double total = range(axis.total()).typ();
        Double blank = range(axis.blank()).typ();
        if (printed == null && total != null && blank != null) {
            printed = (int) Math.round(total - blank);
        }
        return printed != null && printed > 0 ? printed : null;
    }

    /** Active pixels across the whole picture, or active lines. */
    public @Nullable Integer wholeActive(Axis axis) {
        Pixels pixels = panel.display().pixels();
        if (pixels != null) {
            return axis == Axis.H ? pixels.h() : pixels.v();
        }
        Integer active = active(axis);
        return active == null ? null : active * factor(axis.total());
    }

    /** Null unless the time from the start of the sync to the picture is fixed. */
    public @Nullable Integer syncPlusBack(Axis axis) {
        return axis == Axis.H ? mode.hSyncPlusBack() : mode.vSyncPlusBack();
    }

    public boolean statesPorches(Axis axis) {
        return syncPlusBack(axis) != null
                || axis.porches().stream().anyMatch(part -> !range(part).isEmpty());
    }

    /** The chosen porches, or else a split of the blanking. Null where there is no blanking, or it is unknown. */
    public @Nullable Porches porches(Timing timing, Axis axis) {
        Integer active = active(axis);
        if (active == null || timing.total(axis) <= active) {
            return null;
        }
        int blanking = timing.total(axis) - active;
        List<Range> limits = axis.porches().stream().map(this::range).toList();
        Porches chosen = timing.chosenPorches(axis);
        int room = Porches.edidRoom(axis, factor(axis.total()));
        return chosen == null
                ? Porches.split(blanking, Porches.sharing(limits, syncPlusBack(axis)), room)
                : chosen.fitted(blanking, limits, room);
    }

    /** Null where it needs an active area or a blanking, and there is none. */
    public @Nullable Double value(Timing timing, Parameter parameter) {
        Axis axis = parameter.axis();
        if (axis == null) {
            return switch (parameter) {
                case REFRESH -> timing.refreshHz();
                case LINE_RATE -> timing.lineKHz();
                default -> timing.clockMHz();
            };
        }
        if (parameter == axis.total()) {
            return (double) timing.total(axis);
        }
        if (parameter == axis.blank()) {
            Integer active = active(axis);
            return active == null ? null : Double.valueOf(timing.total(axis) - active);
        }
        Porches porches = porches(timing, axis);
        return porches == null
                ? null
                : Double.valueOf(porches.parts().get(axis.porches().indexOf(parameter)));
    }

    /** The timing after one edit. A rate moves the clock; a porch moves the total; a total moves the porches. */
    public Timing edited(Timing timing, Parameter parameter, double value) {
        parameter.require(value);
        Axis axis = parameter.axis();
        if (axis == null) {
            return timing.withClock(
                    switch (parameter) {
                        case REFRESH -> value * timing.hTotal() * timing.vTotal() / 1e6;
                        case LINE_RATE -> value * timing.hTotal() / 1e3;
                        default -> value;
                    });
        }
        // The chosen porches stay as they were typed, so the short totals on the way to a long one do not wear them
        // down.
        Porches chosen = timing.chosenPorches(axis);
        if (parameter == axis.total()) {
            return timing.with(axis, (int) value, chosen);
        }
        if (parameter == axis.blank()) {
            return timing.with(axis, requireActive(axis) + (int) value, chosen);
        }
        Porches shown = Optional.ofNullable(porches(timing, axis)).orElse(new Porches(0, 0, 0));
        Integer fixed = syncPlusBack(axis);
        if (fixed != null && parameter == axis.porches().get(1) && value <= fixed) {
            // The back porch gives way, or every new sync would move the picture.
            return withPorches(timing, axis, new Porches(shown.front(), (int) value, fixed - (int) value));
        }
        return withPorches(timing, axis, shown.withPart(axis.porches().indexOf(parameter), (int) value));
    }

    public Timing withPorches(Timing timing, Axis axis, Porches porches) {
        return timing.with(axis, requireActive(axis) + porches.blanking(), porches);
    }

    private int requireActive(Axis axis) {
        Integer active = active(axis);
        if (active == null) {
            throw new BadInput(panel.model() + " states no resolution, so only its totals can be set.");
        }
        return active;
    }

    /** Empty where the resolution is unknown, or a total leaves no blanking. */
    public Optional<VideoTiming> whole(Timing timing) {
        Porches h = porches(timing, Axis.H);
        Porches v = porches(timing, Axis.V);
        Integer width = wholeActive(Axis.H);
        Integer height = wholeActive(Axis.V);
        if (h == null || v == null || width == null || height == null) {
            return Optional.empty();
        }
        Porches wide = h.times(pixelsPerClock());
        // Where the width does not divide among the channels, the spare pixels of the last clock count as front porch.
        int front = timing.hTotal() * pixelsPerClock() - width - wide.sync() - wide.back();
        double clockMHz = timing.clockMHz() * pixelsPerClock();
        return Optional.of(new VideoTiming(
                clockMHz, width, front, wide.sync(), wide.back(), height, v.front(), v.sync(), v.back()));
    }
}
